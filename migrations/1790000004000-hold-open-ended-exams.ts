import type { MigrationInterface, QueryRunner } from 'typeorm';

const views = (isHeld: string, isHeldFromLearner: string): string => `
  CREATE OR REPLACE VIEW held_exams AS SELECT id FROM shared_exams s
    WHERE coalesce(hold_review, closes_at IS NOT NULL) AND ${isHeld};

  CREATE OR REPLACE VIEW closed_problems AS
    SELECT e.user_id, e.id AS exam_id, t.problem_slug, t.problem_version_id,
      e.state = 'running' AS is_running, h.id IS NOT NULL AS is_held
    FROM exams e JOIN exam_tasks t ON t.exam_id = e.id
      LEFT JOIN held_exams h ON h.id = e.shared_exam_id AND ${isHeldFromLearner}
    WHERE e.state <> 'finished' OR h.id IS NOT NULL;`;

const IS_BEING_SAT = `EXISTS (SELECT FROM exams WHERE shared_exam_id = s.id AND state = 'running')`;
// An author who tries their own exam would otherwise be shut out of their learners' reviews.
const IS_AUTHORS = 'e.user_id = (SELECT author_id FROM shared_exams WHERE id = h.id)';

/** An exam with no last start can be started for ever, so it holds its reviews until it is given one. */
export class HoldOpenEndedExams1790000004000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Null is left unsaid: the exam holds if it has a last start, which programs that never say rely on.
      ALTER TABLE shared_exams ALTER hold_review DROP NOT NULL;

      -- A review that a learner can already read is not taken away again, nor is their practice on its problems.
      ALTER TABLE exams ADD is_never_held boolean NOT NULL DEFAULT false;
      UPDATE exams SET is_never_held = true
      WHERE state = 'finished'
        AND shared_exam_id IN (SELECT id FROM shared_exams WHERE hold_review AND closes_at IS NULL);

      ${views(`(closes_at IS NULL OR closes_at > now() OR ${IS_BEING_SAT})`, `NOT e.is_never_held AND NOT ${IS_AUTHORS}`)}
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${views(`closes_at IS NOT NULL AND (closes_at > now() OR ${IS_BEING_SAT})`, 'true')}
      ALTER TABLE exams DROP is_never_held;
      ALTER TABLE shared_exams ALTER hold_review SET NOT NULL;
    `);
  }
}
