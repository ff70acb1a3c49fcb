import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, MoreThan, Raw, Repository } from 'typeorm';
import { TooManyRequestsException } from './errors.js';
import { RateLimit } from './rate-limit.entity.js';

export interface Rate {
  /** Finishes the sentence "Too many …". */
  what: string;
  limit: number;
  seconds: number;
}

const bucket = (rate: Rate, key: string): string => createHash('sha256').update(`${rate.what}:${key}`).digest('hex');

/** Counts in fixed windows, in PostgreSQL, so that a limit holds across every API process. */
@Injectable()
export class RateLimiter {
  constructor(@InjectRepository(RateLimit) private readonly limits: Repository<RateLimit>) {}

  async forgetOld(): Promise<void> {
    await this.limits.delete({ resetsAt: Raw((column) => `${column} < now()`) });
  }

  /** Counts one use by `key`, and throws a 429 when it is one too many. Inside a transaction, pass its manager. */
  async take(rate: Rate, key: string, manager: EntityManager = this.limits.manager): Promise<void> {
    const [{ used, wait }] = await manager.query<[{ used: number; wait: number }]>(
      `INSERT INTO rate_limits AS old (bucket, used, resets_at) VALUES ($1, 1, now() + make_interval(secs => $2))
       ON CONFLICT (bucket) DO UPDATE SET
         used = CASE WHEN old.resets_at <= now() THEN 1 ELSE old.used + 1 END,
         resets_at = CASE WHEN old.resets_at <= now() THEN excluded.resets_at ELSE old.resets_at END
       RETURNING used, ceil(extract(epoch FROM resets_at - now()))::int AS wait`,
      [bucket(rate, key), rate.seconds],
    );
    if (used > rate.limit) throw new TooManyRequestsException(`Too many ${rate.what}. Try again in ${wait} s.`, wait);
  }

  /** Takes back a use that turned out not to count, such as a sign-in with the right password. */
  async giveBack(rate: Rate, key: string): Promise<void> {
    await this.limits.decrement({ bucket: bucket(rate, key), used: MoreThan(0) }, 'used', 1);
  }
}
