import { ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, type FindOneOptions, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { ResitPlace, SharedExam, TimeGrant } from './shared-exam.entity.js';

/** Locks the row that is found until this manager's transaction ends. */
interface Locking {
  manager?: EntityManager;
  lock?: FindOneOptions['lock'];
}

/** Finds a shared exam for those who may see it: a learner by its code, its author by its id. */
@Injectable()
export class SharedExamFinder {
  constructor(@InjectRepository(SharedExam) private readonly sharedExams: Repository<SharedExam>) {}

  async byCode(code: string, { manager = this.sharedExams.manager, lock }: Locking = {}): Promise<SharedExam> {
    const shared = await manager.findOne(SharedExam, { where: { code }, lock });
    if (!shared) throw new NotFoundException(`No exam has the code "${code}".`);
    return shared;
  }

  /** The same, for a learner who means to sit it. A resit is only for those it was set for, and for its author to try. */
  async offeredTo(user: User, code: string): Promise<SharedExam> {
    const shared = await this.byCode(code);
    if (!shared.resitOf || shared.authorId === user.id) return shared;
    if (await this.sharedExams.manager.existsBy(ResitPlace, { sharedExamId: shared.id, userId: user.id }))
      return shared;
    throw new ForbiddenException('This is a resit, and it was not set for you. Ask its instructor.');
  }

  /** For its author or an admin. Another instructor's is not found, rather than forbidden. */
  async own(user: User, id: string, { manager = this.sharedExams.manager, lock }: Locking = {}): Promise<SharedExam> {
    const where = { id, ...(user.role !== 'admin' && { authorId: user.id }) };
    const shared = await manager.findOne(SharedExam, { where, lock });
    if (!shared) throw new NotFoundException(`You have no shared exam ${id}.`);
    return shared;
  }

  /** What everyone was granted, and what this learner was. Inside a transaction, pass its manager. */
  async extraSeconds(shared: SharedExam, userId: string, manager = this.sharedExams.manager): Promise<number> {
    const own = await manager.findOneBy(TimeGrant, { sharedExamId: shared.id, userId });
    return shared.extraSeconds + (own?.seconds ?? 0);
  }
}
