import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Report } from '../../judge/types.js';
import { EMPTY_SHELF } from '../drafts/shelf.js';
import { type Holding, HOLDINGS } from './holdings.js';
import type { StorageKind } from './storage.schemas.js';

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
    // One at a time, since a report may be megabytes and hold text that PostgreSQL's JSON operators refuse.
    for (const { id } of found) {
      const read = 'SELECT report FROM submissions WHERE id = $1';
      const [stored] = await this.database.query<{ report: Report | null }[]>(read, [id]);
      await this.database.query(`UPDATE submissions SET files = '[]', report = $2, cleared_at = now() WHERE id = $1`, [
        id,
        stored?.report && JSON.stringify(slim(stored.report)),
      ]);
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
