import type { CheckResult } from './types.js';
import type { Wording } from './wording.js';

/** What one check has to say, before it is labelled with its name and its output. */
export type Ruling = Omit<CheckResult, 'output' | 'check' | 'hint'> & { hint?: Wording };

export type Finding = Ruling & Pick<CheckResult, 'output' | 'check'>;

export const passed = (): Ruling => ({ status: 'passed' });

export const failed = (message: string, hint?: Wording): Ruling => ({
  status: 'failed',
  message,
  ...(hint && { hint }),
});

export const skipped = (message: string): Ruling => ({ status: 'skipped', message });

/** The checks that follow `location`, in the order of a report. */
export const CONTENT_CHECKS = ['format', 'compression', 'files', 'partitioning', 'schema', 'records', 'order'] as const;

export type ContentRulings = Record<(typeof CONTENT_CHECKS)[number], Ruling>;
