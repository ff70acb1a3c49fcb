import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, IsNull, Not, Raw, Repository } from 'typeorm';
import type { Page } from '../common/schemas.js';
import { lock } from '../database/lock.js';
import type { NewUser, UserChange, UserQuery, UserView } from './auth.schemas.js';
import { hashPassword } from './password.js';
import { SignInLink } from './sign-in-link.entity.js';
import { Token } from './token.entity.js';
import { FORMER_USER, User } from './user.entity.js';

export const toUserView = ({ id, username, role, disabledAt, createdAt }: User): UserView => ({
  id,
  username,
  role,
  disabled: Boolean(disabledAt),
  createdAt: createdAt.toISOString(),
});

/** One change to accounts at a time, so that two admins cannot each remove the other. */
export async function lockUser(manager: EntityManager, id: string): Promise<User> {
  await lock(manager, 'roles');
  const user = await manager.findOneBy(User, { id });
  if (!user || user.id === FORMER_USER.id) throw new NotFoundException(`There is no user ${id}.`);
  return user;
}

export async function assertNotLastAdmin(manager: EntityManager, user: User): Promise<void> {
  if (user.role !== 'admin' || user.disabledAt) return;
  if (await manager.existsBy(User, { id: Not(user.id), role: 'admin', disabledAt: IsNull() })) return;
  throw new ConflictException(`${user.username} is the only admin. Make another first.`);
}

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
      where: { id: Not(FORMER_USER.id), username: Raw((column) => `strpos(lower(${column}), lower(:q)) > 0`, { q }) },
      order: { username: 'ASC' },
      take: limit,
      skip: offset,
    });
    return { items: users.map(toUserView), total };
  }

  /** A new password ends every session of the user but `keptTokenId`. Disabling ends their API tokens too. */
  async change(id: string, change: UserChange, { keptTokenId, first }: ChangeOptions = {}): Promise<UserView> {
    const passwordHash = change.password === undefined ? undefined : await hashPassword(change.password);
    return this.users.manager.transaction(async (manager) => {
      const user = await lockUser(manager, id);
      await first?.(manager);
      const { role = user.role, disabled = user.disabledAt !== null } = change;
      if (role !== 'admin' || disabled) await assertNotLastAdmin(manager, user);
      const disabledAt = disabled ? (user.disabledAt ?? new Date()) : null;
      await manager.update(User, { id }, { role, disabledAt, ...(passwordHash && { passwordHash }) });
      // An instructor who holds a learner's link must not find an admin's account behind it.
      if (passwordHash || disabled || role !== user.role) await manager.delete(SignInLink, { userId: id });
      if (disabled) await manager.delete(Token, { userId: id });
      if (passwordHash) {
        await manager.delete(Token, { userId: id, kind: 'session', ...(keptTokenId && { id: Not(keptTokenId) }) });
      }
      return toUserView({ ...user, role, disabledAt });
    });
  }
}
