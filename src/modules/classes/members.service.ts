import { ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type EntityManager, In, IsNull } from 'typeorm';
import { SignInLinks } from '../auth/sign-in-links.js';
import { User } from '../auth/user.entity.js';
import type { Page } from '../common/schemas.js';
import { lock } from '../database/lock.js';
import { ClassFinder } from './class-finder.js';
import { Member } from './class.entity.js';
import type { MemberChange, MemberLink, MemberView } from './class.schemas.js';
import { membersOf, type StoredMember } from './members.js';

const toView = ({ listedUsername: _, joinedAt, ...member }: StoredMember): MemberView => ({
  ...member,
  joinedAt: joinedAt.toISOString(),
});

const isUnused = ({ resettable, hasPassword }: StoredMember): boolean => resettable && !hasPassword;

/** An account that a list made and nobody signed in to holds nothing, and would only keep its username taken. */
export async function deleteUnusedAccounts(manager: EntityManager, members: StoredMember[]): Promise<void> {
  const ids = members.filter(isUnused).map(({ userId }) => userId);
  await manager.delete(User, { id: In(ids), passwordHash: IsNull() });
}

/** What instructors do with the learners of a class. */
@Injectable()
export class MembersService {
  constructor(
    private readonly database: DataSource,
    private readonly finder: ClassFinder,
    private readonly links: SignInLinks,
  ) {}

  async list(user: User, classId: string): Promise<Page<MemberView>> {
    await this.finder.own(user, classId);
    const members = await membersOf(this.database.manager, classId);
    return { items: members.map(toView), total: members.length };
  }

  rename(user: User, classId: string, userId: string, { name }: MemberChange): Promise<MemberView> {
    return this.database.transaction(async (manager) => {
      const member = await this.find(manager, user, classId, userId);
      await manager.update(Member, { classId, userId }, { name });
      return toView({ ...member, name });
    });
  }

  remove(user: User, classId: string, userId: string): Promise<void> {
    return this.database.transaction(async (manager) => {
      const member = await this.find(manager, user, classId, userId);
      await manager.delete(Member, { classId, userId });
      await deleteUnusedAccounts(manager, [member]);
    });
  }

  resetLink(user: User, classId: string, userId: string): Promise<MemberLink> {
    return this.withRolesFixed(async (manager) => {
      const member = await this.find(manager, user, classId, userId);
      if (!member.resettable) {
        throw new ForbiddenException(
          `${member.username} is not a learner's account that this class's list made. An admin can issue its link.`,
        );
      }
      const [link] = await this.issue(manager, [member]);
      return link!;
    });
  }

  /** New links, in place of the old, for everyone who has not used theirs. */
  firstLinks(user: User, classId: string): Promise<Page<MemberLink>> {
    return this.withRolesFixed(async (manager) => {
      await this.finder.own(user, classId, manager);
      const items = await this.issue(manager, (await membersOf(manager, classId)).filter(isUnused));
      return { items, total: items.length };
    });
  }

  /** A change of role voids an account's link, and must not slip between the check of its role and a new link. */
  private withRolesFixed<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.database.transaction(async (manager) => {
      await lock(manager, 'roles');
      return work(manager);
    });
  }

  private async issue(manager: EntityManager, members: StoredMember[]): Promise<MemberLink[]> {
    const ids = members.map(({ userId }) => userId);
    const links = await this.links.issue(ids, manager);
    return members.map(({ name, username, email }, index) => ({ name, username, email, ...links[index]! }));
  }

  private async find(manager: EntityManager, user: User, classId: string, userId: string): Promise<StoredMember> {
    const { name } = await this.finder.own(user, classId, manager);
    const member = (await membersOf(manager, classId)).find((each) => each.userId === userId.toLowerCase());
    if (!member) throw new NotFoundException(`"${name}" has no learner ${userId}.`);
    return member;
  }
}
