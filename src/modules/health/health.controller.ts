import { Controller, Get, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Registry } from 'prom-client';
import { Public, Roles } from '../auth/access.js';
import { Route } from '../common/route.js';
import { type Health, healthSchema, type Info, infoSchema, type Readiness, readinessSchema } from './health.schemas.js';
import { HealthService } from './health.service.js';

@ApiTags('Server')
@Controller()
export class HealthController {
  constructor(private readonly service: HealthService) {}

  @Get('health')
  @Public()
  @Route({ summary: '200 once submissions are accepted', returns: healthSchema, errors: [503] })
  health(): Promise<Health> {
    return this.service.health();
  }

  @Get('ready')
  @Public()
  @Route({
    summary: '200 when the database, the queue and a worker are ready',
    returns: readinessSchema,
    errors: [503],
  })
  ready(): Promise<Readiness> {
    return this.service.readiness();
  }

  @Get('info')
  @Public()
  @Route({ summary: 'What a client may want to know before signing in', returns: infoSchema })
  info(): Promise<Info> {
    return this.service.info();
  }

  @Get('metrics')
  @Roles('admin')
  @Route({ summary: 'Prometheus metrics', produces: 'text/plain', errors: [403] })
  async metrics(@Res() response: Response): Promise<void> {
    const text = await this.service.metrics();
    response.type(Registry.PROMETHEUS_CONTENT_TYPE).send(text);
  }
}
