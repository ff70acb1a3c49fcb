import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Consumer, QueueJob } from '../queue/backend.js';
import { Broker } from '../queue/broker.js';
import { AddressGuard } from './address-guard.js';
import { MAX_FAILURES, pauseAfterFailures } from './back-off.js';
import { DELIVERIES_QUEUE, Outbox, payloadOf } from './outbox.js';
import { post } from './post.js';
import { signatureHeaders } from './signing.js';
import { Delivery, type DeliveryAttempt, Webhook } from './webhook.entity.js';

const WEBHOOKS_AT_ONCE = 50;
const ATTEMPTS_KEPT = 20;
const GONE = 410;

/** Sends the deliveries that BullMQ hands it. Every process runs one. */
@Injectable()
export class Courier implements OnModuleDestroy {
  private readonly busyWebhooks = new Set<string>();
  private readonly stopping = new AbortController();
  private consumer?: Consumer;

  constructor(
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
    @InjectRepository(Delivery) private readonly deliveries: Repository<Delivery>,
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
    const state = await this.record(delivery, attempt);
    await this.outbox.dispatch(webhook.userId);
    if (state === 'pending') throw new Error('The receiver did not take the delivery.');
  }

  private async send({ url, secret }: Webhook, delivery: Delivery): Promise<DeliveryAttempt> {
    const body = JSON.stringify(payloadOf(delivery));
    const headers = signatureHeaders(secret, delivery.id, body);
    const began = new Date();
    const receipt = await post({ url, headers, body }, { guard: this.guard, signal: this.stopping.signal });
    return { at: began.toISOString(), ...receipt, milliseconds: Date.now() - began.getTime() };
  }

  private async record(delivery: Delivery, attempt: DeliveryAttempt): Promise<Delivery['state']> {
    const isTaken = attempt.error === null;
    const failures = delivery.failures + (isTaken ? 0 : 1);
    const isHopeless = attempt.status === GONE || failures >= MAX_FAILURES;
    const state = isTaken ? 'delivered' : isHopeless ? 'failed' : 'pending';
    await this.deliveries.update(delivery.id, {
      state,
      failures,
      attempts: [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT),
      nextAttemptAt: state === 'pending' ? () => `now() + interval '${pauseAfterFailures(failures)} seconds'` : null,
    });
    return state;
  }
}
