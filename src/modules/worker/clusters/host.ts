import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Closed, ClusterLabs } from '../../../engine/cluster/types.js';
import { Blobs } from '../../clusters/blobs.js';
import type { Absence } from '../../clusters/call-table.js';
import { ClusterSettings } from '../../clusters/cluster-settings.js';
import { ClusterRecords } from '../../clusters/records.js';
import { log } from '../../common/log.js';
import { Furnisher, type Held } from './furnisher.js';
import { Tenure, TenureEnded } from './tenure.js';

/** When a newcomer finds no lab free, a cluster that has been idle this long gives up its own. */
const GIVES_WAY_AFTER_MS = { unwatched: 60_000, watched: 300_000 };

const GAVE_WAY: Closed = {
  reason: 'stopped',
  message: 'The cluster was stopped, since its lab was needed for another. Your files are saved.',
};
const RESTARTING: Closed = { reason: 'lost', message: 'The worker is restarting. Your files are saved.' };

/** This worker will not answer for the cluster, and says why. */
export class Absent extends Error {
  constructor(readonly absence: Absence) {
    super(absence);
  }
}

const isIdle = ({ live }: Held): boolean =>
  Date.now() - live.lastActive > GIVES_WAY_AFTER_MS[live.isWatched ? 'watched' : 'unwatched'];

/** An exam goes before any practice. Its own lab, which started unasked, is given up only while it has no shell. */
function givesWay(held: Held, isForExam: boolean): boolean {
  const { record, live } = held;
  if (!record.examId) return isForExam || isIdle(held);
  return isIdle(held) && live.terminals.length === 0;
}

/** The clusters that this worker's labs hold. */
@Injectable()
export class ClusterHost {
  /** Those that have started and are not stopping. */
  readonly running = new Set<Held>();
  private readonly holdings = new Map<string, { held: Promise<Held>; left: Promise<void> }>();
  private stopping = 0;
  private worker?: { id: string; labs: Promise<ClusterLabs | undefined> };

  constructor(
    private readonly database: DataSource,
    private readonly records: ClusterRecords,
    private readonly blobs: Blobs,
    private readonly furnisher: Furnisher,
    private readonly settings: ClusterSettings,
  ) {}

  /** A learner who comes before the labs are proven waits for them. */
  open(id: string, labs: Promise<ClusterLabs | undefined>): void {
    this.worker = { id, labs };
  }

  /** Saves every cluster, so that it can go on elsewhere. */
  async close(): Promise<void> {
    this.worker = undefined;
    await Promise.all([...this.running].map((held) => this.stop(held, RESTARTING)));
  }

  isRunning(id: string): boolean {
    return [...this.running].some(({ record }) => record.id === id);
  }

  async hold(id: string, { start }: { start: boolean }): Promise<Held> {
    const holding = this.holdings.get(id);
    if (holding) {
      const held = await holding.held;
      if (this.running.has(held)) return held;
      await holding.left;
      return this.hold(id, { start });
    }
    if (!start) throw new Absent('not held');
    const held = this.start(id);
    const left = held
      .then((started) => this.leaveAtEnd(started))
      .catch(() => undefined)
      .finally(() => this.holdings.delete(id));
    this.holdings.set(id, { held, left });
    return held;
  }

  /** Resolves once another worker could take it up. */
  async stop(held: Held, why: Closed): Promise<void> {
    const holding = this.holdings.get(held.record.id);
    if (!this.running.delete(held)) return holding?.left;
    this.stopping++;
    await held.live.stop(why);
    await holding?.left;
    this.stopping--;
  }

  private async start(id: string): Promise<Held> {
    const labs = await this.worker?.labs;
    if (!labs || !this.worker) throw new Absent('moved');
    await this.makeRoom(labs, Boolean((await this.records.find(id))?.examId));
    const tenure = await Tenure.claim(this.database, this.blobs, id, this.worker.id);
    if (!tenure) throw new Absent('moved');
    let held: Held | undefined;
    try {
      const saved = await this.records.load(id);
      const { userId, examId, problems, dataDigest } = saved.facts;
      const record = { id, userId, examId, problems, dataDigest };
      const tasks = this.furnisher.prepare(record);
      const live = await labs.openCluster({
        owner: userId,
        saved,
        store: tenure,
        quotaBytes: examId ? undefined : this.settings.quotaBytes,
        onSaveFailure: (err) =>
          log[err instanceof TenureEnded ? 'debug' : 'warn']({ err, id }, 'Could not save a cluster'),
      });
      held = { record, live, tenure };
      await this.furnisher.furnish(held, tasks);
      if (!this.worker) throw new Absent('moved');
      log.info({ clusterId: id, userId }, 'Cluster started');
      this.running.add(held);
      return held;
    } catch (error) {
      await held?.live.stop(RESTARTING);
      await tenure.leave();
      throw error;
    }
  }

  private async makeRoom({ clusterCapacity }: ClusterLabs, isForExam: boolean): Promise<void> {
    // The one that is starting counts among the holdings.
    if (this.holdings.size - this.stopping <= clusterCapacity) return;
    const [idlest] = [...this.running]
      .filter((held) => givesWay(held, isForExam))
      .sort((a, b) => a.live.lastActive - b.live.lastActive);
    if (!idlest) throw new Absent('full');
    await this.stop(idlest, GAVE_WAY);
  }

  private async leaveAtEnd(held: Held): Promise<void> {
    const { message } = await held.live.ended;
    this.running.delete(held);
    log.info({ clusterId: held.record.id, why: message }, 'Cluster stopped');
    await held.tenure.leave();
  }
}
