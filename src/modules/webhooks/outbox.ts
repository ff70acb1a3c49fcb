import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { ArrayContains, type EntityManager, In, IsNull, Not, Raw, Repository, type SelectQueryBuilder } from 'typeorm';
import { Broker } from '../queue/broker.js';
import type { Submission } from '../submissions/submission.entity.js';
import { MAX_FAILURES } from './back-off.js';
import { Delivery, type EventType, Webhook } from './webhook.entity.js';
import type { Payload } from './webhook.schemas.js';

export const DELIVERIES_QUEUE = 'deliveries';
const DAYS_KEPT = 30;

interface OutgoingEvent {
  type: EventType;
  /** Whose webhooks are told. */
  userIds: string[];
  data: object;
  problemSlug?: string | null;
}

export const payloadOf = ({ type, createdAt, data }: Delivery): Payload => ({
  type,
  timestamp: createdAt.toISOString(),
  data: { ...data },
});

/** Stores an event in the transaction that makes it true, so that no crash can lose it or invent it, and queues it. */
@Injectable()
export class Outbox {
  constructor(
    @InjectRepository(Delivery) private readonly deliveries: Repository<Delivery>,
    private readonly broker: Broker,
  ) {}

  async add(manager: EntityManager, { userIds, ...event }: OutgoingEvent): Promise<void> {
    const webhooks = await manager.find(Webhook, {
      where: { userId: In(userIds), events: ArrayContains([event.type]), disabledAt: IsNull() },
      // Skips a webhook that is being deleted, which would otherwise fail the caller's transaction.
      lock: { mode: 'for_key_share' },
    });
    for (const { id } of webhooks) await manager.insert(Delivery, { ...event, webhookId: id });
  }

  addGraded(manager: EntityManager, submission: Submission): Promise<void> {
    const { id, userId, problemSlug, verdict, failedChecks, examId, taskNumber } = submission;
    const data = { id, problem: problemSlug, verdict, failedChecks, examId, taskNumber };
    return this.add(manager, { type: 'submission.graded', userIds: [userId], problemSlug, data });
  }

  /** Call once deliveries for this user are committed, or one has been tried. What fails is left to the sweep. */
  async dispatch(userId: string): Promise<void> {
    await this.addJobs(this.due().andWhere('webhook.userId = :userId', { userId })).catch(this.broker.noteFailure);
  }

  /** Finds what an exam held back, and what has lost its job. */
  sweep(): Promise<void> {
    return this.addJobs(this.due());
  }

  findIfDue(id: string): Promise<Delivery | null> {
    return this.due().andWhere({ id }).getOne();
  }

  async forgetOld(): Promise<void> {
    const createdAt = Raw((column) => `${column} < now() - interval '${DAYS_KEPT} days'`);
    await this.deliveries.delete({ state: Not('pending'), createdAt });
  }

  private due(): SelectQueryBuilder<Delivery> {
    return this.deliveries
      .createQueryBuilder('delivery')
      .innerJoin(Webhook, 'webhook', 'webhook.id = delivery.webhookId AND webhook.disabledAt IS NULL')
      .where(`delivery.state = 'pending' AND delivery.nextAttemptAt <= now()`)
      .andWhere('NOT EXISTS (SELECT FROM users WHERE id = webhook.user_id AND disabled_at IS NOT NULL)')
      .andWhere(
        `NOT EXISTS (SELECT FROM closed_problems closed
         WHERE closed.user_id = webhook.user_id AND closed.problem_slug = delivery.problem_slug)`,
      );
  }

  /** One job of each webhook at a time, its oldest first, so that a slow receiver delays only itself. */
  private async addJobs(due: SelectQueryBuilder<Delivery>): Promise<void> {
    const oldest = due
      .distinctOn(['delivery.webhookId'])
      .orderBy('delivery.webhookId')
      .addOrderBy('delivery.createdAt');
    for (const { id, type, failures } of await oldest.getMany()) {
      const queue = this.broker.queue(DELIVERIES_QUEUE);
      // Its job is still pausing, but it has been asked for again.
      if ((await queue.getJobState(id)) === 'delayed') await queue.remove(id);
      await this.broker.add(DELIVERIES_QUEUE, { id, name: type, failures, maxFailures: MAX_FAILURES });
    }
  }
}
