import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Gauge, Registry } from 'prom-client';
import { Repository } from 'typeorm';
import { Lifecycle } from '../common/lifecycle.js';
import { Metrics } from '../common/metrics.js';
import { ServerSettings } from '../common/server-settings.js';
import { version } from '../common/version.js';
import { Broker } from '../queue/broker.js';
import { LabQueues } from '../queue/lab-queues.js';
import { Workers } from '../queue/workers.js';
import { Submission } from '../submissions/submission.entity.js';
import type { Health, Info, Readiness } from './health.schemas.js';

@Injectable()
export class HealthService {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly broker: Broker,
    private readonly queues: LabQueues,
    private readonly workers: Workers,
    private readonly lifecycle: Lifecycle,
    private readonly settings: ServerSettings,
    private readonly ownMetrics: Metrics,
  ) {}

  /** Accepting a submission takes the database and nothing else. */
  async health(): Promise<Health> {
    await this.submissions.query('SELECT').catch(() => {
      throw new ServiceUnavailableException('The database is unreachable.');
    });
    return { status: 'ok' };
  }

  async readiness(): Promise<Readiness> {
    if (this.lifecycle.draining) throw new ServiceUnavailableException('The server is shutting down.');
    await this.health();
    if (!(await this.queues.isReachable())) {
      throw new ServiceUnavailableException(`The queue (${this.broker.backendName}) is unreachable.`);
    }
    const states = (await this.workers.alive()).map(({ state }) => state);
    const workers = states.filter((state) => state === 'ready').length;
    if (!workers)
      throw new ServiceUnavailableException(`No worker is ready (${states.join(', ') || 'none is running'}).`);
    return { status: 'ready', queue: this.broker.backendName, workers };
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
    const jobs = {
      queued: await this.submissions.countBy({ state: 'queued' }),
      running: await this.submissions.countBy({ state: 'running' }),
    };
    const oldest = await this.submissions.findOne({
      select: { id: true, createdAt: true },
      where: { state: 'queued' },
      order: { createdAt: 'ASC' },
    });
    const oldestSeconds = oldest ? Math.max(0, Date.now() - oldest.createdAt.getTime()) / 1000 : 0;
    gauge('workers', 'Workers that are alive.', workers);
    gauge('labs', 'Labs on all workers.', labs);
    gauge('jobs', 'Submissions, runs and verifications that have not ended.', jobs);
    gauge('oldest_job_seconds', 'Age of the job that has waited longest.', { queued: oldestSeconds });
    return Registry.merge([this.ownMetrics.registry, registry]).metrics();
  }
}
