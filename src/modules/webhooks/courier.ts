import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { log } from '../common/log.js';
import { Schedule } from '../common/schedule.js';
import { AddressGuard } from './address-guard.js';
import { payloadOf } from './outbox.js';
import { ANSWER_SECONDS, post } from './post.js';
import { signatureHeaders } from './signing.js';
import { Delivery, type DeliveryAttempt, Webhook } from './webhook.entity.js';

const POLL_MS = 1000;
const HOUR = 3600;
/** The pause after each failure, in seconds. After the last, the delivery has failed. */
const BACK_OFF = [5, 30, 300, HOUR / 2, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];
/** If the process dies during an attempt, another makes it again this much later. */
const LEASE_SECONDS = 2 * ANSWER_SECONDS;
const WEBHOOKS_AT_ONCE = 50;
const DELIVERIES_A_TURN = 20;
const ATTEMPTS_KEPT = 20;
const DAYS_KEPT = 30;
const GONE = 410;

const DUE = `
  deliveries d JOIN webhooks w ON w.id = d.webhook_id
  WHERE d.state = 'pending' AND d.next_attempt_at <= now()
    AND NOT EXISTS (SELECT FROM closed_problems c WHERE c.user_id = w.user_id AND c.problem_slug = d.problem_slug)`;

/** Sends what is due. Every process runs one, and each webhook has a line of its own, so a slow one delays no other. */
@Injectable()
export class Courier implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly lines = new Map<string, Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly database: DataSource,
    private readonly guard: AddressGuard,
    private readonly schedule: Schedule,
  ) {}

  onApplicationBootstrap(): void {
    this.schedule.every('send webhooks', POLL_MS, () => this.openLines());
    this.schedule.every('forget old deliveries', HOUR * 1000, () =>
      this.database.query(
        `DELETE FROM deliveries WHERE state <> 'pending' AND created_at < now() - interval '${DAYS_KEPT} days'`,
      ),
    );
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.lines.values());
  }

  private async openLines(): Promise<void> {
    const due = await this.database.query<{ id: string }[]>(
      `SELECT w.id FROM ${DUE} AND w.id <> ALL($1) GROUP BY w.id ORDER BY min(d.next_attempt_at) LIMIT $2`,
      [[...this.lines.keys()], WEBHOOKS_AT_ONCE - this.lines.size],
    );
    for (const { id } of due) {
      const line = this.serve(id)
        .catch((error: unknown) => log.warn({ err: error, webhookId: id }, 'Could not send a webhook'))
        .finally(() => this.lines.delete(id));
      this.lines.set(id, line);
    }
  }

  private async serve(webhookId: string): Promise<void> {
    const { manager } = this.database;
    for (let sent = 0; sent < DELIVERIES_A_TURN && !this.stopping.signal.aborted; sent++) {
      const [[claimed]] = await manager.query<[{ id: string }[]]>(
        `UPDATE deliveries SET next_attempt_at = now() + interval '${LEASE_SECONDS} seconds'
         WHERE id = (SELECT d.id FROM ${DUE} AND w.id = $1 ORDER BY d.created_at LIMIT 1 FOR UPDATE OF d SKIP LOCKED)
         RETURNING id`,
        [webhookId],
      );
      const delivery = claimed && (await manager.findOneBy(Delivery, { id: claimed.id }));
      const webhook = delivery && (await manager.findOneBy(Webhook, { id: webhookId }));
      if (!delivery || !webhook || !(await this.attempt(webhook, delivery))) return;
    }
  }

  /** True when the receiver took it. */
  private async attempt({ url, secret }: Webhook, delivery: Delivery): Promise<boolean> {
    const { signal } = this.stopping;
    const body = JSON.stringify(payloadOf(delivery));
    const headers = signatureHeaders(secret, delivery.id, body);
    const began = new Date();
    const outcome = await post({ url, headers, body }, { guard: this.guard, signal });
    if (outcome.status === null && signal.aborted) {
      await this.database.manager.update(Delivery, delivery.id, { nextAttemptAt: () => 'now()' });
    } else {
      await this.record(delivery, { at: began.toISOString(), ...outcome, milliseconds: Date.now() - began.getTime() });
    }
    return outcome.error === null;
  }

  private async record({ id, failures, attempts }: Delivery, attempt: DeliveryAttempt): Promise<void> {
    const isTaken = attempt.error === null;
    const pause = isTaken || attempt.status === GONE ? undefined : BACK_OFF[failures];
    await this.database.manager.update(Delivery, id, {
      state: isTaken ? 'delivered' : pause ? 'pending' : 'failed',
      failures: isTaken ? failures : failures + 1,
      attempts: [...attempts, attempt].slice(-ATTEMPTS_KEPT),
      nextAttemptAt: pause ? () => `now() + interval '${pause} seconds'` : null,
    });
  }
}
