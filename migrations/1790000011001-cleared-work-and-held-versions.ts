import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ClearedWorkAndHeldVersions1790000011001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE submissions ADD cleared_at timestamptz;
      ALTER TABLE problem_versions ADD is_held boolean NOT NULL DEFAULT false;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE submissions DROP cleared_at;
      ALTER TABLE problem_versions DROP is_held;
    `);
  }
}
