import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataModule } from '../data/data.module.js';
import { BundledProblems } from './bundled-problems.js';
import { ClosedTask } from './closed-task.entity.js';
import { Embargo } from './embargo.js';
import { ProblemVersion, StoredProblem } from './problem.entity.js';
import { ProblemsService } from './problems.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ClosedTask, ProblemVersion, StoredProblem]), DataModule],
  providers: [BundledProblems, Embargo, ProblemsService],
  exports: [Embargo, ProblemsService],
})
export class ProblemsModule {}
