import type { GradedSubmission } from './figures.js';

/** A task of a finished exam or drill. */
export interface TimedTask {
  problem: string;
  examId: string;
  isDrill: boolean;
  at: Date;
  passed: boolean;
  seconds: number;
}

/** What one learner has done. Both lists are oldest first. */
export interface Work {
  submissions: GradedSubmission[];
  tasks: TimedTask[];
  /** When a hint or a solution of each problem was first opened. */
  helpedAt: ReadonlyMap<string, Date>;
  /** The problems that an exam keeps from being practised. */
  closed: ReadonlySet<string>;
}
