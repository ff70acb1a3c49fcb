import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Exam } from '../exams/exam.entity.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { ProgressController } from './progress.controller.js';
import { ProgressService } from './progress.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Exam]), ProblemsModule],
  controllers: [ProgressController],
  providers: [ProgressService],
})
export class ProgressModule {}
