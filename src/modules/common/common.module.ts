import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Lifecycle } from './lifecycle.js';
import { Metrics } from './metrics.js';
import { RateLimit } from './rate-limit.entity.js';
import { RateLimiter } from './rate-limiter.js';
import { Schedule } from './schedule.js';
import { ServerSettings } from './server-settings.js';

const providers = [Lifecycle, Metrics, RateLimiter, Schedule, ServerSettings];

@Global()
@Module({ imports: [TypeOrmModule.forFeature([RateLimit])], providers, exports: providers })
export class CommonModule {}
