import type { Strength } from '../bank/strength.js';
import type { Run, RunTimings, HiveTable } from '../engine/types.js';
import type { CheckResult, Disk, Inspection } from '../grader/types.js';

export interface Report {
  verdict: 'passed' | 'failed';
  run: Run;
  checks: CheckResult[];
  /** `unseen` is all that the check of that name took. */
  timings: RunTimings & { grading: number; unseen?: number };
}

/** A directory of part files, or a file on its own, that a run wrote. */
export interface WrittenPath {
  disk: Disk;
  path: string;
  size: number;
  files: { name: string; size: number }[];
  /** Null when the content could not be read; `unreadable` then says why. */
  content: Inspection | null;
  unreadable?: string;
}

/** The outcome of a run that is not graded. */
export interface Scratch {
  run: Run;
  files: WrittenPath[];
  tables: HiveTable[];
}

export interface Verification {
  proven: boolean;
  /** Why the problem is not proven. */
  findings: string[];
  /** Worth the author's look, but no obstacle. */
  warnings: string[];
  /** How many small changes to the expected SQL were tried, and what became of them. */
  mutants?: Omit<Strength, 'gaps'>;
}
