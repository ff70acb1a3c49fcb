import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module.js';
import { QueueModule } from '../queue/queue.module.js';
import { CatalogueService } from './catalogue.service.js';
import { PracticeService } from './practice.service.js';
import { ProblemsController } from './problems.controller.js';

@Module({
  imports: [ProblemsModule, QueueModule],
  controllers: [ProblemsController],
  providers: [CatalogueService, PracticeService],
})
export class PracticeModule {}
