import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { ClustersService } from '../clusters/clusters.service.js';
import { RateLimiter } from '../common/rate-limiter.js';
import { Schedule } from '../common/schedule.js';
import { ExamClusters } from '../exams/sitting/exam-clusters.js';
import { ExamEnding } from '../exams/sitting/exam-ending.js';
import type { Consumer, QueueJob } from '../queue/backend.js';
import { Broker, KEEP_NOTHING } from '../queue/broker.js';
import { Workers } from '../queue/workers.js';
import { Dispatcher } from '../submissions/dispatcher.js';
import { LiveOutput } from '../submissions/live-output.js';
import { SubmissionsService } from '../submissions/submissions.service.js';
import { Outbox } from '../webhooks/outbox.js';

const QUEUE = 'sweeps';
const SECOND = 1000;
const MINUTE = 60 * SECOND;

interface Sweep {
  every: number;
  run: () => Promise<unknown>;
}

/** Work that repeats for the whole installation. BullMQ schedules it, and gives each turn to one of the processes. */
@Injectable()
export class Sweeps implements OnModuleDestroy {
  private readonly sweeps: Record<string, Sweep> = {
    'add-missing-jobs': { every: SECOND, run: () => this.dispatcher.sweep() },
    'add-due-deliveries': { every: SECOND, run: () => this.outbox.sweep() },
    'end-exams': { every: SECOND, run: () => this.exams.settleDue() },
    'forget-gone-workers': { every: MINUTE, run: () => this.workers.forgetGone() },
    'forget-old-runs': { every: MINUTE, run: () => this.submissions.forgetOldRuns() },
    'forget-live-output': { every: MINUTE, run: () => this.output.forgetEnded() },
    'forget-unused-cluster-files': { every: MINUTE, run: () => this.clusters.sweep() },
    'forget-exam-clusters': { every: MINUTE, run: () => this.examClusters.forgetOld() },
    'forget-rate-limits': { every: MINUTE, run: () => this.limiter.forgetOld() },
    'forget-old-deliveries': { every: 60 * MINUTE, run: () => this.outbox.forgetOld() },
  };
  private readonly running = new Set<string>();
  private consumer?: Consumer;
  private isScheduled = false;

  constructor(
    private readonly broker: Broker,
    private readonly schedule: Schedule,
    private readonly dispatcher: Dispatcher,
    private readonly outbox: Outbox,
    private readonly exams: ExamEnding,
    private readonly workers: Workers,
    private readonly submissions: SubmissionsService,
    private readonly output: LiveOutput,
    private readonly clusters: ClustersService,
    private readonly examClusters: ExamClusters,
    private readonly limiter: RateLimiter,
  ) {}

  start(): void {
    const concurrency = Object.keys(this.sweeps).length;
    this.consumer = this.broker.consume(QUEUE, (job) => this.run(job), { concurrency });
    this.schedule.every('schedule the sweeps', SECOND, () => this.keepScheduled().catch(this.broker.noteFailure));
  }

  async onModuleDestroy(): Promise<void> {
    if (this.consumer) await this.broker.close(this.consumer);
  }

  /** At the start, and again when Redis has come back empty. */
  private async keepScheduled(): Promise<void> {
    const queue = this.broker.queue(QUEUE);
    const sweeps = Object.entries(this.sweeps);
    if (this.isScheduled && (await queue.getJobSchedulersCount()) >= sweeps.length) return;
    for (const [name, { every }] of sweeps) await queue.upsertJobScheduler(name, { every }, { opts: KEEP_NOTHING });
    this.isScheduled = true;
  }

  /** A sweep that outlasts its interval skips turns, and so holds up no other. */
  private async run({ name }: QueueJob): Promise<void> {
    if (this.running.has(name)) return;
    this.running.add(name);
    await this.sweeps[name]?.run().catch(this.broker.noteFailure);
    this.running.delete(name);
  }
}
