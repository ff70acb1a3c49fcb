import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Rows that wait or were running need no change: a sweep gives a job to every unfinished row that has none. */
export class LeaveLeasesToBullmq1790000005000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE submissions DROP lease_until, DROP not_before');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE submissions ADD lease_until timestamptz, ADD not_before timestamptz NOT NULL DEFAULT clock_timestamp()
    `);
  }
}
