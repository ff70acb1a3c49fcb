import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { User } from '../auth/user.entity.js';
import type { Page } from '../common/schemas.js';
import { Embargo } from '../problems/embargo.js';
import { AssignmentsService, slugsOf } from './assignments.service.js';
import { ClassFinder } from './class-finder.js';
import { Class, Member } from './class.entity.js';
import type { ClassInvitation, Homework, Joining, Membership } from './class.schemas.js';
import { standingOf, talliesOf } from './gradebook/standing.js';
import { assertRoomFor } from './members.js';
import { noticeFor } from './visible-work.js';

const MAX_MEMBERSHIPS = 50;

/** A learner's side of their classes. */
@Injectable()
export class MembershipsService {
  constructor(
    @InjectRepository(Class) private readonly classes: Repository<Class>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly assignments: AssignmentsService,
    private readonly finder: ClassFinder,
    private readonly embargo: Embargo,
  ) {}

  async invitation(user: User, code: string): Promise<ClassInvitation> {
    const found = await this.finder.byCode(code);
    const member = await this.members.findOneBy({ classId: found.id, userId: user.id });
    return { ...(await this.describe(found, member)), joined: member !== null };
  }

  /** Joining again changes nothing. */
  async join(user: User, { code, name = user.username }: Joining): Promise<Membership> {
    const member = await this.members.manager.transaction(async (manager) => {
      const found = await this.finder.byCode(code, manager);
      const key = { classId: found.id, userId: user.id };
      const existing = await manager.findOneBy(Member, key);
      if (existing) return existing;
      if (found.instructorId === user.id) throw new ConflictException(`You teach "${found.name}".`);
      if (!found.joinable) throw new ConflictException(`"${found.name}" takes no more learners. Ask its instructor.`);
      if ((await manager.countBy(Member, { userId: user.id })) >= MAX_MEMBERSHIPS) {
        throw new ConflictException(`You are in ${MAX_MEMBERSHIPS} classes, which is the limit. Leave one first.`);
      }
      assertRoomFor((await manager.countBy(Member, { classId: found.id })) + 1);
      return manager.save(manager.create(Member, { ...key, name }));
    });
    return this.view(member);
  }

  async list(user: User): Promise<Page<Membership>> {
    const items: Membership[] = [];
    for (const member of await this.members.find({ where: { userId: user.id }, order: { joinedAt: 'DESC' } })) {
      items.push(await this.view(member));
    }
    return { items, total: items.length };
  }

  async leave(user: User, classId: string): Promise<void> {
    const { affected } = await this.members.delete({ classId, userId: user.id });
    if (!affected) throw new NotFoundException(`You are in no class ${classId}.`);
  }

  private async view(member: Member): Promise<Membership> {
    const found = await this.classes.findOneByOrFail({ id: member.classId });
    return { ...(await this.describe(found, member)), yourName: member.name, assignments: await this.homework(member) };
  }

  private async describe(found: Class, member: Member | null): Promise<Omit<ClassInvitation, 'joined'>> {
    const { username } = await this.users.findOneByOrFail({ id: found.instructorId });
    return { id: found.id, name: found.name, instructor: username, notice: noticeFor(member?.madeByRoster ?? false) };
  }

  private async homework({ classId, userId }: Member): Promise<Homework[]> {
    const assignments = await this.assignments.of(classId);
    const tallyOf = await talliesOf(this.members.manager, classId, slugsOf(assignments), userId);
    const { problems: closed } = await this.embargo.of(userId);
    return assignments.map((assignment) => ({
      ...assignment,
      problems: assignment.problems.map(({ slug, title }) => {
        const { status, late, onCluster } = standingOf(
          closed.has(slug) ? undefined : tallyOf(userId, slug),
          assignment,
        );
        const needsFile = onCluster && status !== 'solved';
        return {
          slug,
          title,
          status: status === 'stuck' ? 'attempted' : status,
          late,
          needsFile,
          closed: closed.has(slug),
        };
      }),
    }));
  }
}
