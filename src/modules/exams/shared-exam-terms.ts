import { randomInt } from 'node:crypto';
import { NotFoundException } from '@nestjs/common';
import type { EntityManager, FindOneOptions } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { SharedExam } from './shared-exam.entity.js';
import type { Invitation, Terms } from './shared-exam.schemas.js';

/** No vowels, so no words, and nothing that is misread on a projector. */
const CODE_LETTERS = '23456789BCDFGHJKMNPQRSTVWXZ';
const CODE_LENGTH = 10;

type Lock = FindOneOptions['lock'];

export const newCode = (): string =>
  Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');

export async function findByCode(manager: EntityManager, code: string, lock?: Lock): Promise<SharedExam> {
  const shared = await manager.findOne(SharedExam, { where: { code }, lock });
  if (!shared) throw new NotFoundException(`No exam has the code "${code}".`);
  return shared;
}

/** For its author or an admin. Another instructor's is not found, rather than forbidden. */
export async function findOwn(manager: EntityManager, user: User, id: string, lock?: Lock): Promise<SharedExam> {
  const where = { id, ...(user.role !== 'admin' && { authorId: user.id }) };
  const shared = await manager.findOne(SharedExam, { where, lock });
  if (!shared) throw new NotFoundException(`You have no shared exam ${id}.`);
  return shared;
}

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

/** What everyone was granted, and what this learner was. */
export async function extraSecondsOf(manager: EntityManager, shared: SharedExam, userId: string): Promise<number> {
  const [own] = await manager.query<{ seconds: number }[]>(
    'SELECT seconds FROM extra_time WHERE shared_exam_id = $1 AND user_id = $2',
    [shared.id, userId],
  );
  return shared.extraSeconds + (own?.seconds ?? 0);
}
