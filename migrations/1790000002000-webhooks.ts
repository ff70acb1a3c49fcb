import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Webhooks1790000002000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        url text NOT NULL,
        events text[] NOT NULL,
        secret text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON webhooks (user_id);

      CREATE TABLE deliveries (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
        type text NOT NULL,
        data json NOT NULL,
        problem_slug text,
        state text NOT NULL DEFAULT 'pending',
        failures integer NOT NULL DEFAULT 0,
        attempts json NOT NULL DEFAULT '[]',
        next_attempt_at timestamptz DEFAULT now(),
        created_at timestamptz NOT NULL DEFAULT clock_timestamp()
      );
      CREATE INDEX ON deliveries (webhook_id, created_at);
      CREATE INDEX ON deliveries (next_attempt_at) WHERE state = 'pending';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE deliveries, webhooks');
  }
}
