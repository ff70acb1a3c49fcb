import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { textSetting } from '../../settings.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { AddressGuard, ALLOW_SETTING } from './address-guard.js';
import { Courier } from './courier.js';
import { Outbox } from './outbox.js';
import { Delivery, Webhook } from './webhook.entity.js';
import { WebhooksController } from './webhooks.controller.js';
import { WebhooksService } from './webhooks.service.js';

const guard = { provide: AddressGuard, useFactory: () => new AddressGuard(textSetting(ALLOW_SETTING)) };

@Module({
  imports: [TypeOrmModule.forFeature([Delivery, Webhook]), ProblemsModule, QueueModule],
  controllers: [WebhooksController],
  providers: [guard, Courier, Outbox, WebhooksService],
  exports: [Outbox],
})
export class WebhooksModule {}
