import type { MigrationInterface, QueryRunner } from 'typeorm';

export class NoteHelpAndSearchTerms1790000012000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE practice ADD helped_at timestamptz;
      -- Nobody noted when a hint was shown, so it counts as shown before any pass.
      UPDATE practice SET helped_at = CASE WHEN hints_shown > 0 THEN 'epoch' ELSE gave_up_at END
      WHERE hints_shown > 0 OR gave_up_at IS NOT NULL;

      ALTER TABLE exams ADD reviewed_at timestamptz;

      -- They come from a version's files, so the server fills them in when it starts.
      ALTER TABLE problem_versions ADD search_terms text;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE practice DROP helped_at;
      ALTER TABLE exams DROP reviewed_at;
      ALTER TABLE problem_versions DROP search_terms;
    `);
  }
}
