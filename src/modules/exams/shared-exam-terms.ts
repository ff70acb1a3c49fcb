import type { SharedExam } from './shared-exam.entity.js';
import type { Invitation, Terms } from './shared-exam.schemas.js';

export const termsOf = (shared: SharedExam): Terms => ({
  code: shared.code,
  title: shared.title,
  mode: shared.mode,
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
