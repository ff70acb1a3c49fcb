import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { createPostgresBackend, type PostgresConnectionOptions, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { log, messageOf } from '../common/log.js';
import { ServerSettings } from '../common/server-settings.js';
import { Database } from '../database/database.js';

const NAME = 'submissions';
const CLOSE_TIMEOUT_MS = 1000;

interface Closable {
  close(force?: boolean): Promise<void>;
}

/**
 * The BullMQ queue, on Redis or else on PostgreSQL. Each submission puts a ticket in it, which wakes one worker that
 * has a free slot. The worker then claims whatever the `submissions` table says is next, so a ticket that is lost or
 * doubled costs a moment and nothing else.
 */
@Injectable()
export class Tickets implements OnApplicationShutdown {
  private readonly redis?: Redis;
  private readonly queue;
  private readonly consumers: Closable[] = [];
  private lastFailure?: string;

  constructor(
    private readonly database: Database,
    { redisUrl }: ServerSettings,
  ) {
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    if (redisUrl) {
      const retryStrategy = (tries: number): number => Math.min(tries * 100, 1000);
      this.redis = new Redis(redisUrl, { maxRetriesPerRequest: null, retryStrategy }).on('error', this.noteFailure);
      this.queue = new Queue(NAME, { connection: this.redis, defaultJobOptions });
    } else {
      this.queue = new Queue(NAME, { connection: this.postgres, defaultJobOptions }, createPostgresBackend);
    }
    this.queue.on('error', this.noteFailure);
  }

  get backend(): 'redis' | 'postgres' {
    return this.redis ? 'redis' : 'postgres';
  }

  /** Does not wait, and does not fail: the submission is safe in its table already. */
  issue(submissionId: string): void {
    if (this.isRedisAway()) return;
    this.queue.add('ticket', {}, { jobId: submissionId }).catch(this.noteFailure);
  }

  /** Calls `take` for each ticket, at most `slots` at a time. */
  consume(slots: number, take: () => Promise<void>): void {
    // The lease in the table recovers the work of a dead worker, so a stalled ticket is only cleared away.
    const options = { concurrency: slots, maxStalledCount: 0, runRetryDelay: 1000 };
    const worker = this.redis
      ? new Worker(NAME, take, { ...options, connection: this.redis })
      : new Worker(NAME, take, { ...options, connection: this.postgres }, createPostgresBackend);
    worker.on('error', this.noteFailure);
    this.consumers.push(worker);
  }

  async isReachable(): Promise<boolean> {
    if (this.isRedisAway()) return false;
    await this.queue.getWaitingCount();
    this.lastFailure = undefined;
    return true;
  }

  stopConsuming(): Promise<void> {
    return closeAll(this.consumers.splice(0));
  }

  async onApplicationShutdown(): Promise<void> {
    await closeAll([...this.consumers, this.queue]);
    this.redis?.disconnect();
  }

  private isRedisAway(): boolean {
    return this.redis !== undefined && this.redis.status !== 'ready';
  }

  private get postgres(): PostgresConnectionOptions {
    return { ...this.database.connection, max: 3, migrate: true };
  }

  private readonly noteFailure = (error: unknown): void => {
    if (messageOf(error) !== this.lastFailure)
      log.warn({ err: error }, 'The queue failed; workers poll until it is back');
    this.lastFailure = messageOf(error);
  };
}

/** Closing waits for Redis to answer, which it may never do. */
async function closeAll(parts: Closable[]): Promise<void> {
  const timeout = new Promise((resolve) => setTimeout(resolve, CLOSE_TIMEOUT_MS).unref());
  await Promise.race([Promise.allSettled(parts.map((part) => part.close(true))), timeout]);
}
