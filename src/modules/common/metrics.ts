import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';

const JOB_BUCKETS = [0.05, 0.25, 1, 2, 4, 8, 15, 30, 60, 120, 300];

/** What this process counts. What the database knows about all of them is read when metrics are asked for. */
@Injectable()
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'sparring_http_request_seconds',
    help: 'Time to answer a request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
    registers: [this.registry],
  });

  readonly queueWait = new Histogram({
    name: 'sparring_queue_wait_seconds',
    help: 'Time from receiving a job until this worker claimed it.',
    labelNames: ['kind'],
    buckets: JOB_BUCKETS,
    registers: [this.registry],
  });

  readonly runTime = new Histogram({
    name: 'sparring_run_seconds',
    help: 'Time from claiming a job until this worker had its result.',
    labelNames: ['kind'],
    buckets: JOB_BUCKETS,
    registers: [this.registry],
  });

  readonly faults = new Counter({
    name: 'sparring_faults_total',
    help: 'Faults of the platform that this process met.',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
    for (const cause of ['job_failed', 'worker_lost', 'self_test']) this.faults.inc({ cause }, 0);
  }
}
