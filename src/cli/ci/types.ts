import type { Report } from '../../judge/types.js';

/** A file, or a folder of files, that answers one problem. */
export interface Solution {
  /** As the user would type it, so that an annotation lands on the file. */
  path: string;
  problem: string;
  toRun: string[];
  toAttach: string[];
}

export type Result = Pick<Solution, 'path' | 'problem'> &
  ({ outcome: Report['verdict']; report: Report } | { outcome: 'invalid' | 'fault'; error: string });
