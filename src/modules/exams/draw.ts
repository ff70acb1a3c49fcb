import { createHash } from 'node:crypto';
import type { Area, Difficulty } from '../../bank/types.js';
import type { Format } from '../../grader/types.js';

export interface Candidate {
  slug: string;
  area: Area | null;
  difficulty: Difficulty | null;
  minutes: number | null;
  topics: string[];
  formats: string[];
}

/** A problem must match one entry of each list that is given. */
export interface Blueprint {
  tasks: number;
  areas?: Area[];
  difficulties?: Difficulty[];
  topics?: string[];
  formats?: Format[];
}

interface DrawOptions<Problem> {
  seed: string;
  /** The time that the tasks should fit. */
  minutes: number;
  /** How often the learner has met each problem. */
  timesSeen?: ReadonlyMap<string, number>;
  /** Whether two problems cannot be in one exam. */
  collide?: (one: Problem, other: Problem) => boolean;
}

/** The real exam allowed 120 minutes for about ten tasks. */
export const MINUTES_PER_TASK = 12;

const AREA_SHARES: Record<Area, number> = { transform: 0.4, analysis: 0.3, metastore: 0.2, configuration: 0.1 };
const DIFFICULTY_SHARES: Record<Difficulty, number> = { easy: 0.3, medium: 0.5, hard: 0.2 };
/** Asking for every format would put the few SequenceFile problems into every exam. */
const FORMATS_SPANNED = 4;

const minutesOf = (problem: Candidate): number => problem.minutes ?? MINUTES_PER_TASK;
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const lottery = (seed: string, ticket: string): number =>
  createHash('sha256').update(`${seed}\n${ticket}`).digest().readUIntBE(0, 6);

function matches(problem: Candidate, { areas, difficulties, topics, formats }: Blueprint): boolean {
  const allows = (wanted: string[] | undefined, values: (string | null)[]): boolean =>
    !wanted?.length || wanted.some((word) => values.some((value) => value?.toLowerCase() === word.toLowerCase()));
  return (
    allows(areas, [problem.area]) &&
    allows(difficulties, [problem.difficulty]) &&
    allows(topics, problem.topics) &&
    allows(formats, problem.formats)
  );
}

/** The item whose costs come first, compared one after the other. */
function cheapest<Item>(items: Item[], costsOf: (item: Item) => number[]): Item | undefined {
  const costed = items.map((item) => ({ item, costs: costsOf(item) }));
  costed.sort((a, b) => a.costs.map((cost, index) => cost - (b.costs[index] ?? 0)).find(Boolean) ?? 0);
  return costed[0]?.item;
}

/** A place in the exam, for a problem of one area or (null) of any. */
type Slot = Area | null;

/** Gives every area one slot, then shares out the rest, as far as the pool has problems to fill them. */
function slotsByArea(pool: Candidate[], tasks: number): Slot[] {
  const slots: Slot[] = [];
  const taken = (area: Area): number => slots.filter((slot) => slot === area).length;
  while (slots.length < tasks) {
    const open = (Object.keys(AREA_SHARES) as Area[]).filter(
      (area) => taken(area) < pool.filter((problem) => problem.area === area).length,
    );
    slots.push(cheapest(open, (area) => [Math.min(taken(area), 1), (taken(area) + 0.5) / AREA_SHARES[area]]) ?? null);
  }
  return slots;
}

const fits = (problem: Candidate, slot: Slot): boolean => !slot || problem.area === slot;

/** The time that the slots take when each gets the first problem in `pool` that fits it. */
function minutesToFill(pool: Candidate[], slots: Slot[]): number {
  const used = new Set<Candidate>();
  for (const slot of slots) {
    const first = pool.find((problem) => !used.has(problem) && fits(problem, slot));
    if (first) used.add(first);
  }
  return sum([...used].map(minutesOf));
}

function planSlots(pool: Candidate[], blueprint: Blueprint, seed: string): Slot[] {
  const tasks = Math.min(blueprint.tasks, pool.length);
  // In a drill, a quota would bring back the topic's one metastore problem every time.
  const isNarrow = tasks < Object.keys(AREA_SHARES).length || blueprint.topics?.length || blueprint.formats?.length;
  if (isNarrow) return Array<Slot>(tasks).fill(null);
  // Shuffled, so that no area is always left with what time remains. Open slots go last and take what is left.
  return slotsByArea(pool, tasks)
    .map((slot, index) => ({ slot, turn: slot ? lottery(seed, `slot ${index}`) : Number.MAX_SAFE_INTEGER }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ slot }) => slot);
}

/**
 * Draws an exam's problems. The same bank, blueprint and options give the same list. In order of weight, a draw spans
 * the areas, fits the time, prefers what was seen least, mixes difficulties and spans formats. A small bank gives
 * fewer tasks, and a time that no draw can fit is ignored.
 */
export function draw<Problem extends Candidate>(
  bank: Problem[],
  blueprint: Blueprint,
  { seed, minutes, timesSeen, collide }: DrawOptions<Problem>,
): Problem[] {
  let pool = bank.filter((problem) => matches(problem, blueprint)).sort((a, b) => minutesOf(a) - minutesOf(b));
  const slots = planSlots(pool, blueprint, seed);
  const budget = minutesToFill(pool, slots) <= minutes ? minutes : Infinity;
  const seen = ({ slug }: Problem): number => timesSeen?.get(slug) ?? 0;
  const drawn: Problem[] = [];

  for (const [index, slot] of slots.entries()) {
    const minutesLeft = budget - sum(drawn.map(minutesOf));
    const formats = new Set(drawn.flatMap((problem) => problem.formats));
    const leastSeenFirst = pool.toSorted((a, b) => seen(a) - seen(b));
    const overruns = (problem: Problem, rest: Problem[]): boolean => {
      const others = rest.filter((other) => other !== problem);
      return minutesOf(problem) + minutesToFill(others, slots.slice(index + 1)) > minutesLeft;
    };
    const isOverQuota = ({ difficulty }: Problem): boolean =>
      difficulty !== null &&
      drawn.filter((other) => other.difficulty === difficulty).length >= DIFFICULTY_SHARES[difficulty] * slots.length;

    const chosen = cheapest(
      pool.filter((problem) => fits(problem, slot)),
      (problem) => [
        Number(overruns(problem, pool)),
        // A long problem now must not leave time only for quick ones that the learner has seen.
        Number(overruns(problem, leastSeenFirst)),
        seen(problem),
        Number(isOverQuota(problem)),
        Number(formats.size < FORMATS_SPANNED && problem.formats.every((format) => formats.has(format))),
        lottery(seed, problem.slug),
      ],
    );
    if (!chosen) continue;
    drawn.push(chosen);
    pool = pool.filter((problem) => problem !== chosen && !collide?.(chosen, problem));
  }
  return drawn;
}
