import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module.js';
import { SubmissionsModule } from '../submissions/submissions.module.js';
import { AuthoringController } from './authoring.controller.js';
import { AuthoringService } from './authoring.service.js';

@Module({
  imports: [ProblemsModule, SubmissionsModule],
  controllers: [AuthoringController],
  providers: [AuthoringService],
})
export class AuthoringModule {}
