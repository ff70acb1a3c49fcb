import { BadRequestException, ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import type { Page, PageQuery } from '../common/schemas.js';
import { lock } from '../database/lock.js';
import { type Closed, Embargo } from '../problems/embargo.js';
import { AddressGuard } from './address-guard.js';
import { Outbox, payloadOf } from './outbox.js';
import { newSecret } from './signing.js';
import { Delivery, EVENTS, Webhook } from './webhook.entity.js';
import type { CreatedWebhook, DeliveryView, NewWebhook, WebhookView } from './webhook.schemas.js';

const MAX_WEBHOOKS = 10;
const ON_REQUEST: Rate = { what: 'pings and redeliveries in a minute', limit: 30, seconds: 60 };

const toView = ({ id, url, events, disabledAt, createdAt }: Webhook): WebhookView => ({
  id,
  url,
  events,
  disabledAt: disabledAt?.toISOString() ?? null,
  createdAt: createdAt.toISOString(),
});

function assertEnabled({ id, disabledAt }: Webhook): void {
  if (!disabledAt) return;
  throw new ConflictException(
    `This webhook is off, since its receiver answered 410. POST /webhooks/${id}/enable turns it on.`,
  );
}

function toDeliveryView(delivery: Delivery, closed: Closed): DeliveryView {
  const { id, type, state, problemSlug, attempts, nextAttemptAt, createdAt } = delivery;
  const isClosed = problemSlug !== null && closed.problems.has(problemSlug);
  return {
    id,
    type,
    state: isClosed && state === 'pending' ? 'held' : state,
    payload: isClosed ? null : payloadOf(delivery),
    attempts,
    nextAttemptAt: isClosed ? null : (nextAttemptAt?.toISOString() ?? null),
    createdAt: createdAt.toISOString(),
  };
}

@Injectable()
export class WebhooksService {
  constructor(
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
    private readonly outbox: Outbox,
    private readonly guard: AddressGuard,
    private readonly embargo: Embargo,
    private readonly limiter: RateLimiter,
  ) {}

  create(user: User, { url, events = [...EVENTS] }: NewWebhook): Promise<CreatedWebhook> {
    const target = new URL(url);
    if (target.username || target.password) {
      throw new BadRequestException('The address must not hold a name or password. Check the signature instead.');
    }
    const refusal = this.guard.refusal(target);
    if (refusal) throw new BadRequestException(refusal);
    return this.webhooks.manager.transaction(async (manager) => {
      await lock(manager, `webhooks of ${user.id}`);
      if ((await manager.countBy(Webhook, { userId: user.id })) >= MAX_WEBHOOKS) {
        throw new ConflictException(`You have ${MAX_WEBHOOKS} webhooks, which is the limit. Delete one first.`);
      }
      const fields = { userId: user.id, url: target.href, events: [...new Set(events)], secret: newSecret() };
      const webhook = await manager.save(manager.create(Webhook, fields));
      return { ...toView(webhook), secret: webhook.secret };
    });
  }

  async list(user: User): Promise<Page<WebhookView>> {
    const found = await this.webhooks.find({ where: { userId: user.id }, order: { createdAt: 'ASC' } });
    return { items: found.map(toView), total: found.length };
  }

  async remove(user: User, id: string): Promise<void> {
    await this.withOwn(user, id, (manager) => manager.delete(Webhook, id));
  }

  async enable(user: User, id: string): Promise<WebhookView> {
    const webhook = await this.withOwn(user, id, (manager, found) =>
      manager.save(Object.assign(found, { disabledAt: null })),
    );
    await this.outbox.dispatch(user.id);
    return toView(webhook);
  }

  async deliveries(user: User, webhookId: string, { limit, offset }: PageQuery): Promise<Page<DeliveryView>> {
    const [found, total] = await this.withOwn(user, webhookId, (manager) =>
      manager.findAndCount(Delivery, { where: { webhookId }, order: { createdAt: 'DESC' }, take: limit, skip: offset }),
    );
    const closed = await this.embargo.of(user.id);
    return { items: found.map((delivery) => toDeliveryView(delivery, closed)), total };
  }

  async ping(user: User, webhookId: string): Promise<DeliveryView> {
    const delivery = await this.withOwn(user, webhookId, async (manager, webhook) => {
      assertEnabled(webhook);
      await this.limiter.take(ON_REQUEST, user.id, manager);
      const { id } = await manager.save(manager.create(Delivery, { webhookId, type: 'ping', data: { webhookId } }));
      return manager.findOneByOrFail(Delivery, { id });
    });
    await this.outbox.dispatch(user.id);
    return toDeliveryView(delivery, await this.embargo.of(user.id));
  }

  async redeliver(user: User, webhookId: string, id: string): Promise<DeliveryView> {
    const delivery = await this.withOwn(user, webhookId, async (manager, webhook) => {
      assertEnabled(webhook);
      await this.limiter.take(ON_REQUEST, user.id, manager);
      await manager.update(
        Delivery,
        { id, webhookId },
        { state: 'pending', failures: 0, nextAttemptAt: () => 'now()' },
      );
      return manager.findOneBy(Delivery, { id, webhookId });
    });
    if (!delivery) throw new NotFoundException(`This webhook has no delivery ${id}.`);
    await this.outbox.dispatch(user.id);
    return toDeliveryView(delivery, await this.embargo.of(user.id));
  }

  /** The webhook cannot be deleted by another request while `work` runs. */
  private withOwn<Result>(
    user: User,
    id: string,
    work: (manager: EntityManager, webhook: Webhook) => Promise<Result>,
  ): Promise<Result> {
    return this.webhooks.manager.transaction(async (manager) => {
      const where = { id, userId: user.id };
      const webhook = await manager.findOne(Webhook, { where, lock: { mode: 'for_no_key_update' } });
      if (!webhook) throw new NotFoundException(`You have no webhook ${id}.`);
      return work(manager, webhook);
    });
  }
}
