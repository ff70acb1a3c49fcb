import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module.js';
import { ClustersModule } from '../clusters/clusters.module.js';
import { ProblemsModule } from '../problems/problems.module.js';
import { AccountController } from './account.controller.js';
import { Erasure } from './erasure.js';
import { ExportService } from './export.service.js';

@Module({
  imports: [AuthModule, ClustersModule, ProblemsModule],
  controllers: [AccountController],
  providers: [Erasure, ExportService],
})
export class AccountModule {}
