import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { AuthModule } from './auth/auth.module.js';
import { AuthoringModule } from './authoring/authoring.module.js';
import { CommonModule } from './common/common.module.js';
import type { Database } from './database/database.js';
import { DatabaseModule } from './database/database.module.js';
import { featureModules } from './features.js';
import { HealthModule } from './health/health.module.js';
import { PracticeModule } from './practice/practice.module.js';
import { SubmissionsModule } from './submissions/submissions.module.js';
import { SweepsModule } from './sweeps/sweeps.module.js';

/** The API and the worker are built from the same providers. Only one listens, and only the other has labs. */
@Module({
  imports: [
    CommonModule,
    AuthModule,
    PracticeModule,
    SubmissionsModule,
    AuthoringModule,
    ...featureModules,
    SweepsModule,
    HealthModule,
  ],
})
export class AppModule {
  static forRoot(database: () => Promise<Database>, ...extra: Type[]): DynamicModule {
    return { module: AppModule, imports: [DatabaseModule.forRoot(database), ...extra] };
  }
}
