import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_SCHEMA, PostgresConnection, PostgresQueueBackend, Queue, runMigrations, Worker } from 'bullmq';
import pg from 'pg';
import { startSession } from '../database/session.js';
import type { Backend, Consumer, ConsumerOptions, JobProcessor, Producer } from './backend.js';

/** Each of a process's consumers, four at most, keeps one to listen on. */
const CONNECTIONS = 7;
const PAUSE_AFTER_FAILURE_MS = 500;
const LONGEST_SLEEP_SECONDS = 5;

/** BullMQ's own connection remembers its first attempt for good, even one that failed. This one asks `prepare`. */
class RecoveringConnection extends PostgresConnection {
  constructor(
    pool: pg.Pool,
    private readonly prepare: () => Promise<void>,
  ) {
    super(pool);
  }

  override waitUntilReady(): Promise<void> {
    return this.prepare();
  }
}

class RecoveringQueueBackend extends PostgresQueueBackend {
  /** BullMQ remembers a failure here too. */
  override waitUntilReady(): Promise<void> {
    return this.connection.waitUntilReady();
  }

  /** BullMQ's is an hour, which a consumer sleeps out if it missed a wake-up while the database came back. */
  override get maximumBlockTimeout(): number {
    return LONGEST_SLEEP_SECONDS;
  }

  /** BullMQ pauses only after a refused TCP connection, and would spin on a missing socket or a full disk. */
  override moveToActive(token: string, name?: string): Promise<unknown[]> {
    return super.moveToActive(token, name).catch(async (error: unknown) => {
      await sleep(PAUSE_AFTER_FAILURE_MS);
      throw error;
    });
  }
}

export class PostgresBackend implements Backend {
  readonly name = 'postgres';
  private readonly pool: pg.Pool;
  private readonly forProducers: PostgresConnection;
  private migrated?: Promise<void>;

  constructor(connection: pg.ClientConfig, onError: (error: unknown) => void) {
    // A job that a crash loses is added again from its row, so no commit need wait for the disk.
    const onConnect = startSession({ search_path: DEFAULT_SCHEMA, synchronous_commit: 'off' });
    this.pool = new pg.Pool({ ...connection, onConnect, max: CONNECTIONS });
    // The pool hears the errors of idle clients only, and an error that nobody hears ends the process.
    this.pool.on('connect', (client) => client.on('error', onError));
    this.forProducers = this.connect();
  }

  producer(queue: string): Producer {
    const options = { connection: this.pool, skipMetasUpdate: true };
    return new Queue(queue, options, () => new RecoveringQueueBackend(this.forProducers, queue, options, false));
  }

  consumer(queue: string, process: JobProcessor, consumerOptions: ConsumerOptions): Consumer {
    const options = { ...consumerOptions, connection: this.pool };
    return new Worker(queue, process, options, () => new RecoveringQueueBackend(this.connect(), queue, options));
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private connect(): PostgresConnection {
    return new RecoveringConnection(this.pool, () => {
      this.migrated ??= this.migrate().catch((error: unknown) => {
        this.migrated = undefined;
        throw error;
      });
      return this.migrated;
    });
  }

  private async migrate(): Promise<void> {
    const client = await this.pool.connect();
    try {
      await runMigrations(client);
    } finally {
      client.release();
    }
  }
}
