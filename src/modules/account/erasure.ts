import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { FORMER_USER } from '../auth/user.entity.js';
import { assertNotLastAdmin, lockUser } from '../auth/users.service.js';
import { Blobs } from '../clusters/blobs.js';

const DEADLOCK = '40P01';
const TRIES = 3;

const UNPUBLISHED = 'SELECT slug FROM problems WHERE author_id = $1 AND published_number IS NULL';

/** Their bytes belong to no user, since clusters that have the same file share them. */
const CLUSTER_FILES = `
  SELECT DISTINCT digest FROM cluster_items JOIN clusters ON id = cluster_id
  WHERE user_id = $1 AND digest IS NOT NULL AND NOT given`;

/** What the cascade from `users` would miss, or meet in the wrong order. */
const STEPS = [
  // In the order in which ending an exam and ending a job take their locks.
  'SELECT FROM exams WHERE user_id = $1 FOR UPDATE',
  'SELECT FROM submissions WHERE user_id = $1 AND finished_at IS NULL FOR UPDATE',
  'SELECT FROM users WHERE id = $1 FOR UPDATE',
  `UPDATE problem_versions SET state = 'rejected', findings = '["The account that pushed it was deleted."]'
   WHERE state = 'verifying' AND id IN (SELECT problem_version_id FROM submissions WHERE user_id = $1)`,
  // An instructor's webhook was told the learner's name and score.
  `DELETE FROM deliveries WHERE CASE type WHEN 'exam.finished'
   THEN data->>'id' IN (SELECT id::text FROM exams WHERE user_id = $1) END`,
  'DELETE FROM live_output WHERE submission_id IN (SELECT id FROM submissions WHERE user_id = $1)',
  'DELETE FROM exam_tasks WHERE exam_id IN (SELECT id FROM exams WHERE user_id = $1)',
  `DELETE FROM submissions WHERE user_id = $1 OR problem_slug IN (${UNPUBLISHED})`,
  `DELETE FROM problem_versions WHERE slug IN (${UNPUBLISHED})`,
  `DELETE FROM problems WHERE slug IN (${UNPUBLISHED})`,
  // Nobody is left to close it, so it would keep its learners' reviews from them for ever.
  `UPDATE shared_exams SET closes_at = greatest(now(), opens_at + interval '1 second')
   WHERE author_id = $1 AND hold_review AND closes_at IS NULL`,
];

/** The columns that name an author, and not an owner: their key does not cascade. */
const AUTHOR_COLUMNS = `
  SELECT conrelid::regclass::text AS "table", quote_ident(attname) AS "column"
  FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1]
  WHERE confrelid = 'users'::regclass AND confdeltype IN ('a', 'r')`;

/** Others' results rest on what an instructor made. It stays, under an account that nobody can sign in to. */
async function disown(manager: EntityManager, id: string): Promise<void> {
  for (const { table, column } of await manager.query<{ table: string; column: string }[]>(AUTHOR_COLUMNS)) {
    await manager.query(
      `WITH moved AS (UPDATE ${table} SET ${column} = $2 WHERE ${column} = $1 RETURNING true)
       INSERT INTO users (id, username, disabled_at) SELECT $2, $3, now() FROM moved LIMIT 1 ON CONFLICT DO NOTHING`,
      [id, FORMER_USER.id, FORMER_USER.username],
    );
  }
}

/** Deletes an account whole or not at all. A worker stops a job whose row is gone, and stores nothing of it. */
@Injectable()
export class Erasure {
  constructor(
    private readonly database: DataSource,
    private readonly blobs: Blobs,
  ) {}

  async erase(id: string): Promise<void> {
    const files = await this.database.query<{ digest: string }[]>(CLUSTER_FILES, [id]);
    await this.deleteRows(id);
    await this.blobs.release(files.map(({ digest }) => digest));
  }

  private async deleteRows(id: string, triesLeft = TRIES): Promise<void> {
    try {
      await this.database.transaction(async (manager) => {
        await assertNotLastAdmin(manager, await lockUser(manager, id));
        for (const step of STEPS) await manager.query(step, [id]);
        await disown(manager, id);
        await manager.query('DELETE FROM users WHERE id = $1', [id]);
      });
    } catch (error) {
      // The user's own last requests may be holding their rows, in any order.
      if ((error as { code?: string }).code !== DEADLOCK || triesLeft === 1) throw error;
      await this.deleteRows(id, triesLeft - 1);
    }
  }
}
