import type { MigrationInterface, QueryRunner } from 'typeorm';

const EMPTY_SHELF = `'{"drafts": [], "copies": []}'`;

// Read from the text, since PostgreSQL's JSON operators refuse a draft that holds NUL or half a surrogate pair.
const LANGUAGE = String.raw`
  CASE substring(lower(draft::text) FROM '"name":"(?:[^"\\]|\\.)*\.(py|scala|sql|hql|sh)"')
    WHEN 'scala' THEN 'scala' WHEN 'sql' THEN 'sql' WHEN 'hql' THEN 'sql' WHEN 'sh' THEN 'shell' ELSE 'python'
  END`;

const shelve = (table: string, savedAt: string): string => `
  ALTER TABLE ${table} ADD shelf json NOT NULL DEFAULT ${EMPTY_SHELF}, ADD shelf_revision integer NOT NULL DEFAULT 0;
  UPDATE ${table} SET shelf_revision = 1, shelf = json_build_object(
    'drafts', json_build_array(json_build_object(
      'language', ${LANGUAGE}, 'files', draft, 'revision', 1,
      'updatedAt', to_char(${savedAt} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))),
    'copies', json_build_array())
  WHERE draft IS NOT NULL;
  ALTER TABLE ${table} DROP draft, DROP ${savedAt};`;

export class DraftsByLanguage1790000003000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${shelve('practice', 'draft_updated_at')}
      ${shelve('exam_tasks', 'draft_saved_at')}
      ALTER TABLE exam_tasks DROP draft_digest;
    `);
  }

  /** Only a restore goes back, and it does so on empty tables. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE practice DROP shelf, DROP shelf_revision, ADD draft json, ADD draft_updated_at timestamptz;
      ALTER TABLE exam_tasks DROP shelf, DROP shelf_revision,
        ADD draft json, ADD draft_digest text, ADD draft_saved_at timestamptz;
    `);
  }
}
