import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { QueueModule } from '../queue/queue.module.js';
import { Submission } from '../submissions/submission.entity.js';
import { HealthController } from './health.controller.js';
import { HealthService } from './health.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Submission]), QueueModule],
  controllers: [HealthController],
  providers: [HealthService],
})
export class HealthModule {}
