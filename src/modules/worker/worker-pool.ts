import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { Injectable } from '@nestjs/common';
import { Judge } from '../../judge/index.js';
import { numberSetting } from '../../settings.js';
import { log } from '../common/log.js';
import { Schedule } from '../common/schedule.js';
import { SharedData } from '../data/shared-data.js';
import { Notifications } from '../database/notifications.js';
import { ProblemsService } from '../problems/problems.service.js';
import { CANCEL_TOPIC, type Claim, Claims } from '../queue/claims.js';
import { Tickets } from '../queue/tickets.js';
import { type WarmRequest, warmTopicOf, Workers, type WorkerStatus } from '../queue/workers.js';
import { JobRunner } from './job-runner.js';
import { LabKeeper } from './lab-keeper.js';

const HEARTBEAT_MS = 2000;
const POLL_MS = 1000;
/** Sent by a worker that got a ticket it could not use, so that the others look. */
const PASS_ON_TOPIC = 'work';
const NO_LABS = { starting: 0, spare: 0, idle: 0, busy: 0 };

/** A lab uses two cores. There are two slots at least, so that one endless loop does not hold up everyone. */
const defaultSlots = (): number => Math.max(2, Math.floor(availableParallelism() / 2));

const inBackground = (what: string, work: Promise<unknown>): void =>
  void work.catch((error: unknown) => log.debug({ err: error }, `Could not ${what}`));

/** This process as a worker: a number of slots, each of which claims and runs jobs until there are none. */
@Injectable()
export class WorkerPool {
  private readonly id = randomUUID();
  private slots = numberSetting('SPARRING_WORKER_SLOTS', defaultSlots(), { min: 1, max: 256 });
  private readonly busySlots = new Set<Promise<unknown>>();
  private readonly jobs = new Map<Claim, AbortController>();
  private judge?: Judge;
  private isDraining = false;
  private hasLeft = false;

  constructor(
    private readonly keeper: LabKeeper,
    private readonly runner: JobRunner,
    private readonly claims: Claims,
    private readonly tickets: Tickets,
    private readonly workers: Workers,
    private readonly problems: ProblemsService,
    private readonly data: SharedData,
    private readonly notifications: Notifications,
    private readonly schedule: Schedule,
  ) {}

  get status(): WorkerStatus {
    const { labs, failure } = this.keeper;
    const state = this.isDraining ? 'draining' : this.judge ? 'ready' : failure ? 'failing' : 'starting';
    const { id, slots } = this;
    return { id, state, slots, failure, owners: labs?.owners() ?? [], labs: labs?.status() ?? NO_LABS };
  }

  /** Returns before Spark is up. Jobs are taken once it has passed its self-test. */
  async start(): Promise<void> {
    await this.report();
    this.schedule.every('renew leases', HEARTBEAT_MS, () => this.heartbeat());
    this.notifications.on(warmTopicOf(this.id), (request) => inBackground('warm a lab', this.warm(request)));
    this.notifications.on(CANCEL_TOPIC, (id) => this.abortWhere((claim) => claim.id === id));
    this.takeJobsOnceProven().catch((error: unknown) => log.error({ err: error }, 'The worker could not start'));
  }

  /** Takes no more jobs. Those that are still running when `deadline` aborts go back to the queue. */
  async drain(deadline: AbortSignal): Promise<void> {
    this.isDraining = true;
    inBackground('report', this.report());
    const abortAll = (): void => this.abortWhere(() => true);
    if (deadline.aborted) abortAll();
    deadline.addEventListener('abort', abortAll);
    await Promise.allSettled([this.tickets.stopConsuming(), ...this.busySlots]);
    this.hasLeft = true;
    await this.keeper.close();
    await this.workers.remove(this.id).catch(() => undefined);
  }

  private async takeJobsOnceProven(): Promise<void> {
    const labs = await this.keeper.open();
    if (!labs || this.isDraining) return;
    this.judge = new Judge(labs, this.data.sets);
    this.slots = Math.min(this.slots, labs.capacity);
    log.info({ workerId: this.id, slots: this.slots, labs: labs.capacity }, 'The worker is ready');
    inBackground('report', this.report());
    this.notifications.on(PASS_ON_TOPIC, () => this.look());
    this.schedule.every('look for work', POLL_MS, () => Promise.resolve(this.look()));
    this.tickets.consume(this.slots, async () => {
      if (!(await this.useFreeSlot())) await this.notifications.send(PASS_ON_TOPIC);
    });
  }

  private look(): void {
    inBackground('look for work', this.useFreeSlot());
  }

  /** Resolves to whether there was a free slot and a job for it. */
  private async useFreeSlot(): Promise<boolean> {
    if (!this.judge || this.busySlots.size >= this.slots) return false;
    const slot = this.runUntilIdle(this.judge);
    this.busySlots.add(slot);
    return slot.finally(() => this.busySlots.delete(slot));
  }

  private async runUntilIdle(judge: Judge): Promise<boolean> {
    let hasWorked = false;
    while (!this.isDraining) {
      const claim = await this.claims.next(this.id, this.status.owners);
      if (!claim) break;
      hasWorked = true;
      this.look();
      await (this.isDraining ? this.claims.release(claim) : this.run(claim, judge));
    }
    return hasWorked;
  }

  private async run(claim: Claim, judge: Judge): Promise<void> {
    const controller = new AbortController();
    // The lab has an owner now, which the other workers need to know.
    const onStart = (): void => inBackground('note a start', Promise.all([this.claims.start(claim), this.report()]));
    this.jobs.set(claim, controller);
    try {
      await this.runner.run({ claim, judge, signal: controller.signal, onStart });
    } finally {
      this.jobs.delete(claim);
    }
  }

  private abortWhere(isMeant: (claim: Claim) => boolean): void {
    for (const [claim, controller] of this.jobs) if (isMeant(claim)) controller.abort();
  }

  private async heartbeat(): Promise<void> {
    for (const [claim, controller] of [...this.jobs]) if (!(await this.claims.renew(claim))) controller.abort();
    await this.report();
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
