import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Clusters1790000013000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE clusters (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        kind text NOT NULL,
        exam_id uuid UNIQUE REFERENCES exams ON DELETE CASCADE,
        worker_id uuid,
        epoch integer NOT NULL DEFAULT 0,
        data_digest text,
        problems json NOT NULL DEFAULT '[]',
        tables json NOT NULL DEFAULT '[]',
        given_tables json NOT NULL DEFAULT '[]',
        configurations json NOT NULL DEFAULT '[]',
        actions json NOT NULL DEFAULT '{"queries":[],"applications":0}',
        typed json NOT NULL DEFAULT '[]',
        used_bytes double precision NOT NULL DEFAULT 0,
        warning text,
        saved_at timestamptz,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON clusters (user_id);
      CREATE UNIQUE INDEX ON clusters (user_id) WHERE kind = 'practice';

      CREATE TABLE cluster_blobs (
        digest text PRIMARY KEY,
        kept_at timestamptz NOT NULL DEFAULT now()
      );

      CREATE TABLE cluster_blob_parts (
        digest text NOT NULL REFERENCES cluster_blobs ON DELETE CASCADE,
        number integer NOT NULL,
        deflated bytea NOT NULL,
        PRIMARY KEY (digest, number)
      );
      ALTER TABLE cluster_blob_parts ALTER deflated SET STORAGE EXTERNAL;

      CREATE TABLE cluster_items (
        cluster_id uuid NOT NULL REFERENCES clusters ON DELETE CASCADE,
        disk text NOT NULL,
        path text COLLATE "C" NOT NULL,
        kind text NOT NULL,
        size integer NOT NULL,
        digest text REFERENCES cluster_blobs,
        given boolean NOT NULL,
        attributes json NOT NULL,
        PRIMARY KEY (cluster_id, disk, path)
      );
      CREATE INDEX ON cluster_items (digest);

      CREATE UNLOGGED TABLE cluster_tickets (
        hash text PRIMARY KEY,
        token_id uuid NOT NULL,
        expires_at timestamptz NOT NULL
      );

      ALTER TABLE submissions
        ADD source text NOT NULL DEFAULT 'files',
        ADD cluster_id uuid REFERENCES clusters ON DELETE SET NULL;
      CREATE INDEX ON submissions (cluster_id) WHERE cluster_id IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE submissions DROP source, DROP cluster_id;
      DROP TABLE cluster_tickets, cluster_items, cluster_blob_parts, cluster_blobs, clusters;
    `);
  }
}
