import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Closed } from '../../../engine/cluster/types.js';
import { ClusterSettings } from '../../clusters/cluster-settings.js';
import { currentClusterOf } from '../../clusters/records.js';
import type { Held } from './furnisher.js';
import { ClusterHost } from './host.js';

const WATCHED_PATIENCE = 3;

const STANDING = `
  SELECT clusters.id, epoch, clusters.id = (${currentClusterOf('clusters.user_id')}) AS "isCurrent",
    (SELECT extract(epoch FROM deadline - now())::float FROM exams WHERE id = clusters.exam_id) AS "secondsLeft"
  FROM clusters WHERE id = ANY($1)`;

interface Standing {
  id: string;
  epoch: number;
  isCurrent: boolean | null;
  secondsLeft: number | null;
}

const stopped = (message: string): Closed => ({ reason: 'stopped', message });
const EXAM_ENDED = stopped('The exam has ended.');

/** Stops the clusters whose time is up: idle ones, those of exams that have ended, and those that were taken away. */
@Injectable()
export class ClusterWarden {
  private readonly deadlines = new WeakMap<Held, NodeJS.Timeout>();

  constructor(
    private readonly database: DataSource,
    private readonly host: ClusterHost,
    private readonly settings: ClusterSettings,
  ) {}

  async patrol(): Promise<void> {
    const running = [...this.host.running];
    if (running.length === 0) return;
    const standings = await this.database.query<Standing[]>(STANDING, [running.map(({ record }) => record.id)]);
    for (const held of running) {
      const standing = standings.find(({ id }) => id === held.record.id);
      const why = this.reasonToStop(held, standing);
      if (why) void this.host.stop(held, why);
      else if (standing?.secondsLeft) this.setDeadline(held, standing.secondsLeft);
    }
  }

  private reasonToStop({ record, live, tenure }: Held, standing: Standing | undefined): Closed | undefined {
    if (!standing) return stopped('The cluster was deleted.');
    if (!standing.isCurrent) {
      return record.examId
        ? EXAM_ENDED
        : stopped('Your exam has a cluster of its own. This one is saved until it ends.');
    }
    if (standing.epoch !== tenure.fence.epoch)
      return { reason: 'lost', message: 'The cluster has moved to another lab.' };
    const patience = this.settings.idleSeconds * 1000 * (live.isWatched ? WATCHED_PATIENCE : 1);
    const isIdle = Date.now() - live.lastActive > patience && !(record.examId && live.isWatched);
    return isIdle ? stopped('The cluster was idle, so it was stopped. Your files are saved.') : undefined;
  }

  /** By a timer, so that the terminals close on the second, even while the database is away. */
  private setDeadline(held: Held, seconds: number): void {
    clearTimeout(this.deadlines.get(held));
    this.deadlines.set(held, setTimeout(() => void this.host.stop(held, EXAM_ENDED), seconds * 1000).unref());
  }
}
