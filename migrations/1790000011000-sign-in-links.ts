import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SignInLinks1790000011000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ALTER password_hash DROP NOT NULL, ADD disabled_at timestamptz;

      CREATE TABLE sign_in_links (
        user_id uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE,
        hash text NOT NULL UNIQUE,
        expires_at timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE sign_in_links;
      ALTER TABLE users ALTER password_hash SET NOT NULL, DROP disabled_at;
    `);
  }
}
