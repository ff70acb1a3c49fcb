// A personal edition is the data of one sitting on a cluster. It is made as a whole unseen edition is, and has to be as
// fair, but it gets no edge cases and keeps the order of its rows.
import { isDeepStrictEqual } from 'node:util';
import { keyOf } from './answer-key.js';
import type { DataSets } from './data-sets.js';
import { digestOf } from './digest.js';
import { ProblemError } from './errors.js';
import { shareAnInput } from './problem/collisions.js';
import { asStated } from './statement/inputs.js';
import type { PlacedInput, Problem, ProblemEdition, Recipe, UnseenEdition } from './types.js';
import { figuresIn } from './unseen/rework.js';

interface Try {
  varied: number;
  planted: boolean;
}

/** A small answer may change only if many rows do, and a filtered input keeps its count only if few do. */
const VARIED: Try[] = [0.1, 0.5, 0.005, 0.5, 0.1, 0.005].map((varied) => ({ varied, planted: false }));
const PLANTED: Try[] = [0.1, 0.005].map((varied) => ({ varied, planted: true }));

const placeOf = (input: PlacedInput): string =>
  input.kind === 'file' ? `${input.disk}:${input.path}` : `${input.kind}:${input.table}`;

const contentOf = (input: PlacedInput): string => (input.kind === 'hive' ? JSON.stringify(input) : input.digest);

export const digestOfInputs = ({ inputs }: ProblemEdition): string =>
  digestOf(...inputs.flatMap((input) => [placeOf(input), contentOf(input)]));

/** Whether every place that several editions have holds the same in each. */
function agree(editions: ProblemEdition[]): boolean {
  const inputs = editions.flatMap((edition) => edition.inputs);
  const contents = new Map(inputs.map((input) => [placeOf(input), contentOf(input)]));
  return inputs.every((input) => contents.get(placeOf(input)) === contentOf(input));
}

/** Nothing unless the edition is fair, and all that the statement says of the inputs is true of it. */
export async function makePersonal(
  data: DataSets,
  problem: Problem,
  recipe: Recipe,
  { mustDiffer = false } = {},
): Promise<UnseenEdition | undefined> {
  const built = await data.run('unseen', { recipe, mustDiffer }, problem).catch((error: unknown) => {
    if (error instanceof ProblemError) return { flaw: error.message };
    throw error;
  });
  if ('flaw' in built) return undefined;
  const isAsStated = isDeepStrictEqual(built.previews.map(asStated), (await data.previews(problem)).map(asStated));
  return isAsStated ? { ...built, key: keyOf(problem, built.outputs), recipe } : undefined;
}

async function figuresOf(data: DataSets, problem: Problem): Promise<number[]> {
  const shown = (await data.previews(problem)).map(asStated).flatMap(({ rows }) => rows.flat());
  const notes = problem.inputs.map(({ note }) => note);
  const queries = problem.outputs.map(({ expected }) => expected.sql);
  return figuresIn([problem.scenario, ...notes, ...queries, ...shown].join(' '));
}

/** Tasks that share an input, even by way of a third, have to be varied together. */
function groupsOf(problems: Problem[]): Problem[][] {
  let groups: Problem[][] = [];
  for (const problem of problems) {
    const joined = groups.filter((group) => group.some((other) => shareAnInput(problem, other)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), problem]];
  }
  return groups;
}

/** One task's plants would be traps in another, and they may change how many files its rows make. */
function triesFor(group: Problem[]): Try[] {
  const mayPlant = ({ unseen, outputs }: Problem): boolean =>
    group.length === 1 && !!unseen?.plants.length && outputs.every(({ files }) => files === undefined);
  return [...(group.every(({ unseen }) => unseen?.varied) ? VARIED : []), ...(group.every(mayPlant) ? PLANTED : [])];
}

const countDiffering = (editions: UnseenEdition[]): number => editions.filter(({ differs }) => differs).length;

/** The fair try that changes most of the group's answers. Empty if none changes any. */
async function varyTogether(data: DataSets, group: Problem[], seed: string): Promise<UnseenEdition[]> {
  const figures = [...new Set((await Promise.all(group.map((problem) => figuresOf(data, problem)))).flat())];
  let best: UnseenEdition[] = [];
  for (const [at, { varied, planted }] of triesFor(group).entries()) {
    const recipe = { seed: digestOf(seed, String(at)), varied, kept: 1, personal: { figures, planted } };
    // The clock is running, so a later try first shows that it changes an answer which the best so far does not.
    const unchanged = group.filter((_, index) => group.length === 1 || best[index]?.differs === false);
    const probes = await Promise.all(unchanged.map((each) => makePersonal(data, each, recipe, { mustDiffer: true })));
    if (probes.length > 0 && !probes.some(Boolean)) continue;

    const made = await Promise.all(
      group.map(async (problem) => probes[unchanged.indexOf(problem)] ?? makePersonal(data, problem, recipe)),
    );
    const fair = made.filter((edition) => edition !== undefined);
    if (fair.length < group.length || !agree(fair)) continue;
    if (best.length === 0 || countDiffering(fair) > countDiffering(best)) best = fair;
    if (countDiffering(best) === group.length) break;
  }
  return countDiffering(best) > 0 ? best : [];
}

/**
 * For each of a sitting's problems, which must not collide, its edition of `data`. Where there is no fair personal one,
 * or a problem is among the `fixed`, that is the installed edition, also for the tasks that share its inputs.
 */
export async function personalEditions(
  data: DataSets,
  problems: Problem[],
  { sitting, fixed = [] }: { sitting: string; fixed?: Problem[] },
): Promise<ProblemEdition[]> {
  const seed = digestOf(await data.secret.read(), 'sitting', sitting);
  const editions = new Map<Problem, ProblemEdition>();
  await Promise.all(
    groupsOf(problems).map(async (group) => {
      const varied = group.some((problem) => fixed.includes(problem)) ? [] : await varyTogether(data, group, seed);
      for (const [at, problem] of group.entries()) {
        editions.set(problem, varied[at] ?? (await data.editions(problem)).installed);
      }
    }),
  );
  return problems.map((problem) => editions.get(problem)!);
}
