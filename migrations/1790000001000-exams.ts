import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Exams1790000001000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE shared_exams (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        author_id uuid NOT NULL REFERENCES users,
        code text NOT NULL UNIQUE,
        title text NOT NULL,
        problems text[],
        blueprint json,
        duration_seconds integer NOT NULL,
        extra_seconds integer NOT NULL DEFAULT 0,
        pass_mark integer NOT NULL,
        opens_at timestamptz,
        closes_at timestamptz,
        hold_review boolean NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        CHECK ((problems IS NULL) <> (blueprint IS NULL))
      );
      CREATE INDEX ON shared_exams (author_id);

      CREATE TABLE extra_time (
        shared_exam_id uuid REFERENCES shared_exams ON DELETE CASCADE,
        user_id uuid REFERENCES users ON DELETE CASCADE,
        seconds integer NOT NULL,
        PRIMARY KEY (shared_exam_id, user_id)
      );

      CREATE TABLE exams (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        shared_exam_id uuid REFERENCES shared_exams,
        kind text NOT NULL,
        title text NOT NULL,
        pass_mark integer NOT NULL,
        state text NOT NULL DEFAULT 'running',
        started_at timestamptz NOT NULL DEFAULT now(),
        deadline timestamptz NOT NULL,
        ended_at timestamptz,
        current_task integer,
        timed_until timestamptz NOT NULL DEFAULT now(),
        regrades integer NOT NULL DEFAULT 0,
        result json,
        UNIQUE (shared_exam_id, user_id),
        CHECK ((state = 'finished') = (result IS NOT NULL))
      );
      CREATE UNIQUE INDEX exams_one_running ON exams (user_id) WHERE state = 'running';
      CREATE INDEX ON exams (user_id, started_at);
      CREATE INDEX ON exams (deadline) WHERE state <> 'finished';

      CREATE TABLE exam_tasks (
        exam_id uuid REFERENCES exams ON DELETE CASCADE,
        number integer,
        problem_slug text NOT NULL REFERENCES problems,
        problem_version_id uuid NOT NULL REFERENCES problem_versions,
        flagged boolean NOT NULL DEFAULT false,
        seconds_spent double precision NOT NULL DEFAULT 0,
        draft json,
        draft_digest text,
        draft_saved_at timestamptz,
        submission_id uuid REFERENCES submissions,
        submitted_digest text,
        submitted_at timestamptz,
        PRIMARY KEY (exam_id, number)
      );
      CREATE INDEX ON exam_tasks (submission_id);

      ALTER TABLE submissions ADD CONSTRAINT submissions_exam FOREIGN KEY (exam_id) REFERENCES exams;

      -- Shared exams that keep their answers back, because someone may still start or is still writing.
      CREATE VIEW held_exams AS
        SELECT id FROM shared_exams s
        WHERE hold_review AND closes_at IS NOT NULL
          AND (closes_at > now() OR EXISTS (SELECT FROM exams WHERE shared_exam_id = s.id AND state = 'running'));

      -- The one definition of what exams close to a learner. Routes and webhooks both go by it.
      CREATE VIEW closed_problems AS
        SELECT e.user_id, e.id AS exam_id, t.problem_slug, t.problem_version_id,
          e.state = 'running' AS is_running, h.id IS NOT NULL AS is_held
        FROM exams e JOIN exam_tasks t ON t.exam_id = e.id LEFT JOIN held_exams h ON h.id = e.shared_exam_id
        WHERE e.state <> 'finished' OR h.id IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP VIEW closed_problems, held_exams;
      ALTER TABLE submissions DROP CONSTRAINT submissions_exam;
      DROP TABLE exam_tasks, exams, extra_time, shared_exams;
    `);
  }
}
