import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Repository } from 'typeorm';
import type { Consumer, QueueJob } from '../queue/backend.js';
import { Broker } from '../queue/broker.js';
import { AddressGuard } from './address-guard.js';
import { MAX_FAILURES, pauseAfterFailures, pauseAskedFor } from './back-off.js';
import { DELIVERIES_QUEUE, Outbox, payloadOf } from './outbox.js';
import { post, type Receipt } from './post.js';
import { signatureHeaders } from './signing.js';
import { Delivery, type DeliveryAttempt, Webhook } from './webhook.entity.js';

const WEBHOOKS_AT_ONCE = 50;
const ATTEMPTS_KEPT = 20;
const GONE = 410;

type AttemptWithReceipt = DeliveryAttempt & Receipt;

/** A receiver that asks for a pause asks it for all the messages that wait for it. */
async function postpone(manager: EntityManager, webhookId: string, seconds: number): Promise<void> {
  const nextAttemptAt = (): string => `greatest(next_attempt_at, now() + interval '${seconds} seconds')`;
  await manager.update(Delivery, { webhookId, state: 'pending' }, { nextAttemptAt });
}

/** Sends the deliveries that BullMQ hands it. Every process runs one. */
@Injectable()
export class Courier implements OnModuleDestroy {
  private readonly busyWebhooks = new Set<string>();
  private readonly stopping = new AbortController();
  private consumer?: Consumer;

  constructor(
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
    private readonly outbox: Outbox,
    private readonly guard: AddressGuard,
    private readonly broker: Broker,
  ) {}

  start(): void {
    this.consumer = this.broker.consume(DELIVERIES_QUEUE, (job) => this.deliver(job), {
      concurrency: WEBHOOKS_AT_ONCE,
      pauseAfter: pauseAfterFailures,
    });
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    if (this.consumer) await this.broker.close(this.consumer);
  }

  /** A job may end with its delivery still due, which then gets another in its turn. */
  private async deliver({ id = '' }: QueueJob): Promise<void> {
    const delivery = await this.outbox.findIfDue(id);
    const webhook = delivery && (await this.webhooks.findOneBy({ id: delivery.webhookId }));
    // Retries for a receiver that hangs must not take up the places of all the others.
    if (!delivery || !webhook || this.busyWebhooks.has(webhook.id)) return;
    this.busyWebhooks.add(webhook.id);
    const attempt = await this.send(webhook, delivery).finally(() => this.busyWebhooks.delete(webhook.id));
    if (attempt.status === null && this.stopping.signal.aborted) return;
    const state = await this.webhooks.manager.transaction((manager) => this.record(manager, delivery, attempt));
    await this.outbox.dispatch(webhook.userId);
    if (state === 'pending') throw new Error('The receiver did not take the delivery.');
  }

  private async send({ url, secret }: Webhook, delivery: Delivery): Promise<AttemptWithReceipt> {
    const body = JSON.stringify(payloadOf(delivery));
    const headers = signatureHeaders(secret, delivery.id, body);
    const began = new Date();
    const receipt = await post({ url, headers, body }, { guard: this.guard, signal: this.stopping.signal });
    return { at: began.toISOString(), ...receipt, milliseconds: Date.now() - began.getTime() };
  }

  private async record(
    manager: EntityManager,
    delivery: Delivery,
    { retryAfter, ...attempt }: AttemptWithReceipt,
  ): Promise<Delivery['state']> {
    // The webhook is locked before its deliveries, as in a request of its owner's.
    await manager.findOne(Webhook, { where: { id: delivery.webhookId }, lock: { mode: 'for_no_key_update' } });
    if (attempt.status === GONE) await manager.update(Webhook, delivery.webhookId, { disabledAt: () => 'now()' });
    const isTaken = attempt.error === null;
    const failures = delivery.failures + (isTaken ? 0 : 1);
    const isHopeless = attempt.status === GONE || failures >= MAX_FAILURES;
    const state = isTaken ? 'delivered' : isHopeless ? 'failed' : 'pending';
    await manager.update(Delivery, delivery.id, {
      state,
      failures,
      attempts: [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT),
      nextAttemptAt: state === 'pending' ? () => `now() + interval '${pauseAfterFailures(failures)} seconds'` : null,
    });
    const pause = pauseAskedFor(retryAfter);
    if (pause > 0) await postpone(manager, delivery.webhookId, pause);
    return state;
  }
}
