import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ExamsOnClusters1790000014000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE shared_exams ADD mode text NOT NULL DEFAULT 'files';
      ALTER TABLE exams
        ADD mode text NOT NULL DEFAULT 'files',
        ADD data_digest text,
        ADD notepad json NOT NULL DEFAULT '""';

      CREATE TABLE task_editions (
        exam_id uuid NOT NULL REFERENCES clusters (exam_id) ON DELETE CASCADE,
        number integer NOT NULL,
        problem_version_id uuid NOT NULL REFERENCES problem_versions,
        recipe json,
        inputs_digest text NOT NULL,
        output_folders text[] NOT NULL,
        packed_rows bytea NOT NULL,
        PRIMARY KEY (exam_id, number)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE task_editions;
      ALTER TABLE exams DROP mode, DROP data_digest, DROP notepad;
      ALTER TABLE shared_exams DROP mode;
    `);
  }
}
