import { Module } from '@nestjs/common';
import { ProblemsModule } from '../problems/problems.module.js';
import { ProgressController } from './progress.controller.js';
import { ProgressService } from './progress.service.js';

@Module({ imports: [ProblemsModule], controllers: [ProgressController], providers: [ProgressService] })
export class ProgressModule {}
