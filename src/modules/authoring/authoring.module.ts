import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProblemVersion, StoredProblem } from '../problems/problem.entity.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { AuthoringController } from './authoring.controller.js';
import { AuthoringService } from './authoring.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ProblemVersion, StoredProblem]), ProblemsModule, SubmissionsModule],
  controllers: [AuthoringController],
  providers: [AuthoringService],
})
export class AuthoringModule {}
