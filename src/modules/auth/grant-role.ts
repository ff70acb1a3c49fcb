import { randomBytes } from 'node:crypto';
import { ConflictException } from '@nestjs/common';
import { UsageError } from '../../settings.js';
import { withDatabase } from '../database/database.js';
import { newUserSchema } from './auth.schemas.js';
import type { Role } from './roles.js';
import { User } from './user.entity.js';
import { UsersService } from './users.service.js';

interface Grant {
  username: string;
  /** Left out: admin, unless all that is asked for is a new password for an account. */
  role?: Role;
  password?: string;
  resetPassword?: boolean;
}

interface Granted {
  username: string;
  role: Role;
  created: boolean;
  /** Only when it was made up here. */
  password?: string;
}

/** Makes an account or changes one, for whoever can reach the database. That is how the first admin comes to be. */
export function grantRole({ username, role, password: given, resetPassword }: Grant): Promise<Granted> {
  const password = given ?? randomBytes(15).toString('base64url');
  const issue = newUserSchema.safeParse({ username, password }).error?.issues[0];
  if (issue) throw new UsageError(`The ${issue.path.join()} ${issue.message}.`);
  return withDatabase(async ({ source }) => {
    const users = new UsersService(source.getRepository(User));
    const existing = await users.findByName(username);
    const setsPassword = !existing || resetPassword || given !== undefined;
    const change = {
      role: role ?? (existing && resetPassword ? existing.role : 'admin'),
      ...(setsPassword && { password }),
    };
    const saving = existing ? users.change(existing.id, change) : users.create({ ...change, username, password });
    const user = await saving.catch((error: unknown) => {
      throw error instanceof ConflictException ? new UsageError(error.message) : error;
    });
    const isMadeUp = setsPassword && given === undefined;
    return { username: user.username, role: user.role, created: !existing, ...(isMadeUp && { password }) };
  });
}
