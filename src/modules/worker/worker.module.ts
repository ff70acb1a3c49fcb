import { Module } from '@nestjs/common';
import { DataModule } from '../data/data.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { JobRunner } from './job-runner.js';
import { JobsModule } from './jobs.module.js';
import { LabKeeper } from './lab-keeper.js';
import { StatusServer } from './status-server.js';
import { WorkerPool } from './worker-pool.js';

@Module({
  imports: [DataModule, JobsModule, ProblemsModule, QueueModule, SubmissionsModule],
  providers: [JobRunner, LabKeeper, StatusServer, WorkerPool],
})
export class WorkerModule {
  constructor(readonly pool: WorkerPool) {}
}
