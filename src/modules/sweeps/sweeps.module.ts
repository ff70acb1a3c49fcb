import { Module } from '@nestjs/common';
import { ClustersModule } from '../clusters/clusters.module.js';
import { ExamsModule } from '../exams/exams.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { WebhooksModule } from '../webhooks/webhooks.module.js';
import { Sweeps } from './sweeps.js';

@Module({ imports: [ClustersModule, ExamsModule, QueueModule, SubmissionsModule, WebhooksModule], providers: [Sweeps] })
export class SweepsModule {}
