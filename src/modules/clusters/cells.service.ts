import { ForbiddenException, HttpException, Injectable, NotFoundException } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { errorOutput } from '../../judge/index.js';
import type { User } from '../auth/user.entity.js';
import { TooManyRequestsException } from '../common/errors.js';
import { log } from '../common/log.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import { Notifications } from '../database/notifications.js';
import { hasEnded } from '../submissions/submission.entity.js';
import type { Accepted } from '../submissions/submission.schemas.js';
import { ClusterCalls } from './calls.js';
import { CellRecords, topicOf } from './cell-records.js';
import type { CellView, NewCell } from './cell.schemas.js';
import { ClusterRecords, type ClusterSummary } from './records.js';

const CELLS: Rate = { what: 'cells in a minute', limit: 1200, seconds: 60 };
const RESTARTS: Rate = { what: 'restarts in a minute', limit: 60, seconds: 60 };
const MAX_UNENDED = 250;
const MAX_WAITS = 100;

@Injectable()
export class CellsService {
  /** By user. Each wait polls the database. */
  private readonly waits = new Map<string, number>();

  constructor(
    private readonly cells: CellRecords,
    private readonly clusters: ClusterRecords,
    private readonly calls: ClusterCalls,
    private readonly notifications: Notifications,
    private readonly limiter: RateLimiter,
  ) {}

  async run(user: User, cell: NewCell): Promise<Accepted> {
    await this.limiter.take(CELLS, user.id);
    const cluster = await this.clusters.current(user.id);
    if ((await this.cells.countUnended(cluster.id)) >= MAX_UNENDED) {
      throw new TooManyRequestsException(`${MAX_UNENDED} cells are waiting to run, which is the limit.`, 5);
    }
    const id = await this.cells.add(cluster.id, cell);
    this.handOver(cluster, id).catch((err: unknown) => log.warn({ err, id }, 'Could not hand a cell to a lab'));
    return { id };
  }

  async show(user: User, id: string, seconds: number, clientGone: AbortSignal): Promise<CellView> {
    await this.assertReadable(user, id);
    if (seconds > 0) await this.waitForEnd(user, id, seconds, clientGone);
    await this.cells.endAbandoned(id);
    const cell = await this.cells.find(id);
    if (!cell) throw noSuchCell(id);
    const { state, executionCount, error, jobs } = cell;
    const outputs = state === 'faulted' && error ? [...cell.outputs, errorOutput(error.message)] : cell.outputs;
    return { id, state, outputs, executionCount, error, jobs };
  }

  interrupt(user: User): Promise<void> {
    return this.stop(user, 'interruptCell');
  }

  async restart(user: User): Promise<void> {
    await this.limiter.take(RESTARTS, user.id);
    await this.stop(user, 'restartKernel');
  }

  private async stop(user: User, how: 'interruptCell' | 'restartKernel'): Promise<void> {
    const { id } = await this.clusters.current(user.id);
    await this.cells.end({ clusterId: id, state: 'queued' }, { state: 'cancelled' });
    await this.calls.ifRunning(id, how, {});
  }

  /** This waits while a lab starts, which the sender of the cell need not. */
  private async handOver(cluster: ClusterSummary, id: string): Promise<void> {
    try {
      await this.calls.call(cluster, 'runCells', {});
    } catch (error) {
      if (!(error instanceof HttpException)) throw error;
      await this.cells.fault({ id, epoch: IsNull() }, error.message);
    }
  }

  private async assertReadable(user: User, id: string): Promise<void> {
    const cell = await this.cells.peek(id);
    const cluster = cell && (await this.clusters.find(cell.clusterId));
    if (cluster?.userId !== user.id) throw noSuchCell(id);
    const current = await this.clusters.current(user.id);
    if (current.examId && current.id !== cluster.id) {
      throw new ForbiddenException('This cell ran on another cluster, which is closed until your exam ends.');
    }
  }

  private async waitForEnd(user: User, id: string, seconds: number, clientGone: AbortSignal): Promise<void> {
    const count = (): number => this.waits.get(user.id) ?? 0;
    if (count() >= MAX_WAITS) {
      throw new TooManyRequestsException(`You are waiting for ${MAX_WAITS} cells at once, which is the limit.`, 5);
    }
    this.waits.set(user.id, count() + 1);
    try {
      for await (const _ of this.notifications.changes(topicOf(id), seconds)) {
        await this.cells.endAbandoned(id);
        const cell = await this.cells.peek(id);
        if (!cell || hasEnded(cell.state) || clientGone.aborted) return;
      }
    } finally {
      if (count() > 1) this.waits.set(user.id, count() - 1);
      else this.waits.delete(user.id);
    }
  }
}

const noSuchCell = (id: string): Error => new NotFoundException(`You have no cell ${id}. Cells are kept for a day.`);
