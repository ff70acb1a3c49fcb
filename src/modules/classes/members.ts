import { ConflictException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Member } from './class.entity.js';
import { MAX_MEMBERS, type MemberView } from './class.schemas.js';

export type StoredMember = Omit<MemberView, 'joinedAt'> & Pick<Member, 'joinedAt' | 'listedUsername'>;

const alphabet = new Intl.Collator('en', { numeric: true });

/** In order of name. Anyone can be talked into joining a class, so joining never makes an account resettable. */
export async function membersOf(manager: EntityManager, classId: string): Promise<StoredMember[]> {
  const members = await manager.query<StoredMember[]>(
    `SELECT u.id AS "userId", m.name, u.username, m.email, m.student_id AS "studentId", m.joined_at AS "joinedAt",
       m.listed_username AS "listedUsername", u.password_hash IS NOT NULL AS "hasPassword",
       m.made_by_roster AND u.role = 'learner' AS resettable
     FROM class_members m JOIN users u ON u.id = m.user_id WHERE m.class_id = $1`,
    [classId],
  );
  return members.sort((a, b) => alphabet.compare(a.name, b.name) || alphabet.compare(a.username, b.username));
}

export function assertRoomFor(learners: number): void {
  if (learners <= MAX_MEMBERS) return;
  throw new ConflictException(`The class would have ${learners} learners, and the limit is ${MAX_MEMBERS}.`);
}
