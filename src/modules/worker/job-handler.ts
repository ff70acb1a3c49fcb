import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { WaitingError } from 'bullmq';
import { Repository } from 'typeorm';
import { log, logContext } from '../common/log.js';
import { Metrics } from '../common/metrics.js';
import { isDatabaseOutage } from '../database/outage.js';
import type { QueueJob } from '../queue/backend.js';
import { SHARED_QUEUE } from '../queue/lab-queues.js';
import { Attempts } from '../submissions/attempts.js';
import { Dispatcher } from '../submissions/dispatcher.js';
import { maxFaultsOf } from '../submissions/job-terms.js';
import { Submission } from '../submissions/submission.entity.js';
import { Completion, type JobResult } from './completion.js';

const STORE_RETRY_MS = 1000;

/** Runs the learner's code. A rejection is a fault of the platform. */
export type Perform = (submission: Submission, signal: AbortSignal) => Promise<JobResult>;

function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(new Error('The job was aborted.'));
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort, { once: true });
    work.then(resolve, reject);
  });
}

/** The end of an attempt is kept through an outage or a full disk, and stored when the database takes it. */
async function throughOutage<Result>(store: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await store();
    } catch (error) {
      if (!isDatabaseOutage(error)) throw error;
      if (tries === 0) log.warn({ err: error }, 'Holding a result until the database takes it');
      await sleep(STORE_RETRY_MS, undefined, { signal });
    }
  }
}

/** What one job from BullMQ does to its row. */
@Injectable()
export class JobHandler {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly attempts: Attempts,
    private readonly completion: Completion,
    private readonly dispatcher: Dispatcher,
    private readonly metrics: Metrics,
  ) {}

  /** Null when the job has nothing to do. If its row still waits, the dispatcher adds another in its turn. */
  async begin({ id = '', name, attemptsStarted }: QueueJob, workerId: string): Promise<Submission | null> {
    // Earlier releases queued a ticket for every row, with no priority and no turns.
    if (name === 'ticket') return null;
    const cutShort = attemptsStarted > 1 && (await this.submissions.findOneBy({ id, state: 'running' }));
    if (cutShort) await this.attempts.writeOff(cutShort);
    return this.attempts.begin(id, workerId);
  }

  /** Takes an attempt to its end. Rejects when BullMQ is to try again, after a pause. An abort leaves it queued. */
  run(submission: Submission, perform: Perform, signal: AbortSignal): Promise<void> {
    return logContext.run({ submissionId: submission.id }, async () => {
      const { attempt, faults } = submission;
      const faultsLeft = maxFaultsOf(submission) - faults;
      try {
        // It has brought down a worker each time.
        if (faultsLeft <= 0) await this.completion.giveUp(submission, faults);
        else await this.performAndStore(submission, perform, signal);
      } catch (error) {
        if (signal.aborted) return this.attempts.release(submission);
        log.error({ err: error, attempt }, 'A job met a fault');
        this.metrics.faults.inc({ cause: 'job_failed' });
        if (faultsLeft <= 1) return throughOutage(() => this.completion.giveUp(submission, faults + 1), signal);
        await throughOutage(() => this.attempts.fault(submission), signal);
        // BullMQ stores the message, and that of the cause may hold a learner's text.
        throw new Error('The job met a fault.', { cause: error });
      }
    });
  }

  /** Leaves a job to any other worker, with nothing counted against it. */
  async handBack(job: QueueJob): Promise<void> {
    if (job.queueName !== SHARED_QUEUE) return this.dispatcher.share(job.id ?? '');
    await job.moveToWait(job.token);
    throw new WaitingError();
  }

  private async performAndStore(submission: Submission, perform: Perform, signal: AbortSignal): Promise<void> {
    const { kind, userId, problemSlug, requestId, attempt, createdAt, claimedAt } = submission;
    const queueMs = Number(claimedAt) - Number(createdAt);
    this.metrics.queueWait.observe({ kind }, queueMs / 1000);
    log.info({ requestId, kind, userId, problem: problemSlug, queueMs, attempt }, 'Job started');
    const stopTimer = this.metrics.runTime.startTimer({ kind });
    const result = await unlessAborted(perform(submission, signal), signal);
    const ms = Math.round(stopTimer() * 1000);
    const isStored = await throughOutage(() => this.completion.complete(submission, result), signal);
    const message = isStored ? 'Job done' : 'Job dropped: it was cancelled or given to another worker';
    log.info({ verdict: result.report?.verdict, ms }, message);
  }
}
