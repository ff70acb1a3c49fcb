import type { Closed, TerminalEvent, ViewRequest } from '../../engine/cluster/types.js';
import type { Disk } from '../../engine/types.js';
import type { YarnApplication } from '../../judge/index.js';

/** What an API process may ask of the worker that holds a cluster. `worker/clusters/answers.ts` answers each. */
export interface Calls {
  terminals: { given: object; answer: number[] };
  save: { given: object; answer: null };
  stop: { given: Closed; answer: null };
  closeTerminal: { given: { number: number }; answer: null };
  addProblem: { given: { versionId: string; replace: boolean }; answer: { added: boolean; conflicts: string[] } };
  upload: { given: { disk: Disk; path: string; digest: string }; answer: null };
  applications: { given: object; answer: YarnApplication[] };
  killApplication: { given: { id: string }; answer: null };
  /** The cells are in the database. */
  runCells: { given: object; answer: null };
  interruptCell: { given: object; answer: null };
  restartKernel: { given: object; answer: null };
  /** The link stays open: `TerminalEvent`s follow the answer, and the viewer's messages go the other way. */
  view: { given: ViewRequest; answer: TerminalEvent };
}

export interface Call<Name extends keyof Calls = keyof Calls> {
  name: Name;
  clusterId: string;
  /** Whether to take the cluster up if the worker does not hold it. */
  start: boolean;
  given: Calls[Name]['given'];
}

/** Why a worker will not answer for a cluster that another might. */
export type Absence = 'not held' | 'full' | 'moved';

export type Reply<Answer = unknown> = { answer: Answer } | { absence: Absence } | { status: number; message: string };
