import type { Assignment } from '../api/types.js';
import { dateTime } from '../format.js';

export function describeTerms({ dueAt, requiresFile }: Pick<Assignment, 'dueAt' | 'requiresFile'>): string {
  const due = dueAt ? `Due ${dateTime(dueAt)}.` : 'No due date.';
  return requiresFile ? `${due} Only a submitted file counts.` : due;
}
