import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Classes1790000010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE classes (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        instructor_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        name text NOT NULL,
        code text NOT NULL UNIQUE,
        joinable boolean NOT NULL DEFAULT true,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON classes (instructor_id);

      CREATE TABLE class_members (
        class_id uuid REFERENCES classes ON DELETE CASCADE,
        user_id uuid REFERENCES users ON DELETE CASCADE,
        name text NOT NULL,
        email text,
        student_id text,
        listed_username text,
        made_by_roster boolean NOT NULL DEFAULT false,
        joined_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (class_id, user_id)
      );
      CREATE INDEX ON class_members (user_id);

      CREATE TABLE assignments (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        class_id uuid NOT NULL REFERENCES classes ON DELETE CASCADE,
        title text NOT NULL,
        problems text[] NOT NULL,
        due_at timestamptz,
        requires_file boolean NOT NULL DEFAULT false,
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX ON assignments (class_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE assignments, class_members, classes');
  }
}
