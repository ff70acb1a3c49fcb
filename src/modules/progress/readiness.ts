import { MINUTES_PER_TASK } from '../exams/draw.js';
import { DAY_MS } from './figures.js';
import type { Work } from './work.js';

export const LEVELS = ['not_started', 'early', 'getting_there', 'ready'] as const;

export interface Readiness {
  level: (typeof LEVELS)[number];
  /** From 0 to 100. */
  score: number;
  sentence: string;
}

/** The minutes that each problem of an area should take, by its slug. */
type Minutes = ReadonlyMap<string, number | null>;

/** One kind of evidence: a share from 0 to 1, and what to say when it falls short. */
interface Evidence {
  share: number;
  shortfall: string | false;
}

const RECENT = { problems: 8, exams: 3, days: 60 };
const WEIGHTS = { practice: 50, exams: 35, pace: 15 };
const ENOUGH = { practice: 0.75, exams: 0.7, pace: 0.9 };
const GETTING_THERE = 40;

const OPENINGS = { early: 'Not ready yet', getting_there: 'Getting there', ready: 'You look ready' };

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** How each problem stands by its latest submission, the latest last. Help that came after the first pass is none. */
export function outcomesOf({ submissions, helpedAt }: Work): Map<string, 'unaided' | 'aided' | 'failed'> {
  const outcomes: ReturnType<typeof outcomesOf> = new Map();
  const unaided = new Set<string>();
  for (const { problem, at, passed } of submissions) {
    if (passed && Number(at) < Number(helpedAt.get(problem) ?? Infinity)) unaided.add(problem);
    outcomes.delete(problem);
    outcomes.set(problem, !passed ? 'failed' : unaided.has(problem) ? 'unaided' : 'aided');
  }
  return outcomes;
}

function practiceIn(area: Minutes, work: Work): Evidence {
  const outOf = Math.min(RECENT.problems, area.size);
  const recent = [...outcomesOf(work)].filter(([problem]) => area.has(problem)).slice(-outOf);
  const count = (wanted: string): number => recent.filter(([, outcome]) => outcome === wanted).length;
  const unaided = count('unaided');
  const share = (unaided + count('aided') / 2) / outOf;
  const shortfall =
    recent.length < outOf
      ? `you have passed ${counted(unaided, 'problem')} without help, so aim for ${Math.ceil(ENOUGH.practice * outOf)}`
      : `you passed ${unaided} of your last ${counted(outOf, 'problem')} without help`;
  return { share, shortfall: share < ENOUGH.practice && shortfall };
}

function examsIn(area: Minutes, { tasks }: Work, now: Date): Evidence {
  const since = now.getTime() - RECENT.days * DAY_MS;
  const sat = tasks.filter(({ problem, isDrill, at }) => area.has(problem) && !isDrill && at.getTime() > since);
  const exams = [...new Set(sat.map(({ examId }) => examId))].slice(-RECENT.exams);
  const recent = sat.filter(({ examId }) => exams.includes(examId));
  if (recent.length === 0) return { share: 0, shortfall: 'your practice is good, so test it in a mock exam' };
  const passed = recent.filter((task) => task.passed).length;
  const share = passed / recent.length;
  const shortfall = `in recent exams you passed ${passed} of ${counted(recent.length, 'task')} from this area`;
  return { share, shortfall: share < ENOUGH.exams && shortfall };
}

/** Only timed work tells: a problem may stand open in practice all night. */
function paceIn(area: Minutes, { tasks }: Work): Evidence {
  const recent = tasks.filter(({ problem, passed }) => passed && area.has(problem)).slice(-RECENT.problems);
  if (recent.length === 0) return { share: 0, shortfall: 'you have not passed a task against the clock yet' };
  const allowed = sum(recent.map(({ problem }) => Math.max(area.get(problem) ?? 0, MINUTES_PER_TASK)));
  const taken = sum(recent.map(({ seconds }) => seconds / 60));
  const share = Math.min(allowed / taken, 1);
  const each = (minutes: number): number => Math.round(minutes / recent.length);
  const shortfall = `your answers are right, but take ${each(taken)} minutes each where you have ${each(allowed)}`;
  return { share, shortfall: share < ENOUGH.pace && shortfall };
}

/** An estimate from the learner's work on one area's problems. The sentence names the first thing that falls short. */
export function readinessIn(problems: { slug: string; minutes: number | null }[], work: Work, now: Date): Readiness {
  const area: Minutes = new Map(problems.map(({ slug, minutes }) => [slug, minutes]));
  if (![...work.submissions, ...work.tasks].some(({ problem }) => area.has(problem))) {
    return { level: 'not_started', score: 0, sentence: 'You have not tried this area yet.' };
  }
  const [practice, exams, pace] = [practiceIn(area, work), examsIn(area, work, now), paceIn(area, work)];
  const score = Math.round(WEIGHTS.practice * practice.share + WEIGHTS.exams * exams.share + WEIGHTS.pace * pace.share);
  const shortfall = practice.shortfall || exams.shortfall || pace.shortfall;
  const level = !shortfall ? 'ready' : score >= GETTING_THERE ? 'getting_there' : 'early';
  const reason = shortfall || 'you pass without help, in exams too, and in time';
  return { level, score, sentence: `${OPENINGS[level]}: ${reason}.` };
}
