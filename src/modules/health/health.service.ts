import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import { Lifecycle } from '../common/lifecycle.js';
import { Metrics } from '../common/metrics.js';
import { ServerSettings } from '../common/server-settings.js';
import { version } from '../common/version.js';
import { Tickets } from '../queue/tickets.js';
import { Workers } from '../queue/workers.js';
import type { Health, Info, Readiness } from './health.schemas.js';

@Injectable()
export class HealthService {
  constructor(
    private readonly database: DataSource,
    private readonly tickets: Tickets,
    private readonly workers: Workers,
    private readonly lifecycle: Lifecycle,
    private readonly settings: ServerSettings,
    private readonly ownMetrics: Metrics,
  ) {}

  /** Accepting a submission takes the database and nothing else. */
  async health(): Promise<Health> {
    await this.database.query('SELECT').catch(() => {
      throw new ServiceUnavailableException('The database is unreachable.');
    });
    return { status: 'ok' };
  }

  async readiness(): Promise<Readiness> {
    if (this.lifecycle.draining) throw new ServiceUnavailableException('The server is shutting down.');
    await this.health();
    if (!(await this.tickets.isReachable().catch(() => false))) {
      throw new ServiceUnavailableException(`The queue (${this.tickets.backend}) is unreachable.`);
    }
    const states = (await this.workers.alive()).map(({ state }) => state);
    const workers = states.filter((state) => state === 'ready').length;
    if (!workers)
      throw new ServiceUnavailableException(`No worker is ready (${states.join(', ') || 'none is running'}).`);
    return { status: 'ready', queue: this.tickets.backend, workers };
  }

  async info(): Promise<Info> {
    const states = new Set((await this.workers.alive()).map(({ state }) => state));
    const spark = states.has('ready') ? 'ready' : states.has('starting') ? 'warming' : 'unavailable';
    return { version, registrationOpen: this.settings.registrationOpen, spark, time: new Date().toISOString() };
  }

  /** This process's own metrics, then those of the whole installation, which every API process gives alike. */
  async metrics(): Promise<string> {
    const registry = new Registry();
    const gauge = (name: string, help: string, counts: Record<string, number>): void => {
      const metric = new Gauge({ name: `sparring_${name}`, help, labelNames: ['state'], registers: [registry] });
      for (const [state, count] of Object.entries(counts)) metric.set({ state }, count);
    };
    const workers = { starting: 0, ready: 0, failing: 0, draining: 0 };
    const labs = { starting: 0, spare: 0, idle: 0, busy: 0 };
    for (const worker of await this.workers.alive()) {
      workers[worker.state]++;
      for (const state of Object.keys(labs) as (keyof typeof labs)[]) labs[state] += worker.labs[state];
    }
    const [{ oldest, ...jobs }] = await this.database.query<[{ queued: number; running: number; oldest: number }]>(
      `SELECT count(*)::int AS queued, (SELECT count(*)::int FROM submissions WHERE state = 'running') AS running,
              coalesce(extract(epoch FROM now() - min(created_at)), 0)::float AS oldest
       FROM submissions WHERE state = 'queued'`,
    );
    gauge('workers', 'Workers that are alive.', workers);
    gauge('labs', 'Labs on all workers.', labs);
    gauge('jobs', 'Submissions, runs and verifications that have not ended.', jobs);
    gauge('oldest_job_seconds', 'Age of the job that has waited longest.', { queued: oldest });
    return Registry.merge([this.ownMetrics.registry, registry]).metrics();
  }
}
