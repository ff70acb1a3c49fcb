import type { MigrationInterface, QueryRunner } from 'typeorm';

// What learners write or print is kept in `json` columns: `text` and `jsonb` refuse NUL and lone surrogates.
export class AccountsProblemsSubmissions1790000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        username text NOT NULL,
        password_hash text NOT NULL,
        role text NOT NULL DEFAULT 'learner',
        created_at timestamptz NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX users_by_name ON users (lower(username));

      CREATE TABLE tokens (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        hash text NOT NULL UNIQUE,
        kind text NOT NULL,
        name text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        last_used_at timestamptz,
        expires_at timestamptz
      );
      CREATE INDEX ON tokens (user_id);

      CREATE TABLE problems (
        slug text PRIMARY KEY,
        author_id uuid REFERENCES users,
        published_number integer,
        retired_at timestamptz
      );

      CREATE TABLE problem_versions (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        slug text NOT NULL REFERENCES problems,
        number integer NOT NULL,
        digest text NOT NULL,
        files json NOT NULL,
        state text NOT NULL,
        findings json NOT NULL DEFAULT '[]',
        warnings json NOT NULL DEFAULT '[]',
        title text NOT NULL,
        difficulty text,
        area text,
        topics text[] NOT NULL,
        formats text[] NOT NULL,
        minutes integer,
        search_text text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        UNIQUE (slug, number)
      );

      CREATE TABLE practice (
        user_id uuid REFERENCES users ON DELETE CASCADE,
        problem_slug text REFERENCES problems,
        hints_shown integer NOT NULL DEFAULT 0,
        gave_up_at timestamptz,
        draft json,
        draft_updated_at timestamptz,
        PRIMARY KEY (user_id, problem_slug)
      );

      CREATE TABLE submissions (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        kind text NOT NULL,
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        problem_slug text REFERENCES problems,
        problem_version_id uuid REFERENCES problem_versions,
        exam_id uuid,
        task_number integer,
        files json NOT NULL,
        file_names json NOT NULL,
        idempotency_key text,
        request_digest text,
        request_id text,
        state text NOT NULL DEFAULT 'queued',
        attempt integer NOT NULL DEFAULT 0,
        faults integer NOT NULL DEFAULT 0,
        worker_id uuid,
        lease_until timestamptz,
        not_before timestamptz NOT NULL DEFAULT clock_timestamp(),
        verdict text,
        failed_checks text[] NOT NULL DEFAULT '{}',
        report json,
        scratch json,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        claimed_at timestamptz,
        started_at timestamptz,
        finished_at timestamptz
      );
      CREATE UNIQUE INDEX ON submissions (user_id, idempotency_key) WHERE idempotency_key IS NOT NULL;
      CREATE UNIQUE INDEX submissions_one_running ON submissions (user_id) WHERE state = 'running';
      CREATE INDEX ON submissions (user_id, created_at) WHERE state = 'queued';
      CREATE INDEX ON submissions (user_id, kind, created_at);
      CREATE INDEX ON submissions (user_id, finished_at);
      CREATE INDEX ON submissions (finished_at) WHERE kind = 'run';
      CREATE INDEX ON submissions (exam_id) WHERE exam_id IS NOT NULL;

      CREATE TABLE imported_data (
        name text PRIMARY KEY,
        digest text NOT NULL,
        content bytea,
        imported_at timestamptz NOT NULL DEFAULT now()
      );

      -- Unlogged tables hold what is of no use after a crash, and are left out of backups.
      CREATE UNLOGGED TABLE live_output (
        submission_id uuid,
        attempt integer,
        position integer,
        chunks json NOT NULL,
        PRIMARY KEY (submission_id, attempt, position)
      );

      CREATE UNLOGGED TABLE workers (
        id uuid PRIMARY KEY,
        state text NOT NULL,
        failure json,
        slots integer NOT NULL,
        owners text[] NOT NULL,
        labs jsonb NOT NULL,
        alive_until timestamptz NOT NULL
      );

      CREATE UNLOGGED TABLE rate_limits (
        bucket text PRIMARY KEY,
        used integer NOT NULL,
        resets_at timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE rate_limits, workers, live_output, imported_data, submissions, practice, problem_versions, problems,
        tokens, users
    `);
  }
}
