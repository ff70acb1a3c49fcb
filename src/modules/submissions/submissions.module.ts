import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { EventsService } from './events.service.js';
import { ResultsService } from './results.service.js';
import { SubmissionsController } from './submissions.controller.js';
import { SubmissionsService } from './submissions.service.js';

@Module({
  imports: [ProblemsModule, QueueModule],
  controllers: [SubmissionsController],
  providers: [EventsService, ResultsService, SubmissionsService],
  exports: [SubmissionsService],
})
export class SubmissionsModule {}
