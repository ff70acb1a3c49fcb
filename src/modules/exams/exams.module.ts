import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { User } from '../auth/user.entity.js';
import { ClustersModule } from '../clusters/clusters.module.js';
import { DataModule } from '../data/data.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { StorageModule } from '../storage/storage.module.js';
import { Submission } from '../submissions/submission.entity.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { WebhooksModule } from '../webhooks/webhooks.module.js';
import { Exam, ExamTask } from './exam.entity.js';
import { Papers } from './papers.js';
import { MarkingController } from './setting/marking.controller.js';
import { MarkingService } from './setting/marking.service.js';
import { ResitsService } from './setting/resits.service.js';
import { SharedExamsController } from './setting/shared-exams.controller.js';
import { SharedExamsService } from './setting/shared-exams.service.js';
import { SharedResultsService } from './setting/shared-results.service.js';
import { SharedExamFinder } from './shared-exam-finder.js';
import { HeldExam, SharedExam, TimeGrant } from './shared-exam.entity.js';
import { ExamClusters } from './sitting/exam-clusters.js';
import { ExamEnding } from './sitting/exam-ending.js';
import { ExamStartService } from './sitting/exam-start.service.js';
import { ExamsController } from './sitting/exams.controller.js';
import { ExamsService } from './sitting/exams.service.js';
import { NotepadService } from './sitting/notepad.service.js';
import { ReviewService } from './sitting/review.service.js';
import { TasksService } from './sitting/tasks.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Exam, ExamTask, HeldExam, SharedExam, Submission, TimeGrant, User]),
    ClustersModule,
    DataModule,
    ProblemsModule,
    QueueModule,
    StorageModule,
    SubmissionsModule,
    WebhooksModule,
  ],
  controllers: [ExamsController, SharedExamsController, MarkingController],
  providers: [
    ExamClusters,
    ExamEnding,
    ExamStartService,
    ExamsService,
    MarkingService,
    NotepadService,
    Papers,
    ResitsService,
    ReviewService,
    SharedExamFinder,
    SharedExamsService,
    SharedResultsService,
    TasksService,
  ],
  exports: [ExamClusters, ExamEnding],
})
export class ExamsModule {}
