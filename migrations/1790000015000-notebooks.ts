import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notebooks1790000015000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE cluster_cells (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        cluster_id uuid NOT NULL REFERENCES clusters ON DELETE CASCADE,
        language text NOT NULL,
        code text NOT NULL,
        state text NOT NULL DEFAULT 'queued',
        epoch integer,
        outputs json NOT NULL DEFAULT '[]',
        execution_count integer,
        error json,
        jobs json NOT NULL DEFAULT '[]',
        created_at timestamptz NOT NULL DEFAULT clock_timestamp()
      );
      CREATE INDEX ON cluster_cells (cluster_id, created_at);

      CREATE TABLE playground_drafts (
        user_id uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE,
        shelf json NOT NULL,
        shelf_revision integer NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE cluster_cells, playground_drafts');
  }
}
