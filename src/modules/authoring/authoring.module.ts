import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataModule } from '../data/data.module.js';
import { ProblemVersion, StoredProblem } from '../problems/problem.entity.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { AuthoringController } from './authoring.controller.js';
import { AuthoringService } from './authoring.service.js';
import { PreviewService } from './preview.service.js';
import { WorkbenchController } from './workbench.controller.js';

@Module({
  imports: [TypeOrmModule.forFeature([ProblemVersion, StoredProblem]), DataModule, ProblemsModule, SubmissionsModule],
  controllers: [AuthoringController, WorkbenchController],
  providers: [AuthoringService, PreviewService],
})
export class AuthoringModule {}
