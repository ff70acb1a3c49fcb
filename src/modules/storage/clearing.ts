import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Report } from '../../judge/types.js';
import { EMPTY_SHELF } from '../drafts/shelf.js';
import { type Holding, HOLDINGS } from './holdings.js';
import type { StorageKind } from './storage.schemas.js';

const REPORTS_A_FETCH = 50;

const CLEARED = { file: null, line: null, message: 'The code and its output were cleared to free storage.' };

/** Keeps what progress and an instructor's figures are made from. */
function slim({ verdict, run, checks, timings }: Report): Report {
  return {
    verdict,
    run: { status: run.status, error: run.error, stdout: '', stderr: '', notices: [CLEARED] },
    checks: checks.map(({ difference: _, ...check }) => check),
    timings,
  };
}

/** Frees storage. No verdict and no score is lost. */
@Injectable()
export class Clearing {
  constructor(private readonly database: DataSource) {}

  async clear(userId: string, kind: StorageKind): Promise<void> {
    for (const holding of HOLDINGS[kind]) {
      if (holding.table === 'submissions') await this.clearWork(userId, holding);
      else if (holding.table === 'problem_versions') await this.deleteVersions(userId, holding);
      else await this.emptyShelves(userId, holding);
    }
  }

  private async clearWork(userId: string, { where }: Holding): Promise<void> {
    await this.database.query(`DELETE FROM submissions WHERE kind = 'run' AND ${where}`, [userId]);
    const found = await this.database.query<{ id: string }[]>(`SELECT id FROM submissions WHERE ${where}`, [userId]);
    // Not in SQL, since a report may hold text that PostgreSQL's JSON operators refuse.
    for (let at = 0; at < found.length; at += REPORTS_A_FETCH) {
      const stored = await this.database.query<{ id: string; report: Report | null }[]>(
        'SELECT id, report FROM submissions WHERE id = ANY($1)',
        [found.slice(at, at + REPORTS_A_FETCH).map(({ id }) => id)],
      );
      await this.database.query(
        `UPDATE submissions s SET files = '[]', report = slim.report, cleared_at = now()
         FROM unnest($1::uuid[], $2::json[]) AS slim (id, report) WHERE s.id = slim.id`,
        [stored.map(({ id }) => id), stored.map(({ report }) => report && JSON.stringify(slim(report)))],
      );
    }
  }

  private async emptyShelves(userId: string, { table, where }: Holding): Promise<void> {
    const update = `UPDATE ${table} SET shelf = $2, shelf_revision = shelf_revision + 1 WHERE ${where}`;
    await this.database.query(update, [userId, JSON.stringify(EMPTY_SHELF.shelf)]);
  }

  private async deleteVersions(userId: string, { where }: Holding): Promise<void> {
    await this.database.query(
      `WITH gone AS (DELETE FROM problem_versions WHERE ${where} RETURNING id)
       DELETE FROM submissions WHERE kind = 'verification' AND problem_version_id IN (TABLE gone)`,
      [userId],
    );
  }
}
