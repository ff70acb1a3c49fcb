import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { WebhooksModule } from '../webhooks/webhooks.module.js';
import { ExamEnding } from './exam-ending.js';
import { ExamStartService } from './exam-start.service.js';
import { ExamsController } from './exams.controller.js';
import { ExamsService } from './exams.service.js';
import { Papers } from './papers.js';
import { ReviewService } from './review.service.js';
import { SharedExamsController } from './shared-exams.controller.js';
import { SharedExamsService } from './shared-exams.service.js';
import { SharedResultsService } from './shared-results.service.js';
import { TasksService } from './tasks.service.js';

@Module({
  imports: [ProblemsModule, QueueModule, SubmissionsModule, WebhooksModule],
  controllers: [ExamsController, SharedExamsController],
  providers: [
    ExamEnding,
    ExamStartService,
    ExamsService,
    Papers,
    ReviewService,
    SharedExamsService,
    SharedResultsService,
    TasksService,
  ],
})
export class ExamsModule {}
