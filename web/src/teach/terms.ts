import type { SharedExam } from '../api/types.js';
import { dateTime } from '../format.js';

type Window = Pick<SharedExam, 'opensAt' | 'closesAt'>;

export const toIso = (local: string | undefined): string | null => (local ? new Date(local).toISOString() : null);

/** Reads the values of `TermsFields`. */
export const termsFrom = (values: Record<string, string>): Window & Pick<SharedExam, 'title' | 'holdReview'> => ({
  title: values.title ?? '',
  opensAt: toIso(values.opensAt),
  closesAt: toIso(values.closesAt),
  holdReview: Boolean(values.holdReview),
});

/** A time as a `datetime-local` field wants it: in this computer's zone, with no zone named. */
export function toLocal(iso: string | null | undefined): string | undefined {
  if (!iso) return undefined;
  const date = new Date(iso);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function describeWindow({ opensAt, closesAt }: Window): string {
  if (opensAt && closesAt) return `from ${dateTime(opensAt)} until ${dateTime(closesAt)}`;
  if (opensAt) return `from ${dateTime(opensAt)}`;
  return closesAt ? `until ${dateTime(closesAt)}` : 'at any time';
}
