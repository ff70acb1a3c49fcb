import type { NewJob } from '../queue/broker.js';
import type { Submission } from './submission.entity.js';

const MAX_FAULTS = 5;
/** The most attempts that BullMQ can count on PostgreSQL. */
const WITHOUT_END = 2 ** 31 - 1;
const LONGEST_PAUSE_SECONDS = 30;

export type Unfinished = Pick<
  Submission,
  'id' | 'kind' | 'userId' | 'examId' | 'state' | 'attempt' | 'faults' | 'workerId'
>;

/** A fault of the platform must never cost a learner an exam's task. */
export const maxFaultsOf = ({ kind, examId }: Pick<Submission, 'kind' | 'examId'>): number =>
  kind === 'submission' && examId ? WITHOUT_END : MAX_FAULTS;

/** In seconds: 0, 1, 3, 7, 15, and then 30. */
export const pauseAfterFaults = (faults: number): number => Math.min(2 ** (faults - 1) - 1, LONGEST_PAUSE_SECONDS);

/** Exam work goes before practice. Within each, what was interrupted does not queue a second time. */
function priorityOf({ examId, attempt }: Unfinished): number {
  if (examId) return attempt > 0 ? 1 : 2;
  return attempt > 0 ? 3 : 4;
}

export const jobFor = (submission: Unfinished): NewJob => ({
  id: submission.id,
  name: submission.kind,
  priority: priorityOf(submission),
  failures: submission.faults,
  maxFailures: maxFaultsOf(submission),
});
