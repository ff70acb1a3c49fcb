import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Broker } from './broker.js';
import { LabQueues } from './lab-queues.js';
import { WorkerStatus } from './worker.entity.js';
import { Workers } from './workers.js';

const providers = [Broker, LabQueues, Workers];

@Module({ imports: [TypeOrmModule.forFeature([WorkerStatus])], providers, exports: providers })
export class QueueModule {}
