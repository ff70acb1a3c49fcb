import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, In, type QueryDeepPartialEntity, Repository } from 'typeorm';
import { log } from '../common/log.js';
import { Metrics } from '../common/metrics.js';
import { Notifications } from '../database/notifications.js';
import { Submission, topicOf } from './submission.entity.js';

export const CANCEL_TOPIC = 'cancel';
const UNIQUE_VIOLATION = '23505';

/** One go at a submission, by one worker. */
export type Attempt = Pick<Submission, 'id' | 'attempt'>;

export type Change = QueryDeepPartialEntity<Submission>;

export const now = (): string => 'clock_timestamp()';

/** The fence: a write under this condition changes nothing once the submission is cancelled or begun again. */
export const whileCurrent = ({ id, attempt }: Attempt): FindOptionsWhere<Submission> => ({
  id,
  attempt,
  state: 'running',
});

/** Records the steps of a submission between `queued` and `running`, and tells those who watch it. */
@Injectable()
export class Attempts {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly notifications: Notifications,
    private readonly metrics: Metrics,
  ) {}

  /** Null when it is not queued, or when another job of its learner is running. */
  async begin(id: string, workerId: string): Promise<Submission | null> {
    const change = { state: 'running', attempt: () => 'attempt + 1', workerId, claimedAt: now } as const;
    try {
      if (!(await this.change(id, { state: 'queued' }, change))) return null;
    } catch (error) {
      if ((error as { code?: string }).code === UNIQUE_VIOLATION) return null;
      throw error;
    }
    return this.submissions.findOneBy({ id, workerId, state: 'running' });
  }

  isCurrent(attempt: Attempt): Promise<boolean> {
    return this.submissions.existsBy(whileCurrent(attempt));
  }

  /** The lab is ready, and the learner's code begins. */
  async noteStart(attempt: Attempt): Promise<void> {
    await this.change(attempt.id, whileCurrent(attempt), { startedAt: now });
  }

  /** Back to `queued`, with nothing counted against the submission. */
  async release(attempt: Attempt): Promise<void> {
    await this.change(attempt.id, whileCurrent(attempt), { state: 'queued', startedAt: null });
  }

  /** Back to `queued`, with one more fault. False when the attempt is no longer current. */
  fault(attempt: Attempt): Promise<boolean> {
    const change = { state: 'queued', startedAt: null, faults: () => 'faults + 1' } as const;
    return this.change(attempt.id, whileCurrent(attempt), change);
  }

  /** Counts a fault for an attempt whose worker went silent. */
  async writeOff(attempt: Attempt): Promise<void> {
    if (!(await this.fault(attempt))) return;
    log.warn({ submissionId: attempt.id }, 'Took a submission back from a worker that went silent');
    this.metrics.faults.inc({ cause: 'worker_lost' });
  }

  /** False when it had ended already. */
  async cancel(id: string): Promise<boolean> {
    const unfinished = { state: In(['queued', 'running']) };
    const isCancelled = await this.change(id, unfinished, { state: 'cancelled', finishedAt: now });
    if (isCancelled) await this.notifications.send(CANCEL_TOPIC, id);
    return isCancelled;
  }

  private async change(id: string, where: FindOptionsWhere<Submission>, change: Change): Promise<boolean> {
    const { affected } = await this.submissions.update({ ...where, id }, change);
    if (affected) await this.notifications.send(topicOf(id));
    return Boolean(affected);
  }
}
