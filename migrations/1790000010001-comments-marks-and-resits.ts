import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CommentsMarksAndResits1790000010001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE exams ADD comment text;

      CREATE TABLE mark_changes (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        exam_id uuid NOT NULL,
        task_number integer NOT NULL,
        passed boolean,
        reason text NOT NULL,
        author_id uuid NOT NULL REFERENCES users,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        FOREIGN KEY (exam_id, task_number) REFERENCES exam_tasks ON DELETE CASCADE
      );
      CREATE INDEX ON mark_changes (exam_id, task_number);

      ALTER TABLE shared_exams ADD resit_of uuid REFERENCES shared_exams ON DELETE SET NULL;

      CREATE TABLE resit_places (
        shared_exam_id uuid REFERENCES shared_exams ON DELETE CASCADE,
        user_id uuid REFERENCES users ON DELETE CASCADE,
        PRIMARY KEY (shared_exam_id, user_id)
      );
      CREATE INDEX ON resit_places (user_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE resit_places, mark_changes;
      ALTER TABLE shared_exams DROP resit_of;
      ALTER TABLE exams DROP comment;
    `);
  }
}
