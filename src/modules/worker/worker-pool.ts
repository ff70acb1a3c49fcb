import { availableParallelism } from 'node:os';
import { Injectable } from '@nestjs/common';
import type { Labs } from '../../engine/types.js';
import { Judge } from '../../judge/index.js';
import { numberSetting } from '../../settings.js';
import type { Call } from '../clusters/call-table.js';
import { log } from '../common/log.js';
import { Schedule } from '../common/schedule.js';
import { SharedData } from '../data/shared-data.js';
import { Notifications } from '../database/notifications.js';
import { Relay } from '../database/relay.js';
import { ProblemsService } from '../problems/problems.service.js';
import type { WorkerStatus } from '../queue/worker.entity.js';
import { type WarmRequest, warmTopicOf, Workers } from '../queue/workers.js';
import { type Attempt, Attempts } from '../submissions/attempts.js';
import { ClusterAnswers } from './clusters/answers.js';
import { ClusterHost } from './clusters/host.js';
import { ClusterWarden } from './clusters/warden.js';
import { JobRunner } from './job-runner.js';
import { LabKeeper } from './lab-keeper.js';
import { Slots } from './slots.js';

const HEARTBEAT_MS = 2000;
const PATROL_MS = 1000;
const NO_LABS = { starting: 0, spare: 0, idle: 0, busy: 0 };

/** A lab uses two cores. There are two slots at least, so that one endless loop does not hold up everyone. */
const defaultSlots = (): number => Math.max(2, Math.floor(availableParallelism() / 2));

const inBackground = (what: string, work: Promise<unknown>): void =>
  void work.catch((error: unknown) => log.debug({ err: error }, `Could not ${what}`));

/** This process as a worker: it proves its labs, takes jobs for them, and tells the others how it is. */
@Injectable()
export class WorkerPool {
  private slotCount = numberSetting('SPARRING_WORKER_SLOTS', defaultSlots(), { min: 1, max: 256 });
  private isProven = false;
  private isDraining = false;
  private hasLeft = false;

  constructor(
    private readonly keeper: LabKeeper,
    private readonly slots: Slots,
    private readonly runner: JobRunner,
    private readonly attempts: Attempts,
    private readonly workers: Workers,
    private readonly problems: ProblemsService,
    private readonly data: SharedData,
    private readonly notifications: Notifications,
    private readonly schedule: Schedule,
    private readonly relay: Relay,
    private readonly clusters: ClusterHost,
    private readonly answers: ClusterAnswers,
    private readonly warden: ClusterWarden,
  ) {}

  get status(): WorkerStatus {
    const { labs, failure } = this.keeper;
    return {
      id: this.slots.workerId,
      state: this.isDraining ? 'draining' : this.isProven ? 'ready' : failure ? 'failing' : 'starting',
      slots: this.slotCount,
      failure,
      owners: labs?.owners() ?? [],
      labs: labs?.status() ?? NO_LABS,
    };
  }

  /** Returns before Spark is up. Jobs are taken once it has passed its self-test. */
  async start(): Promise<void> {
    const labs = this.keeper.open();
    this.clusters.open(this.slots.workerId, labs);
    await this.relay.serve(this.slots.workerId, (link, call) => void this.answers.answer(link, call as Call));
    this.schedule.every('watch over the clusters', PATROL_MS, () => this.warden.patrol());
    await this.report();
    this.schedule.every('report this worker', HEARTBEAT_MS, async () => {
      await this.report();
      await this.slots.cancelOutdated();
    });
    this.notifications.on(warmTopicOf(this.slots.workerId), (request) =>
      inBackground('warm a lab', this.warm(request)),
    );
    labs
      .then((proven) => this.takeJobs(proven))
      .catch((error: unknown) => log.error({ err: error }, 'The worker could not start'));
  }

  /** Takes no more jobs. Those that are still running when `deadline` aborts go back to the queue. */
  async drain(deadline: AbortSignal): Promise<void> {
    this.isDraining = true;
    inBackground('report', this.report());
    await Promise.all([this.slots.drain(deadline), this.clusters.close()]);
    this.hasLeft = true;
    await this.keeper.close();
    await this.workers.leave(this.slots.workerId).catch(() => undefined);
  }

  private takeJobs(labs: Labs | undefined): void {
    if (!labs || this.isDraining) return;
    const judge = new Judge(labs, this.data.sets);
    this.isProven = true;
    this.slotCount = Math.min(this.slotCount, labs.capacity);
    this.slots.open(this.slotCount, (submission, signal) =>
      this.runner.run(judge, submission, { signal, onStart: () => this.noteStart(submission) }),
    );
    log.info({ workerId: this.slots.workerId, slots: this.slotCount, labs: labs.capacity }, 'The worker is ready');
    inBackground('report', this.report());
  }

  /** The lab has an owner now, which those who add jobs need to know. */
  private noteStart(attempt: Attempt): void {
    inBackground('note a start', Promise.all([this.attempts.noteStart(attempt), this.report()]));
  }

  private async report(): Promise<void> {
    if (!this.hasLeft) await this.workers.report(this.status);
  }

  /** Also while Spark is still starting, so that the first verdict does not wait for the expected rows as well. */
  private async warm(request: string): Promise<void> {
    const { userId, versionId } = JSON.parse(request) as WarmRequest;
    const problem = versionId ? await this.problems.load(versionId) : undefined;
    const { labs } = this.keeper;
    if (labs && !this.isDraining) new Judge(labs, this.data.sets).warm(userId, problem);
  }
}
