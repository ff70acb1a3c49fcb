import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type FindOptionsWhere, In, IsNull, Repository } from 'typeorm';
import { Notifications } from '../database/notifications.js';
import { ClusterCell } from './cell.entity.js';
import type { NewCell } from './cell.schemas.js';

const UNENDED = In(['queued', 'running']);

/** Of one cluster's ended cells, the latest are kept up to this size. */
const KEPT_BYTES = 20_000_000;

const LOST = 'The cluster stopped before this cell ended. Its files are saved, but variables and views are gone.';

/** No lab will end these: the one that took them on has gone, or none took them on. */
const ABANDONED = `
  SELECT id FROM cluster_cells cells WHERE ($1::uuid IS NULL OR id = $1) AND state IN ('queued', 'running') AND CASE
    WHEN epoch IS NULL THEN created_at < now() - interval '10 minutes'
    ELSE NOT EXISTS (
      SELECT FROM clusters JOIN workers ON workers.id = worker_id
      WHERE clusters.id = cluster_id AND clusters.epoch = cells.epoch AND alive_until > now()
    ) END`;

const FORGET_EARLIEST = `
  DELETE FROM cluster_cells WHERE id IN (
    SELECT id FROM (
      SELECT id, sum(pg_column_size(code) + pg_column_size(outputs) + pg_column_size(jobs) + 1000)
        OVER (ORDER BY created_at DESC) AS bytes
      FROM cluster_cells WHERE cluster_id = $1 AND state NOT IN ('queued', 'running')
    ) ended WHERE bytes > $2)`;

type Fence = { id: string; epoch: number };
type Change = Partial<Omit<ClusterCell, 'id'>>;

export const topicOf = (id: string): string => `cell:${id}`;

/** Cells as they are stored. One that has ended never changes. */
@Injectable()
export class CellRecords {
  constructor(
    @InjectRepository(ClusterCell) private readonly cells: Repository<ClusterCell>,
    private readonly notifications: Notifications,
  ) {}

  async add(clusterId: string, cell: NewCell): Promise<string> {
    await this.cells.query(FORGET_EARLIEST, [clusterId, KEPT_BYTES]);
    const { identifiers } = await this.cells.insert({ clusterId, ...cell });
    return identifiers[0]!.id as string;
  }

  countUnended(clusterId: string): Promise<number> {
    return this.cells.countBy({ clusterId, state: UNENDED });
  }

  find(id: string): Promise<ClusterCell | null> {
    return this.cells.findOneBy({ id });
  }

  /** Without its code or outputs. */
  peek(id: string): Promise<Pick<ClusterCell, 'clusterId' | 'state'> | null> {
    return this.cells.findOne({ where: { id }, select: { id: true, clusterId: true, state: true } });
  }

  /** The lab takes on all the cells that wait for one. */
  async takeOn({ id, epoch }: Fence): Promise<void> {
    await this.cells.update({ clusterId: id, state: 'queued', epoch: IsNull() }, { epoch });
  }

  /** Marks the earliest that the lab has taken on as running. */
  async startNext({ id, epoch }: Fence): Promise<ClusterCell | null> {
    for (;;) {
      const where = { clusterId: id, epoch, state: 'queued' } as const;
      const next = await this.cells.findOne({ where, order: { createdAt: 'ASC' } });
      if (!next || (await this.cells.update({ ...where, id: next.id }, { state: 'running' })).affected) return next;
    }
  }

  async showProgress(id: string, outputs: ClusterCell['outputs']): Promise<void> {
    await this.cells.update({ id, state: 'running' }, { outputs });
  }

  async end(where: FindOptionsWhere<ClusterCell>, change: Change): Promise<void> {
    const ending = this.cells.createQueryBuilder().update().set(change);
    const { raw } = (await ending
      .where({ state: UNENDED, ...where })
      .returning('id')
      .execute()) as { raw: { id: string }[] };
    for (const { id } of raw) await this.notifications.send(topicOf(id));
  }

  fault(where: FindOptionsWhere<ClusterCell>, message: string): Promise<void> {
    return this.end(where, { state: 'faulted', error: { line: null, message } });
  }

  /** All of them, or this one if it is. */
  async endAbandoned(id?: string): Promise<void> {
    const abandoned = await this.cells.query<{ id: string }[]>(ABANDONED, [id]);
    if (abandoned.length > 0) await this.fault({ id: In(abandoned.map((cell) => cell.id)) }, LOST);
  }

  async sweep(): Promise<void> {
    await this.endAbandoned();
    await this.cells.query(`DELETE FROM cluster_cells WHERE created_at < now() - interval '1 day'`);
  }
}
