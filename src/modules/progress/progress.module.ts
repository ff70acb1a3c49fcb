import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Exam } from '../exams/exam.entity.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { History } from './history.js';
import { ProgressController } from './progress.controller.js';
import { ProgressService } from './progress.service.js';
import { TracksController } from './tracks.controller.js';
import { TracksService } from './tracks.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Exam]), ProblemsModule],
  controllers: [ProgressController, TracksController],
  providers: [History, ProgressService, TracksService],
})
export class ProgressModule {}
