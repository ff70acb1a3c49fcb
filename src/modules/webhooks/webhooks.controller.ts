import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CurrentUser } from '../auth/access.js';
import type { User } from '../auth/user.entity.js';
import { Route } from '../common/route.js';
import { idSchema, type Page, pageQuery, type PageQuery } from '../common/schemas.js';
import { createdWebhookSchema, deliveryPageSchema, deliverySchema } from './webhook.schemas.js';
import { newWebhookSchema, webhookPageSchema, webhookSchema } from './webhook.schemas.js';
import type { CreatedWebhook, DeliveryView, NewWebhook, WebhookView } from './webhook.schemas.js';
import { WebhooksService } from './webhooks.service.js';

const Id = (name = 'id'): ParameterDecorator => Param(name, { schema: idSchema });

@ApiTags('Webhooks')
@Controller('webhooks')
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Post()
  @Route({ summary: 'Add a webhook', status: 201, returns: createdWebhookSchema, errors: [409] })
  create(@CurrentUser() user: User, @Body({ schema: newWebhookSchema }) body: NewWebhook): Promise<CreatedWebhook> {
    return this.webhooks.create(user, body);
  }

  @Get()
  @Route({ summary: 'List your webhooks', returns: webhookPageSchema })
  list(@CurrentUser() user: User): Promise<Page<WebhookView>> {
    return this.webhooks.list(user);
  }

  @Delete(':id')
  @Route({ summary: 'Delete a webhook and its log', errors: [404] })
  remove(@CurrentUser() user: User, @Id() id: string): Promise<void> {
    return this.webhooks.remove(user, id);
  }

  @Post(':id/enable')
  @Route({ summary: 'Turn on a webhook that a 410 has disabled', status: 200, returns: webhookSchema, errors: [404] })
  enable(@CurrentUser() user: User, @Id() id: string): Promise<WebhookView> {
    return this.webhooks.enable(user, id);
  }

  @Post(':id/ping')
  @Route({ summary: 'Send a test message', status: 202, returns: deliverySchema, errors: [404, 409, 429] })
  ping(@CurrentUser() user: User, @Id() id: string): Promise<DeliveryView> {
    return this.webhooks.ping(user, id);
  }

  @Get(':id/deliveries')
  @Route({ summary: 'Read the delivery log, newest first', returns: deliveryPageSchema, errors: [404] })
  deliveries(
    @CurrentUser() user: User,
    @Id() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<DeliveryView>> {
    return this.webhooks.deliveries(user, id, query);
  }

  @Post(':id/deliveries/:deliveryId/redeliver')
  @Route({ summary: 'Send a message again', status: 202, returns: deliverySchema, errors: [404, 409, 429] })
  redeliver(@CurrentUser() user: User, @Id() id: string, @Id('deliveryId') deliveryId: string): Promise<DeliveryView> {
    return this.webhooks.redeliver(user, id, deliveryId);
  }
}
