import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, type FindOptionsWhere, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { Class } from './class.entity.js';

export const taughtBy = (user: User): FindOptionsWhere<Class> =>
  user.role === 'admin' ? {} : { instructorId: user.id };

/**
 * Finds a class for those who may see it: a learner by its code, its instructor by its id. Given a transaction's
 * manager it locks the class, so that its members and assignments stay as they are counted.
 */
@Injectable()
export class ClassFinder {
  constructor(@InjectRepository(Class) private readonly classes: Repository<Class>) {}

  async byCode(code: string, manager?: EntityManager): Promise<Class> {
    const found = await this.find({ code }, manager);
    if (!found) throw new NotFoundException(`No class has the code "${code}".`);
    return found;
  }

  /** For its instructor or an admin. Another instructor's is not found, rather than forbidden. */
  async own(user: User, id: string, manager?: EntityManager): Promise<Class> {
    const found = await this.find({ id, ...taughtBy(user) }, manager);
    if (!found) throw new NotFoundException(`You teach no class ${id}.`);
    return found;
  }

  private find(where: FindOptionsWhere<Class>, manager?: EntityManager): Promise<Class | null> {
    if (!manager) return this.classes.findOneBy(where);
    return manager.findOne(Class, { where, lock: { mode: 'for_no_key_update' } });
  }
}
