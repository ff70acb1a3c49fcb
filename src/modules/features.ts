import type { Type } from '@nestjs/common';
import { AccountModule } from './account/account.module.js';
import { ClassesModule } from './classes/classes.module.js';
import { ExamsModule } from './exams/exams.module.js';
import { PlaygroundModule } from './playground/playground.module.js';
import { ProgressModule } from './progress/progress.module.js';
import { WebhooksModule } from './webhooks/webhooks.module.js';

/** The modules that build on problems and submissions. */
export const featureModules: Type[] = [
  AccountModule,
  ClassesModule,
  ExamsModule,
  PlaygroundModule,
  ProgressModule,
  WebhooksModule,
];
