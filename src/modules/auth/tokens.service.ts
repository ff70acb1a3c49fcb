import { createHash, randomBytes } from 'node:crypto';
import { ConflictException, Injectable, NotFoundException, UnauthorizedException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, Repository } from 'typeorm';
import { log } from '../common/log.js';
import type { Page } from '../common/schemas.js';
import type { Caller } from './access.js';
import type { IssuedToken, NewToken, TokenQuery, TokenView } from './auth.schemas.js';
import { Token } from './token.entity.js';
import type { User } from './user.entity.js';

const SESSION_DAYS = 30;
const MAX_API_TOKENS = 100;
const DAY_MS = 86_400_000;

const IS_VALID = 'u.disabled_at IS NULL AND (t.expires_at IS NULL OR t.expires_at > now())';

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

const toView = ({ id, kind, name, createdAt, lastUsedAt, expiresAt }: Token): TokenView => ({
  id,
  kind,
  name,
  createdAt: createdAt.toISOString(),
  lastUsedAt: lastUsedAt?.toISOString() ?? null,
  expiresAt: expiresAt?.toISOString() ?? null,
});

@Injectable()
export class TokensService {
  constructor(@InjectRepository(Token) private readonly tokens: Repository<Token>) {}

  async authenticate(authorization: string | undefined): Promise<Caller> {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (!token) throw new UnauthorizedException('Sign in, and send the token as "Authorization: Bearer <token>".');
    const [found] = await this.tokens.query<(User & { tokenId: string; usedLately: boolean | null })[]>(
      `SELECT u.id, u.username, u.role, u.created_at AS "createdAt", t.id AS "tokenId",
              t.last_used_at > now() - interval '5 minutes' AS "usedLately"
       FROM tokens t JOIN users u ON u.id = t.user_id
       WHERE t.hash = $1 AND ${IS_VALID}`,
      [hashOf(token)],
    );
    if (!found) throw new UnauthorizedException('The token is unknown, revoked or expired. Sign in again.');
    const { tokenId, usedLately, ...user } = found;
    if (!usedLately) this.noteUse(tokenId);
    return { user, tokenId };
  }

  /** By token, the user of each that would still be let in. */
  async usersOf(tokenIds: string[]): Promise<Map<string, string>> {
    const found = await this.tokens.query<{ id: string; userId: string }[]>(
      `SELECT t.id, u.id AS "userId" FROM tokens t JOIN users u ON u.id = t.user_id WHERE t.id = ANY($1) AND ${IS_VALID}`,
      [tokenIds],
    );
    return new Map(found.map(({ id, userId }) => [id, userId]));
  }

  async startSession(userId: string): Promise<string> {
    await this.tokens.delete({ userId, kind: 'session', expiresAt: LessThan(new Date()) });
    return (await this.issue(userId, 'session', { name: 'Sign-in', expiresInDays: SESSION_DAYS })).token;
  }

  async create(user: User, request: NewToken): Promise<IssuedToken> {
    if ((await this.tokens.countBy({ userId: user.id, kind: 'api' })) >= MAX_API_TOKENS) {
      throw new ConflictException(`You have ${MAX_API_TOKENS} tokens, which is the limit. Revoke one first.`);
    }
    return this.issue(user.id, 'api', request);
  }

  async list(user: User, { kind, limit, offset }: TokenQuery): Promise<Page<TokenView>> {
    const [tokens, total] = await this.tokens.findAndCount({
      where: { userId: user.id, kind },
      order: { createdAt: 'DESC' },
      take: limit,
      skip: offset,
    });
    return { items: tokens.map(toView), total };
  }

  async revoke(user: User, id: string): Promise<void> {
    const { affected } = await this.tokens.delete({ id, userId: user.id });
    if (!affected) throw new NotFoundException(`You have no token ${id}.`);
  }

  private async issue(userId: string, kind: Token['kind'], { name, expiresInDays }: NewToken): Promise<IssuedToken> {
    const token = `spr_${randomBytes(32).toString('base64url')}`;
    const expiresAt = expiresInDays ? new Date(Date.now() + expiresInDays * DAY_MS) : null;
    const row = this.tokens.create({ userId, kind, name, expiresAt, hash: hashOf(token) });
    await this.tokens.insert(row);
    return { ...toView(row), token };
  }

  /** Not awaited, so that reading goes on working while the disk is full. */
  private noteUse(id: string): void {
    this.tokens
      .update({ id }, { lastUsedAt: new Date() })
      .catch((error: unknown) => log.debug({ err: error }, 'Could not note the use of a token'));
  }
}
