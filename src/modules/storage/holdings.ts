// What counts against the quota of the user `$1`. Shared exams and unfinished ones are left out: their work is never
// refused, an instructor may regrade it, and the size of a report would give its verdict away.
import type { StorageKind } from './storage.schemas.js';

/** `pg_column_size` is the size on disk, which is known without reading the value. */
const BYTES = {
  submissions: 'pg_column_size(files) + coalesce(pg_column_size(report), pg_column_size(scratch), 0)',
  practice: 'pg_column_size(shelf)',
  playground_drafts: 'pg_column_size(shelf)',
  exam_tasks: 'pg_column_size(shelf)',
  problem_versions: 'pg_column_size(files)',
};

export interface Holding {
  table: keyof typeof BYTES;
  where: string;
}

/** Nor does work on a problem that an exam has closed count, which may have been graded since. */
const IS_OPEN = '(problem_slug IN (SELECT problem_slug FROM closed_problems WHERE user_id = $1)) IS NOT TRUE';
const ENDED = `user_id = $1 AND finished_at IS NOT NULL AND cleared_at IS NULL AND ${IS_OPEN}`;
const PRACTICE = `${ENDED} AND kind = 'submission' AND exam_id IS NULL`;
const LATEST = `
  SELECT DISTINCT ON (problem_slug, verdict) id FROM submissions WHERE ${PRACTICE} AND verdict IS NOT NULL
  ORDER BY problem_slug, verdict, created_at DESC`;
const OWN_EXAMS = `SELECT id FROM exams WHERE user_id = $1 AND state = 'finished' AND shared_exam_id IS NULL`;

/** No learner was ever given these, and a later version has taken their place. */
const OUTDATED_TRIES = `
  slug IN (SELECT slug FROM problems WHERE author_id = $1)
  AND (state = 'rejected' OR (state = 'proven' AND is_held))
  AND number < (SELECT max(number) FROM problem_versions later WHERE later.slug = problem_versions.slug)`;

export const HOLDINGS: Record<StorageKind, Holding[]> = {
  runs: [{ table: 'submissions', where: `${ENDED} AND kind = 'run'` }],
  history: [{ table: 'submissions', where: `${PRACTICE} AND id NOT IN (${LATEST})` }],
  latest: [{ table: 'submissions', where: `${PRACTICE} AND id IN (${LATEST})` }],
  drafts: [
    { table: 'practice', where: 'user_id = $1' },
    { table: 'playground_drafts', where: 'user_id = $1' },
  ],
  exams: [
    { table: 'submissions', where: `${ENDED} AND kind = 'submission' AND exam_id IN (${OWN_EXAMS})` },
    { table: 'exam_tasks', where: `exam_id IN (${OWN_EXAMS})` },
  ],
  versions: [{ table: 'problem_versions', where: OUTDATED_TRIES }],
};

const sumOf = ({ table, where }: Holding): string =>
  `(SELECT coalesce(sum(${BYTES[table]}), 0)::float8 FROM ${table} WHERE ${where})`;

/** One row, with the bytes of each kind. */
export const MEASURE = `SELECT ${Object.entries(HOLDINGS)
  .map(([kind, holdings]) => `${holdings.map(sumOf).join(' + ')} AS ${kind}`)
  .join(', ')}`;
