import { ConflictException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { newCode } from '../common/codes.js';
import type { Page, PageQuery } from '../common/schemas.js';
import { ClassFinder, taughtBy } from './class-finder.js';
import { Class, Member } from './class.entity.js';
import type { ClassChange, ClassView, NewClass } from './class.schemas.js';
import { membersOf } from './members.js';
import { deleteUnusedAccounts } from './members.service.js';

const MAX_CLASSES = 200;

@Injectable()
export class ClassesService {
  constructor(
    @InjectRepository(Class) private readonly classes: Repository<Class>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    private readonly finder: ClassFinder,
  ) {}

  async create(user: User, { name }: NewClass): Promise<ClassView> {
    if ((await this.classes.countBy({ instructorId: user.id })) >= MAX_CLASSES) {
      throw new ConflictException(`You teach ${MAX_CLASSES} classes, which is the limit. Delete one first.`);
    }
    return this.view(await this.classes.save(this.classes.create({ instructorId: user.id, name, code: newCode() })));
  }

  async list(user: User, { limit, offset }: PageQuery): Promise<Page<ClassView>> {
    const [found, total] = await this.classes.findAndCount({
      where: taughtBy(user),
      order: { createdAt: 'DESC' },
      take: limit,
      skip: offset,
    });
    const items: ClassView[] = [];
    for (const each of found) items.push(await this.view(each));
    return { items, total };
  }

  async get(user: User, id: string): Promise<ClassView> {
    return this.view(await this.finder.own(user, id));
  }

  async change(user: User, id: string, change: ClassChange): Promise<ClassView> {
    await this.classes.manager.transaction(async (manager) => {
      await manager.save(Object.assign(await this.finder.own(user, id, manager), change));
    });
    return this.get(user, id);
  }

  remove(user: User, id: string): Promise<void> {
    return this.classes.manager.transaction(async (manager) => {
      await this.finder.own(user, id, manager);
      await deleteUnusedAccounts(manager, await membersOf(manager, id));
      await manager.delete(Class, id);
    });
  }

  private async view({ id, name, code, joinable, createdAt }: Class): Promise<ClassView> {
    const learners = await this.members.countBy({ classId: id });
    return { id, name, code, joinable, learners, createdAt: createdAt.toISOString() };
  }
}
