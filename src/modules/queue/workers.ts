import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { LabStatus } from '../../engine/types.js';
import { Notifications } from '../database/notifications.js';
import { LEASE_SECONDS } from './claims.js';

export interface WorkerStatus {
  id: string;
  /** `failing` means that its sandbox or Spark did not pass the self-test, which it keeps trying. */
  state: 'starting' | 'ready' | 'failing' | 'draining';
  failure: string | null;
  slots: number;
  /** The users whose lab it holds. */
  owners: string[];
  labs: LabStatus;
}

export interface WarmRequest {
  userId: string;
  versionId?: string;
}

export const warmTopicOf = (workerId: string): string => `warm:${workerId}`;

/** The workers that are alive, as each reports itself. */
@Injectable()
export class Workers {
  constructor(
    private readonly database: DataSource,
    private readonly notifications: Notifications,
  ) {}

  alive(): Promise<WorkerStatus[]> {
    return this.database.query('SELECT id, state, failure, slots, owners, labs FROM workers WHERE alive_until > now()');
  }

  /** Why no code can be run, when there are workers and every one of them fails its self-test. */
  async failure(): Promise<string | null> {
    const workers = await this.alive();
    return workers.every(({ state }) => state === 'failing') ? (workers[0]?.failure ?? null) : null;
  }

  async report({ id, state, failure, slots, owners, labs }: WorkerStatus): Promise<void> {
    await this.database.query(
      `INSERT INTO workers (id, state, slots, owners, labs, failure, alive_until)
       VALUES ($1, $2, $3, $4, $5, $6, now() + interval '${LEASE_SECONDS} seconds')
       ON CONFLICT (id) DO UPDATE
       SET state = $2, slots = $3, owners = $4, labs = $5, failure = $6, alive_until = excluded.alive_until`,
      [id, state, slots, owners, labs, JSON.stringify(failure)],
    );
  }

  async remove(id: string): Promise<void> {
    await this.database.query('DELETE FROM workers WHERE id = $1', [id]);
  }

  /** Asks the worker that holds the user's lab, or else the one with most to spare, to get it ready. */
  async warm(userId: string, versionId?: string): Promise<void> {
    const [worker] = await this.database.query<{ id: string }[]>(
      `SELECT id FROM workers WHERE state IN ('ready', 'starting') AND alive_until > now()
       ORDER BY $1 = ANY(owners) DESC, (labs->>'spare')::int DESC, cardinality(owners) LIMIT 1`,
      [userId],
    );
    const request: WarmRequest = { userId, versionId };
    if (worker) await this.notifications.send(warmTopicOf(worker.id), JSON.stringify(request));
  }
}
