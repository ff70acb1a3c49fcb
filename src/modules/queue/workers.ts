import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { ArrayContains, Raw, Repository } from 'typeorm';
import { Notifications } from '../database/notifications.js';
import { LabQueues } from './lab-queues.js';
import { WorkerStatus } from './worker.entity.js';

/** A worker that has not reported for this long is taken for dead. */
const SILENCE_SECONDS = 10;
const ALIVE = { aliveUntil: Raw((until) => `${until} > now()`) };
const LONG_GONE = { aliveUntil: Raw((until) => `${until} < now() - interval '1 minute'`) };

export interface WarmRequest {
  userId: string;
  versionId?: string;
}

export const warmTopicOf = (workerId: string): string => `warm:${workerId}`;

/** The workers that are alive, as each reports itself. */
@Injectable()
export class Workers {
  constructor(
    @InjectRepository(WorkerStatus) private readonly workers: Repository<WorkerStatus>,
    private readonly queues: LabQueues,
    private readonly notifications: Notifications,
  ) {}

  alive(): Promise<WorkerStatus[]> {
    return this.workers.findBy(ALIVE);
  }

  /** The workers that take jobs and hold this user's lab. `queueOf` names the queue that reaches one. */
  holdersOf(userId: string): Promise<WorkerStatus[]> {
    return this.workers.findBy({ ...ALIVE, state: 'ready', owners: ArrayContains([userId]) });
  }

  /** No worker can report while the database is away, so silence means nothing until they have had time to. */
  async haveHadTimeToReport(): Promise<boolean> {
    const [{ seconds }] = await this.workers.query<[{ seconds: number }]>(
      'SELECT extract(epoch FROM now() - pg_postmaster_start_time())::float AS seconds',
    );
    return seconds > SILENCE_SECONDS / 2;
  }

  /** Why no code can be run, when there are workers and every one of them fails its self-test. */
  async failure(): Promise<string | null> {
    const workers = await this.alive();
    return workers.every(({ state }) => state === 'failing') ? (workers[0]?.failure ?? null) : null;
  }

  async report(status: WorkerStatus): Promise<void> {
    await this.workers.upsert({ ...status, aliveUntil: () => `now() + interval '${SILENCE_SECONDS} seconds'` }, ['id']);
  }

  /** A worker that is stopping calls this last. If its queue cannot be reached, `forgetGone` clears it away later. */
  async leave(id: string): Promise<void> {
    await this.workers.update(id, { aliveUntil: () => 'now()' });
    await this.forget(id);
  }

  async forgetGone(): Promise<void> {
    for (const { id } of await this.workers.findBy(LONG_GONE)) await this.forget(id);
  }

  /** Those that could give the user a lab: the one that holds theirs, and then those with most to spare. */
  async bestFor(userId: string): Promise<WorkerStatus[]> {
    const holds = ({ owners }: WorkerStatus): number => Number(owners.includes(userId));
    const load = ({ owners, labs }: WorkerStatus): number => owners.length + labs.busy;
    return (await this.alive())
      .filter(({ state }) => state === 'ready' || state === 'starting')
      .sort((a, b) => holds(b) - holds(a) || b.labs.spare - a.labs.spare || load(a) - load(b));
  }

  /** Asks the best of them to get the user's lab ready. */
  async warm(userId: string, versionId?: string): Promise<void> {
    const [worker] = await this.bestFor(userId);
    const request: WarmRequest = { userId, versionId };
    if (worker) await this.notifications.send(warmTopicOf(worker.id), JSON.stringify(request));
  }

  private async forget(id: string): Promise<void> {
    await this.queues.discardQueueOf(id);
    await this.workers.delete(id);
  }
}
