import { Module } from '@nestjs/common';
import { DataModule } from '../data/data.module.js';
import { BundledProblems } from './bundled-problems.js';
import { Embargo } from './embargo.js';
import { ProblemsService } from './problems.service.js';

@Module({
  imports: [DataModule],
  providers: [BundledProblems, Embargo, ProblemsService],
  exports: [Embargo, ProblemsService],
})
export class ProblemsModule {}
