import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Not, Raw, Repository } from 'typeorm';
import type { Page } from '../common/schemas.js';
import { lock } from '../database/lock.js';
import type { NewUser, UserChange, UserQuery, UserView } from './auth.schemas.js';
import { hashPassword } from './password.js';
import { SignInLink } from './sign-in-link.entity.js';
import { Token } from './token.entity.js';
import { User } from './user.entity.js';

export const toUserView = ({ id, username, role, createdAt }: User): UserView => ({
  id,
  username,
  role,
  createdAt: createdAt.toISOString(),
});

interface ChangeOptions {
  keptTokenId?: string;
  /** Runs in the change's transaction, and stops it by throwing. */
  first?: (manager: EntityManager) => Promise<void>;
}

@Injectable()
export class UsersService {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  /** In any letter case, and with the password's hash. */
  findByName(username: string): Promise<User | null> {
    return this.users
      .createQueryBuilder('user')
      .addSelect('user.passwordHash')
      .where('lower(user.username) = lower(:username)', { username })
      .getOne();
  }

  async create({ username, password, role = 'learner' }: NewUser): Promise<UserView> {
    const user = this.users.create({ username, role, passwordHash: await hashPassword(password) });
    await this.users.createQueryBuilder().insert().values(user).orIgnore().execute();
    if (!user.id) throw new ConflictException(`The username "${username}" is taken.`);
    return toUserView(user);
  }

  async list({ q = '', limit, offset }: UserQuery): Promise<Page<UserView>> {
    const [users, total] = await this.users.findAndCount({
      where: { username: Raw((column) => `strpos(lower(${column}), lower(:q)) > 0`, { q }) },
      order: { username: 'ASC' },
      take: limit,
      skip: offset,
    });
    return { items: users.map(toUserView), total };
  }

  /** A new password ends every session of the user but `keptTokenId`. API tokens stay. */
  async change(
    id: string,
    { role, password }: UserChange,
    { keptTokenId, first }: ChangeOptions = {},
  ): Promise<UserView> {
    const passwordHash = password === undefined ? undefined : await hashPassword(password);
    return this.users.manager.transaction(async (manager) => {
      await lock(manager, 'roles');
      await first?.(manager);
      const user = await manager.findOneBy(User, { id });
      if (!user) throw new NotFoundException(`There is no user ${id}.`);
      const stepsDown = user.role === 'admin' && role !== undefined && role !== 'admin';
      if (stepsDown && (await manager.countBy(User, { role: 'admin' })) === 1) {
        throw new ConflictException(`${user.username} is the only admin. Make another first.`);
      }
      // An instructor who holds a learner's link must not find an admin's account behind it.
      if (passwordHash || (role && role !== user.role)) await manager.delete(SignInLink, { userId: id });
      user.role = role ?? user.role;
      await manager.update(User, { id }, { role: user.role, ...(passwordHash && { passwordHash }) });
      if (passwordHash) {
        await manager.delete(Token, { userId: id, kind: 'session', ...(keptTokenId && { id: Not(keptTokenId) }) });
      }
      return toUserView(user);
    });
  }
}
