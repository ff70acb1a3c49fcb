import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ExamsModule } from '../exams/exams.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { Submission } from '../submissions/submission.entity.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { WebhooksModule } from '../webhooks/webhooks.module.js';
import { Completion } from './completion.js';
import { JobHandler } from './job-handler.js';
import { Slots } from './slots.js';

/** The half of a worker that needs no lab: it takes jobs and ends them. */
@Module({
  imports: [TypeOrmModule.forFeature([Submission]), ExamsModule, QueueModule, SubmissionsModule, WebhooksModule],
  providers: [Completion, JobHandler, Slots],
  exports: [Slots],
})
export class JobsModule {}
