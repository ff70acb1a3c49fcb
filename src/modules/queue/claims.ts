import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Report, Scratch, Verification } from '../../judge/types.js';
import { Notifications } from '../database/notifications.js';
import { settleVersion } from '../problems/versions.js';
import { SubmissionHooks } from './submission-hooks.js';
import { type State, Submission, topicOf } from '../submissions/submission.entity.js';

export const LEASE_SECONDS = 10;
export const CANCEL_TOPIC = 'cancel';
const MAX_FAULTS = 5;
const MAX_BACK_OFF_SECONDS = 30;
/** How long work is left for the free worker that holds its owner's lab, which may have died unnoticed. */
const AFFINITY_SECONDS = 2;
const UNIQUE_VIOLATION = '23505';

/** One worker's right to one submission, for as long as it renews the lease. */
export interface Claim {
  id: string;
  attempt: number;
}

export type Outcome = { report: Report } | { scratch: Scratch } | { verification: Verification };

/** A learner goes to the back of the line each time one of their jobs ends, so nobody starves behind a long batch. */
export const TURN = `greatest(s.created_at, (SELECT max(finished_at) FROM submissions WHERE user_id = s.user_id))`;

const HELD = `id = $1 AND attempt = $2 AND state = 'running'`;

const CLAIM_NEXT = `
  WITH free AS (
    SELECT w.id, w.owners FROM workers w
    WHERE w.state = 'ready' AND w.alive_until > now()
      AND w.slots > (SELECT count(*) FROM submissions WHERE state = 'running' AND worker_id = w.id)
  ), next AS (
    SELECT s.id FROM submissions s
    WHERE s.state = 'queued' AND s.not_before <= clock_timestamp()
      AND NOT EXISTS (SELECT FROM submissions WHERE state = 'running' AND user_id = s.user_id)
      AND (s.user_id::text = ANY($2)
        OR NOT EXISTS (SELECT FROM free WHERE id <> $1 AND s.user_id::text = ANY(owners))
        OR ${TURN} < now() - interval '${AFFINITY_SECONDS} seconds')
    ORDER BY s.exam_id IS NULL, ${TURN}, s.created_at
    LIMIT 1 FOR UPDATE OF s SKIP LOCKED
  ), claimed AS (
    UPDATE submissions SET state = 'running', attempt = attempt + 1, worker_id = $1, claimed_at = clock_timestamp(),
      lease_until = now() + interval '${LEASE_SECONDS} seconds'
    WHERE id = (SELECT id FROM next) RETURNING id, attempt
  ) SELECT * FROM claimed`;

const GIVES_UP = `faults + 1 >= ${MAX_FAULTS} AND NOT (kind = 'submission' AND exam_id IS NOT NULL)`;

const AFTER_FAULT = `
  state = CASE WHEN ${GIVES_UP} THEN 'faulted' ELSE 'queued' END,
  finished_at = CASE WHEN ${GIVES_UP} THEN clock_timestamp() END,
  not_before = now() + make_interval(secs => least(2 ^ least(faults, 10) - 1, ${MAX_BACK_OFF_SECONDS})),
  faults = faults + 1, started_at = NULL`;

interface Changed {
  id: string;
  state: State;
  kind: Submission['kind'];
  versionId: string;
}

/** Every step that a submission takes between `queued` and its end. Each is fenced by the claim's attempt. */
@Injectable()
export class Claims {
  constructor(
    private readonly database: DataSource,
    private readonly notifications: Notifications,
    private readonly hooks: SubmissionHooks,
  ) {}

  /** Exam work first, then learners in turn, and one job at a time for each. `owners` have a lab on this worker. */
  async next(workerId: string, owners: string[]): Promise<Claim | undefined> {
    try {
      return (await this.database.query<Claim[]>(CLAIM_NEXT, [workerId, owners]))[0];
    } catch (error) {
      // Another worker claimed a job of the same learner in the same instant.
      if ((error as { code?: string }).code === UNIQUE_VIOLATION) return this.next(workerId, owners);
      throw error;
    }
  }

  /** False when the claim is lost: the submission was cancelled, or given to another worker. */
  async renew({ id, attempt }: Claim): Promise<boolean> {
    const [, count] = await this.database.query<[unknown, number]>(
      `UPDATE submissions SET lease_until = now() + interval '${LEASE_SECONDS} seconds' WHERE ${HELD}`,
      [id, attempt],
    );
    return count > 0;
  }

  async start({ id, attempt }: Claim): Promise<void> {
    await this.change(this.database.manager, 'started_at = clock_timestamp()', HELD, [id, attempt]);
  }

  /** False when the claim is lost, and then nothing is stored. */
  finish({ id, attempt }: Claim, outcome: Outcome): Promise<boolean> {
    const report = 'report' in outcome ? outcome.report : undefined;
    const scratch = 'scratch' in outcome ? outcome.scratch : undefined;
    const failed = new Set(report?.checks.filter(({ status }) => status === 'failed').map(({ check }) => check));
    return this.database.transaction(async (manager) => {
      const [done] = await this.change(
        manager,
        `state = 'done', finished_at = clock_timestamp(), verdict = $3, failed_checks = $4, report = $5, scratch = $6`,
        HELD,
        [id, attempt, report?.verdict, [...failed], JSON.stringify(report), JSON.stringify(scratch)],
      );
      if (!done) return false;
      if ('verification' in outcome) await settleVersion(manager, done.versionId, outcome.verification);
      if (report) await this.hooks.graded(manager, await manager.findOneByOrFail(Submission, { id }));
      return true;
    });
  }

  /** For a worker that is stopping: back into the queue, with nothing counted against the submission. */
  async release({ id, attempt }: Claim): Promise<void> {
    await this.change(this.database.manager, `state = 'queued', started_at = NULL`, HELD, [id, attempt]);
  }

  async fault({ id, attempt }: Claim): Promise<void> {
    await this.faultWhere(HELD, [id, attempt]);
  }

  /** Takes work back from workers that stopped renewing their lease, and returns its ids. */
  expire(): Promise<string[]> {
    return this.faultWhere(`state = 'running' AND lease_until < now()`, []);
  }

  /** False when it had ended already. */
  async cancel(id: string): Promise<boolean> {
    const set = `state = 'cancelled', finished_at = clock_timestamp()`;
    const changed = await this.change(this.database.manager, set, `id = $1 AND state IN ('queued', 'running')`, [id]);
    if (changed.length) await this.notifications.send(CANCEL_TOPIC, id);
    return changed.length > 0;
  }

  private faultWhere(where: string, values: unknown[]): Promise<string[]> {
    return this.database.transaction(async (manager) => {
      const changed = await this.change(manager, AFTER_FAULT, where, values);
      for (const { kind, state, versionId } of changed) {
        if (kind !== 'verification' || state !== 'faulted') continue;
        const findings = ['The platform failed while verifying this version. Push it again.'];
        await settleVersion(manager, versionId, { proven: false, findings, warnings: [] });
      }
      return changed.map(({ id }) => id);
    });
  }

  private async change(manager: EntityManager, set: string, where: string, values: unknown[]): Promise<Changed[]> {
    const [changed] = await manager.query<[Changed[]]>(
      `UPDATE submissions SET ${set} WHERE ${where} RETURNING id, state, kind, problem_version_id AS "versionId"`,
      values,
    );
    for (const { id } of changed) await this.notifications.send(topicOf(id), '', manager);
    return changed;
  }
}
