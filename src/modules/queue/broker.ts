import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { JobsOptions } from 'bullmq';
import { LRUCache } from 'lru-cache';
import { log, messageOf } from '../common/log.js';
import { ServerSettings } from '../common/server-settings.js';
import { Database } from '../database/database.js';
import type { Backend, Consumer, ConsumerOptions, JobData, JobProcessor, Producer } from './backend.js';
import { PostgresBackend } from './postgres-backend.js';
import { RedisBackend } from './redis-backend.js';

const CLOSE_TIMEOUT_MS = 1000;
const SAME_FAILURE_MS = 60_000;
/** Each worker that ever ran has had a queue, so those not used for longest are let go. */
const OPEN_QUEUES = 2000;

/** The row is the record, so BullMQ keeps nothing of a job that has ended. */
export const KEEP_NOTHING = { removeOnComplete: true, removeOnFail: true } satisfies JobsOptions;

const CONSUMER_DEFAULTS = {
  // A lock is renewed for as long as its job runs. That of a killed process lapses, and the job has then stalled.
  lockDuration: 8000,
  lockRenewTime: 2000,
  stalledInterval: 1000,
  // Whether to give up is for the row to say, since it outlasts its jobs.
  maxStalledCount: 2 ** 31 - 1,
  // Redis wakes nobody for a job that is handed back, so an idle consumer looks this often, in seconds.
  drainDelay: 1,
  runRetryDelay: 1000,
} satisfies ConsumerOptions;

export interface NewJob extends JobData {
  /** That of its row. While the queue has a job with this id, adding another does nothing. */
  id: string;
  name: string;
  /** How many failures the row may have in all. */
  maxFailures: number;
  /** 1 goes first. */
  priority?: number;
}

export interface Consumption extends Pick<ConsumerOptions, 'concurrency' | 'autorun'> {
  /** The back-off, in seconds, after a row has failed this many times. */
  pauseAfter?: (failures: number) => number;
}

/** Closing waits for the backend to answer, which it may never do. */
const briefly = (work: Promise<unknown>[]): Promise<unknown> =>
  Promise.race([Promise.allSettled(work), sleep(CLOSE_TIMEOUT_MS, undefined, { ref: false })]);

/** BullMQ, on Redis or else on PostgreSQL. */
@Injectable()
export class Broker implements OnApplicationShutdown {
  private readonly backend: Backend;
  private readonly queues = new LRUCache<string, Producer>({
    max: OPEN_QUEUES,
    memoMethod: (name) => this.backend.producer(name).on('error', this.noteFailure),
    dispose: (queue) => void queue.close().catch(this.noteFailure),
  });
  private readonly recentFailures = new LRUCache<string, true>({ max: 100, ttl: SAME_FAILURE_MS });

  constructor({ connection }: Database, { redisUrl }: ServerSettings) {
    this.backend = redisUrl
      ? new RedisBackend(redisUrl, this.noteFailure)
      : new PostgresBackend(connection, this.noteFailure);
  }

  get backendName(): Backend['name'] {
    return this.backend.name;
  }

  queue(name: string): Producer {
    return this.queues.memo(name);
  }

  async add(queue: string, { id, name, failures, maxFailures, priority }: NewJob): Promise<void> {
    const retries = { attempts: Math.max(1, maxFailures - failures), backoff: { type: 'pauseAfter' } };
    await this.queue(queue).add(name, { failures }, { jobId: id, priority, ...retries, ...KEEP_NOTHING });
  }

  /** A job is retried when `process` rejects. End the consumer with `close`. */
  consume(queue: string, process: JobProcessor, { pauseAfter = () => 0, ...options }: Consumption): Consumer {
    const settings: ConsumerOptions['settings'] = {
      backoffStrategy: (made, _type, _error, job) => 1000 * pauseAfter((job?.data as JobData).failures + made),
    };
    const consumer = this.backend.consumer(queue, process, { ...CONSUMER_DEFAULTS, ...options, settings });
    return consumer.on('error', this.noteFailure);
  }

  /** Lets consumers whose jobs have ended, or are about to, tell BullMQ so. */
  async close(...consumers: Consumer[]): Promise<void> {
    await briefly(consumers.map((consumer) => consumer.close()));
  }

  async onApplicationShutdown(): Promise<void> {
    await briefly([this.backend.close()]);
  }

  /** For a failure that a later sweep makes good. An outage is worth a line a minute, not one for each try. */
  readonly noteFailure = (error: unknown): void => {
    if (this.recentFailures.has(messageOf(error))) return;
    this.recentFailures.set(messageOf(error), true);
    log.warn({ err: error }, 'The queue met a failure; jobs wait until it is over');
  };
}
