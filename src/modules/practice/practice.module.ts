import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { StorageModule } from '../storage/storage.module.js';
import { CatalogueController } from './catalogue.controller.js';
import { CatalogueService } from './catalogue.service.js';
import { PracticeController } from './practice.controller.js';
import { Practice } from './practice.entity.js';
import { PracticeService } from './practice.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Practice]), ProblemsModule, QueueModule, StorageModule],
  controllers: [CatalogueController, PracticeController],
  providers: [CatalogueService, PracticeService],
})
export class PracticeModule {}
