import { createRedisBackend, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type { Backend, Consumer, ConsumerOptions, JobProcessor, Producer } from './backend.js';

const COMMAND_TIMEOUT_MS = 2000;

const retryStrategy = (tries: number): number => Math.min(tries * 100, 1000);

export class RedisBackend implements Backend {
  readonly name = 'redis';
  private readonly impatient: Redis;
  private readonly patient: Redis;

  constructor(url: string, onError: (error: unknown) => void) {
    const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: COMMAND_TIMEOUT_MS };
    this.impatient = new Redis(url, { retryStrategy, ...failFast }).on('error', onError);
    this.patient = new Redis(url, { retryStrategy, maxRetriesPerRequest: null }).on('error', onError);
  }

  producer(queue: string): Producer {
    // Each of these would be tried only once, and a failure kept for good.
    const noHandshake = { skipWaitingForReady: true, skipVersionCheck: true, skipMetasUpdate: true };
    return new Queue(queue, { connection: this.impatient, ...noHandshake }, createRedisBackend) as Producer;
  }

  consumer(queue: string, process: JobProcessor, options: ConsumerOptions): Consumer {
    return new Worker(queue, process, { ...options, connection: this.patient }, createRedisBackend) as Consumer;
  }

  close(): Promise<void> {
    this.impatient.disconnect();
    this.patient.disconnect();
    return Promise.resolve();
  }
}
