import type { Run, RunTimings, HiveTable } from '../engine/types.js';
import type { CheckResult, Disk, Inspection } from '../grader/types.js';

export interface Report {
  verdict: 'passed' | 'failed';
  run: Run;
  checks: CheckResult[];
  timings: RunTimings & { grading: number };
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
}
