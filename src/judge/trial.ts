import type { Problem, ProblemEdition } from '../bank/types.js';
import { codeOf } from '../engine/sources/index.js';
import type { Labs, RunRequest, RunResult } from '../engine/types.js';
import { grade, warmGrader } from '../grader/index.js';
import type { CheckResult, Clues } from '../grader/types.js';

/** What a learner hands in, and how to follow or stop its run. */
export type Work = Omit<RunRequest, 'inputs' | 'collect' | 'countsFiles'>;

/** One run on one edition, graded. */
export interface Trial extends RunResult {
  edition: ProblemEdition;
  clues: Clues;
  checks: CheckResult[];
  gradingMs: number;
}

export const placesOf = ({ outputs, paths }: Problem): RunRequest['collect'] => [
  ...outputs.map(({ place }) => place),
  ...paths.map(({ disk, path }) => ({ kind: disk, path })),
];

export const countsFiles = (problem?: Problem): boolean =>
  problem?.outputs.some(({ files }) => files !== undefined) ?? false;

export const rounded = <T extends object>(timings: T): T =>
  Object.fromEntries(Object.entries(timings).map(([part, time]) => [part, Math.round(time as number)])) as T;

export const hasFailed = ({ status }: CheckResult): boolean => status === 'failed';

/** On an unseen edition the number of files is let be: it follows the order of the rows, which no statement promises. */
export const faultsIn = ({ checks, edition }: Trial): CheckResult[] =>
  checks.filter((check) => hasFailed(check) && !(edition.recipe && check.check === 'files'));

export async function tryOn(labs: Labs, problem: Problem, edition: ProblemEdition, work: Work): Promise<Trial> {
  warmGrader(problem.outputs.length);
  const { inputs, key } = edition;
  const result = await labs.run({ ...work, inputs, collect: placesOf(problem), countsFiles: countsFiles(problem) });

  const started = performance.now();
  const clues = { code: () => codeOf(work.files) };
  const checks = await grade(key, result.written, clues);
  return { ...result, edition, clues, checks, gradingMs: performance.now() - started };
}
