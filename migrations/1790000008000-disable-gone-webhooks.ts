import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DisableGoneWebhooks1790000008000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE webhooks ADD disabled_at timestamptz');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE webhooks DROP disabled_at');
  }
}
