import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Notifications } from '../database/notifications.js';
import type { Consumer, QueueJob } from '../queue/backend.js';
import { Broker } from '../queue/broker.js';
import { queueOf, SHARED_QUEUE } from '../queue/lab-queues.js';
import { type Attempt, Attempts, CANCEL_TOPIC } from '../submissions/attempts.js';
import { Dispatcher } from '../submissions/dispatcher.js';
import { pauseAfterFaults } from '../submissions/job-terms.js';
import { JobHandler, type Perform } from './job-handler.js';

interface Slot {
  readonly controller: AbortController;
  ended: Promise<void>;
  attempt?: Attempt;
}

/**
 * Takes this worker's jobs from the shared queue and from its own. BullMQ limits each consumer by itself, so the two
 * are held to one number here: the shared one pauses while every slot is taken, and a job too many is handed back.
 */
@Injectable()
export class Slots {
  readonly workerId = randomUUID();
  private readonly taken = new Map<string, Slot>();
  private count = 0;
  private consumers: [shared: Consumer, own: Consumer] | [] = [];

  constructor(
    private readonly broker: Broker,
    private readonly handler: JobHandler,
    private readonly attempts: Attempts,
    private readonly dispatcher: Dispatcher,
    private readonly notifications: Notifications,
  ) {}

  open(count: number, perform: Perform): void {
    this.count = count;
    const consume = (queue: string, concurrency: number): Consumer =>
      this.broker.consume(queue, (job, _token, signal) => this.take(job, perform, signal), {
        concurrency,
        pauseAfter: pauseAfterFaults,
      });
    // One more for its own queue, so that a busy worker passes a job on at once.
    this.consumers = [consume(SHARED_QUEUE, count), consume(queueOf(this.workerId), count + 1)];
    this.notifications.on(CANCEL_TOPIC, (id) => this.cancel(id));
  }

  /** Stops what was begun again elsewhere, or cancelled while this process could not hear of it. */
  async cancelOutdated(): Promise<void> {
    for (const { attempt, controller } of [...this.taken.values()]) {
      if (attempt && !(await this.attempts.isCurrent(attempt))) controller.abort();
    }
  }

  /** Takes no more jobs. Those that are still running when `deadline` aborts go back to the queue. */
  async drain(deadline: AbortSignal): Promise<void> {
    this.count = 0;
    await this.pauseOrResume();
    const abortAll = (): void => this.taken.forEach(({ controller }) => controller.abort());
    if (deadline.aborted) abortAll();
    deadline.addEventListener('abort', abortAll);
    await Promise.allSettled([...this.taken.values()].map(({ ended }) => ended));
    await this.broker.close(...this.consumers);
  }

  private get isFull(): boolean {
    return this.taken.size >= this.count;
  }

  private async take(job: QueueJob, perform: Perform, cancelled?: AbortSignal): Promise<void> {
    const id = job.id ?? '';
    // A job whose lock lapsed in an outage may come back to the worker that is still running it.
    const slot = this.taken.get(id) ?? (this.isFull ? undefined : this.fill(id, job, perform));
    if (!slot) return this.handler.handBack(job);
    cancelled?.addEventListener('abort', () => slot.controller.abort());
    try {
      await slot.ended;
      if (slot.controller.signal.aborted && this.count === 0) await this.handler.handBack(job);
    } finally {
      await this.pauseOrResume();
    }
  }

  private fill(id: string, job: QueueJob, perform: Perform): Slot {
    const slot: Slot = { controller: new AbortController(), ended: Promise.resolve() };
    this.taken.set(id, slot);
    slot.ended = this.run(id, job, perform, slot);
    return slot;
  }

  private async run(id: string, job: QueueJob, perform: Perform, slot: Slot): Promise<void> {
    let userId: string | undefined;
    try {
      await this.pauseOrResume();
      const submission = await this.handler.begin(job, this.workerId);
      if (!submission) return;
      slot.attempt = submission;
      userId = submission.userId;
      await this.handler.run(submission, perform, slot.controller.signal);
    } finally {
      this.taken.delete(id);
      // Before BullMQ fills the slot, so that a learner's next exam answer is there to go ahead of practice.
      if (userId) await this.dispatcher.dispatch(userId);
    }
  }

  private cancel(id: string): void {
    for (const consumer of this.consumers) consumer.cancelJob(id);
  }

  private async pauseOrResume(): Promise<void> {
    const [shared] = this.consumers;
    if (this.isFull) await shared?.pause(true);
    else if (shared?.isPaused()) await shared.resume();
  }
}
