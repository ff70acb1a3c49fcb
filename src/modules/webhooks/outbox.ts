import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { SubmissionHooks } from '../queue/submission-hooks.js';
import type { Delivery, EventType } from './webhook.entity.js';
import type { Payload } from './webhook.schemas.js';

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

/** Stores an event in the transaction that makes it true, so that no crash can lose it or invent it. */
@Injectable()
export class Outbox {
  constructor(hooks: SubmissionHooks) {
    hooks.onGraded((manager, { id, userId, problemSlug, verdict, failedChecks, examId, taskNumber }) =>
      this.add(manager, {
        type: 'submission.graded',
        userIds: [userId],
        problemSlug,
        data: { id, problem: problemSlug, verdict, failedChecks, examId, taskNumber },
      }),
    );
  }

  async add(manager: EntityManager, { type, userIds, data, problemSlug }: OutgoingEvent): Promise<void> {
    // The lock skips a webhook that is being deleted, which would otherwise fail the caller's transaction.
    await manager.query(
      `INSERT INTO deliveries (webhook_id, type, data, problem_slug)
       SELECT id, $1, $2, $3 FROM webhooks WHERE user_id = ANY($4) AND $1 = ANY(events) FOR KEY SHARE`,
      [type, JSON.stringify(data), problemSlug, userIds],
    );
  }
}
