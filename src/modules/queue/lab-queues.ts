import { Injectable } from '@nestjs/common';
import type { QueueJob } from './backend.js';
import { Broker } from './broker.js';

/** Every worker takes jobs from this one. */
export const SHARED_QUEUE = 'submissions';

/** Only one worker takes jobs from this one: those of the learners whose lab it holds. */
export const queueOf = (workerId: string): string => `worker-${workerId}`;

/** The queues of work for labs: one that all workers share, and one for each of them. */
@Injectable()
export class LabQueues {
  constructor(private readonly broker: Broker) {}

  /** The ids of the jobs that wait in the shared queue for a free slot. */
  async backlog(): Promise<Set<string>> {
    return new Set(await this.broker.queue(SHARED_QUEUE).getRanges(['waiting', 'prioritized'], 0, -1));
  }

  async hasBacklog(): Promise<boolean> {
    return (await this.broker.queue(SHARED_QUEUE).getJobCountByTypes('waiting', 'prioritized')) > 0;
  }

  /** Looks in the queue of this worker, if one is named, and then in the shared one. */
  async find(id: string, workerId: string | null): Promise<QueueJob | undefined> {
    const own = workerId ? await this.broker.queue(queueOf(workerId)).getJob(id) : undefined;
    return own ?? this.broker.queue(SHARED_QUEUE).getJob(id);
  }

  /** True when the job is in neither queue afterwards. BullMQ refuses to remove one that a worker has locked. */
  async withdraw(id: string, workerId: string | null): Promise<boolean> {
    if (workerId) await this.broker.queue(queueOf(workerId)).remove(id);
    await this.broker.queue(SHARED_QUEUE).remove(id);
    return !(await this.find(id, workerId));
  }

  /** For a worker that has gone. The rows of any jobs in its queue get new ones. */
  async discardQueueOf(workerId: string): Promise<void> {
    await this.broker.queue(queueOf(workerId)).obliterate({ force: true });
  }

  isReachable(): Promise<boolean> {
    return this.hasBacklog().then(
      () => true,
      () => false,
    );
  }
}
