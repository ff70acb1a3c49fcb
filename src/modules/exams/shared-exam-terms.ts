import { randomInt } from 'node:crypto';
import type { SharedExam } from './shared-exam.entity.js';
import type { Invitation, Terms } from './shared-exam.schemas.js';

/** No vowels, so no words, and nothing that is misread on a projector. */
const CODE_LETTERS = '23456789BCDFGHJKMNPQRSTVWXZ';
const CODE_LENGTH = 10;

export const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');

export const termsOf = (shared: SharedExam): Terms => ({
  code: shared.code,
  title: shared.title,
  taskCount: shared.problems?.length ?? shared.blueprint?.tasks ?? 0,
  durationSeconds: shared.durationSeconds,
  extraSeconds: shared.extraSeconds,
  passMark: shared.passMark,
  opensAt: shared.opensAt?.toISOString() ?? null,
  closesAt: shared.closesAt?.toISOString() ?? null,
  holdReview: shared.holdReview ?? shared.closesAt !== null,
});

export function windowOf({ opensAt, closesAt }: SharedExam, now: Date): Invitation['window'] {
  if (opensAt && now < opensAt) return 'upcoming';
  return closesAt && now >= closesAt ? 'closed' : 'open';
}
