import type { Findings, Inquiry } from '../diagnoses/investigation.js';
import type { OutputTask } from '../evidence.js';
import type { ContentRulings } from '../ruling.js';
import type { Inspection } from '../types.js';
import type { Wording } from '../wording.js';

/** What a grading thread can be asked to do. */
export interface Jobs {
  check: { input: OutputTask; result: ContentRulings };
  recognise: { input: OutputTask; result: Wording | undefined };
  investigate: { input: Inquiry; result: Findings };
  inspect: { input: { files: { name: string; bytes: Uint8Array }[]; rows: number | 'all' }; result: Inspection };
}

export type Request = { [Kind in keyof Jobs]: { kind: Kind; input: Jobs[Kind]['input'] } }[keyof Jobs];

/** An error loses its class on the way between threads, so bad input is told from a fault here. */
export type Reply = ({ result: unknown } | { refusal: string } | { fault: unknown }) & { heapBytes: number };
