import { createHash, randomInt } from 'node:crypto';
import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Repository } from 'typeorm';
import type { IssuedLink, LinkHolder } from './auth.schemas.js';
import { SignInLink } from './sign-in-link.entity.js';

const DAYS = { first: 14, reset: 2 };

/** A printed link is typed by hand, so no two of these look alike. Twenty of them hold 99 bits. */
const ALPHABET = '23456789abcdefghjkmnpqrstuvwxyz';

const randomGroup = (): string => Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

const newSecret = (): string => Array.from({ length: 4 }, randomGroup).join('-');

const hashOf = (secret: string): string =>
  createHash('sha256').update(secret.toLowerCase().replace(/[\s-]/g, '')).digest('hex');

/** Links that let whoever holds one choose an account's password, once. They stand in for a mail server. */
@Injectable()
export class SignInLinks {
  constructor(@InjectRepository(SignInLink) private readonly links: Repository<SignInLink>) {}

  /**
   * One link a user, in their order, by one statement. Inside a transaction, pass its manager.
   * The caller decides who may have them: a link is as good as the password.
   */
  async issue(userIds: string[], manager: EntityManager = this.links.manager): Promise<IssuedLink[]> {
    const secrets = new Map(userIds.map((id) => [id.toLowerCase(), newSecret()]));
    const rows = await manager.query<{ userId: string; expiresAt: Date }[]>(
      `INSERT INTO sign_in_links (user_id, hash, expires_at)
       SELECT id, hash, now() + make_interval(days => CASE WHEN password_hash IS NULL THEN $3::int ELSE $4::int END)
       FROM unnest($1::uuid[], $2::text[]) AS wanted (id, hash) JOIN users USING (id) ORDER BY id
       ON CONFLICT (user_id) DO UPDATE SET hash = excluded.hash, expires_at = excluded.expires_at
       RETURNING user_id AS "userId", expires_at AS "expiresAt"`,
      [[...secrets.keys()], [...secrets.values()].map(hashOf), DAYS.first, DAYS.reset],
    );
    const expiries = new Map(rows.map(({ userId, expiresAt }) => [userId, expiresAt.toISOString()]));
    return [...secrets].map(([userId, secret]) => {
      const expiresAt = expiries.get(userId);
      if (!expiresAt) throw new NotFoundException(`There is no user ${userId}.`);
      // A browser sends a fragment to no server, so the secret reaches no log and no Referer header.
      return { userId, path: `/sign-in#${secret}`, expiresAt };
    });
  }

  async holderOf(secret: string): Promise<LinkHolder> {
    const [holder] = await this.links.query<LinkHolder[]>(
      `SELECT u.id, u.username, u.password_hash IS NOT NULL AS "hasPassword"
       FROM sign_in_links l JOIN users u ON u.id = l.user_id
       WHERE l.hash = $1 AND u.disabled_at IS NULL AND l.expires_at > now()`,
      [hashOf(secret)],
    );
    return holder ?? refuse();
  }

  /** Of several transactions that spend one link, all but the first are refused. */
  async spend(secret: string, manager: EntityManager): Promise<void> {
    const { affected } = await manager.delete(SignInLink, { hash: hashOf(secret) });
    if (!affected) refuse();
  }
}

function refuse(): never {
  throw new NotFoundException(
    "This link was used already, has expired or is mistyped. Ask your instructor or the server's admin for a new one.",
  );
}
