import { Module } from '@nestjs/common';
import { ClustersModule } from '../clusters/clusters.module.js';
import { DataModule } from '../data/data.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { ClusterAnswers } from './clusters/answers.js';
import { CellRunner } from './clusters/cell-runner.js';
import { Furnisher } from './clusters/furnisher.js';
import { ClusterHost } from './clusters/host.js';
import { TaskEditions } from './clusters/task-editions.js';
import { ClusterWarden } from './clusters/warden.js';
import { JobRunner } from './job-runner.js';
import { JobsModule } from './jobs.module.js';
import { LabKeeper } from './lab-keeper.js';
import { StatusServer } from './status-server.js';
import { WorkerPool } from './worker-pool.js';

@Module({
  imports: [ClustersModule, DataModule, JobsModule, ProblemsModule, QueueModule, SubmissionsModule],
  providers: [
    CellRunner,
    ClusterAnswers,
    ClusterHost,
    ClusterWarden,
    Furnisher,
    JobRunner,
    LabKeeper,
    StatusServer,
    TaskEditions,
    WorkerPool,
  ],
})
export class WorkerModule {
  constructor(readonly pool: WorkerPool) {}
}
