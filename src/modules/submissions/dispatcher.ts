import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Broker } from '../queue/broker.js';
import { LabQueues, queueOf, SHARED_QUEUE } from '../queue/lab-queues.js';
import { Workers } from '../queue/workers.js';
import { Attempts } from './attempts.js';
import { jobFor, type Unfinished } from './job-terms.js';
import { Submission } from './submission.entity.js';

/** How long a job waits for the worker that holds its learner's lab, which may have died unnoticed. */
const HOLDER_WAIT_MS = 2000;

/**
 * Gives BullMQ one job of each learner at a time. The next joins the back of the queue when that one ends, which
 * makes the turns. Any process may do this at any moment: a job that is added twice finds its row taken, and ends.
 */
@Injectable()
export class Dispatcher {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly attempts: Attempts,
    private readonly broker: Broker,
    private readonly queues: LabQueues,
    private readonly workers: Workers,
  ) {}

  /** Call once a learner's new work is committed, or a job of theirs has ended. What fails is left to the sweep. */
  async dispatch(userId: string): Promise<void> {
    await this.unfinished(userId)
      .then((line) => this.addNextOf(line))
      .catch(this.broker.noteFailure);
  }

  /** Takes the job of a cancelled submission out of the queue. One that stays finds its row ended. */
  async withdraw({ id, userId, workerId }: Submission): Promise<void> {
    await this.queues.withdraw(id, workerId).catch(this.broker.noteFailure);
    await this.dispatch(userId);
  }

  /** Moves a job that the holder of the lab cannot take to the shared queue. */
  async share(id: string): Promise<void> {
    const submission = await this.submissions.findOneBy({ id, state: 'queued' });
    if (submission) await this.add(submission, null);
  }

  /** Mends what a crash, an outage or an upgrade has left: jobs with workers that are gone, and rows with no job. */
  async sweep(): Promise<void> {
    const withWorkers = (await this.unfinished()).filter(({ workerId }) => workerId);
    const alive = new Set<string | null>((await this.workers.alive()).map(({ id }) => id));
    for (const submission of withWorkers) {
      const isAlive = alive.has(submission.workerId);
      if (submission.state === 'queued') await this.shareIfOverdue(submission, isAlive);
      else if (!isAlive) await this.takeBack(submission);
    }

    const lines = new Map<string, Unfinished[]>();
    for (const row of await this.unfinished()) lines.set(row.userId, [...(lines.get(row.userId) ?? []), row]);
    const backlog = lines.size ? await this.queues.backlog() : undefined;
    for (const line of lines.values()) await this.addNextOf(line, backlog);
  }

  /** Exam work first, and then as it was sent. */
  private async unfinished(userId?: string): Promise<Unfinished[]> {
    const rows = await this.submissions.find({
      select: {
        id: true,
        kind: true,
        userId: true,
        examId: true,
        state: true,
        attempt: true,
        faults: true,
        workerId: true,
      },
      // Apart, since each state has an index of its own.
      where: (['queued', 'running'] as const).map((state) => ({ state, ...(userId && { userId }) })),
      order: { createdAt: 'ASC' },
    });
    return [...rows.filter(({ examId }) => examId), ...rows.filter(({ examId }) => !examId)];
  }

  /** A job that is pausing after a fault lets the learner's next one pass. */
  private async addNextOf(line: Unfinished[], backlog?: Set<string>): Promise<void> {
    if (line.some(({ state }) => state === 'running')) return;
    for (const submission of line) {
      if (backlog?.has(submission.id)) return;
      const job = await this.queues.find(submission.id, submission.workerId);
      if (!job) return this.add(submission, await this.freeHolderOf(submission.userId));
      if (!(await job.isDelayed())) return;
    }
  }

  /** A hot lab saves seconds, but is no reason to wait for a busy worker, nor to pass those who wait already. */
  private async freeHolderOf(userId: string): Promise<string | null> {
    for (const { id, slots } of await this.workers.holdersOf(userId)) {
      const running = await this.submissions.countBy({ workerId: id, state: 'running' });
      if (running < slots) return (await this.queues.hasBacklog()) ? null : id;
    }
    return null;
  }

  private async add(submission: Unfinished, workerId: string | null): Promise<void> {
    const { affected } = await this.submissions.update({ id: submission.id, state: 'queued' }, { workerId });
    if (affected) await this.broker.add(workerId ? queueOf(workerId) : SHARED_QUEUE, jobFor(submission));
  }

  private async shareIfOverdue(submission: Unfinished, isHolderAlive: boolean): Promise<void> {
    const job = await this.queues.find(submission.id, submission.workerId);
    if (!job || job.queueName === SHARED_QUEUE) return;
    const isOverdue = (await job.isDelayed()) ? !isHolderAlive : Date.now() - job.timestamp > HOLDER_WAIT_MS;
    if (isOverdue && (await this.queues.withdraw(submission.id, submission.workerId))) await this.add(submission, null);
  }

  /** BullMQ brings a stalled job only to a free consumer of the same queue, and a dead worker's own queue has none. */
  private async takeBack(submission: Unfinished): Promise<void> {
    if (!(await this.workers.haveHadTimeToReport())) return;
    if (await this.queues.withdraw(submission.id, submission.workerId)) await this.attempts.writeOff(submission);
  }
}
