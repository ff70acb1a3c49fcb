import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClustersModule } from '../clusters/clusters.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { StorageModule } from '../storage/storage.module.js';
import { Attempts } from './attempts.js';
import { Dispatcher } from './dispatcher.js';
import { EventsService } from './events.service.js';
import { OutputBatch } from './live-output.entity.js';
import { LiveOutput } from './live-output.js';
import { Positions } from './positions.js';
import { ResultsService } from './results.service.js';
import { Submission } from './submission.entity.js';
import { SubmissionsController } from './submissions.controller.js';
import { SubmissionsService } from './submissions.service.js';

const shared = [Attempts, Dispatcher, LiveOutput, SubmissionsService];

@Module({
  imports: [
    TypeOrmModule.forFeature([OutputBatch, Submission]),
    ClustersModule,
    ProblemsModule,
    QueueModule,
    StorageModule,
  ],
  controllers: [SubmissionsController],
  providers: [...shared, EventsService, Positions, ResultsService],
  exports: [...shared, ResultsService],
})
export class SubmissionsModule {}
