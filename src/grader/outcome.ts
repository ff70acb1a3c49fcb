import type { CheckResult } from './types.js';

/** What one check has to say, before it is labelled with its name and its output. */
export type Outcome = Omit<CheckResult, 'output' | 'check'>;

export const passed = (): Outcome => ({ status: 'passed' });

export const failed = (message: string, hint?: string): Outcome => ({
  status: 'failed',
  message,
  ...(hint && { hint }),
});

export const skipped = (message: string): Outcome => ({ status: 'skipped', message });

/** The checks that follow `location`, in the order of a report. */
export const CONTENT_CHECKS = ['format', 'compression', 'files', 'partitioning', 'schema', 'records', 'order'] as const;

export type ContentOutcomes = Record<(typeof CONTENT_CHECKS)[number], Outcome>;
