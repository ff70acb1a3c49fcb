// How a run ended, in words that tell the learner what to do about it.
import { type Breach, memoryBreach } from '../sandbox/limits.js';
import type { Limits, Run, RunError, RunStatus } from '../types.js';
import { LabLost } from './guest.js';
import { COPY_LIMITS } from './messages.js';

export type Ending = Pick<Run, 'status' | 'error'>;

const ending = (status: RunStatus, message: string): Ending => ({ status, error: { file: null, line: null, message } });

export const breached = ({ status, message }: Breach): Ending => ending(status, message);

export const timedOut = ({ runSeconds }: Limits): Ending =>
  ending(
    'timeout',
    `The run was stopped at its time limit of ${runSeconds} s. Look for a loop that never ends, a join with no condition, or a Spark action inside a loop.`,
  );

export const tooManyFiles = ending(
  'disk_limit',
  `The run left more than ${COPY_LIMITS.entries.toLocaleString('en')} files and directories. Use coalesce, and partition by a column with few values.`,
);

/** A limit can show itself inside the lab, as an exception, before the watchdog sees it from outside. */
const LIMIT_ERRORS: { sign: RegExp; breach: (limits: Limits) => Breach }[] = [
  {
    sign: /unable to create native thread|can't start new thread|BlockingIOError: \[Errno 11\]/,
    breach: ({ processes }) => ({
      status: 'process_limit',
      message: `The run reached its limit of ${processes} processes and threads. Wait for each to end before you start more.`,
    }),
  },
  { sign: /^[\w.]*MemoryError\b|OutOfMemoryError/, breach: memoryBreach },
  {
    sign: /No space left on device|could only be written to 0 of/,
    breach: () => ({ status: 'disk_limit', message: "The lab's disk is full. Write only what the task asks for." }),
  },
];

/** The code came to its own end, with or without an error. */
export function finished(error: RunError | null, limits: Limits): Ending {
  if (!error) return { status: 'ok', error };
  const breach = LIMIT_ERRORS.find(({ sign }) => sign.test(error.message))?.breach(limits);
  if (!breach) return { status: 'error', error };
  return { status: breach.status, error: { ...error, message: `${breach.message}\n${error.message}` } };
}

const LOSSES: Record<LabLost['how'], string> = {
  exited: "The code ended Spark's JVM, which also holds HDFS. Let the program finish rather than exit or kill Java.",
  garbled: 'The code wrote to the pipe between the lab and the grader. Print to stdout or stderr only.',
  stuck: 'The lab stopped answering after the code ran. Leave its processes and threads alone.',
};

/** The lab broke under the learner's code, and took the files with it. */
export function wrecked(failure: unknown, limits: Limits): Ending {
  const detail = failure instanceof Error ? failure.message : String(failure);
  const reason = failure instanceof LabLost ? LOSSES[failure.how] : `The code left the lab broken: ${detail}`;
  return finished({ file: null, line: null, message: `${reason}\nNone of the run's files could be read.` }, limits);
}
