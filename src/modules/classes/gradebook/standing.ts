import type { EntityManager } from 'typeorm';
import type { CheckName } from '../../../grader/types.js';
import type { AssignmentView } from '../class.schemas.js';
import { IS_VISIBLE } from '../visible-work.js';
import { type Standing, STUCK_AFTER } from './gradebook.schemas.js';

/** One learner's graded submissions to one problem. Times are in milliseconds, which are far quicker to read. */
interface Tally {
  /** Oldest first. */
  submissions: [at: number, isPassed: boolean, firstFailedCheck: CheckName | null, isFromCluster: boolean][];
  gaveUpAt: number | null;
}

const milliseconds = (column: string): string => `floor(date_part('epoch', ${column}) * 1000)`;

/** Reads the whole class's, or one learner's, and returns the way to look one up. */
export async function talliesOf(
  manager: EntityManager,
  classId: string,
  slugs: string[],
  onlyUserId?: string,
): Promise<(userId: string, slug: string) => Tally | undefined> {
  const rows = await manager.query<(Tally & { userId: string; slug: string })[]>(
    `SELECT user_id AS "userId", problem_slug AS slug, submissions, ${milliseconds('gave_up_at')} AS "gaveUpAt"
     FROM (
       SELECT user_id, problem_slug, json_agg(
           json_build_array(${milliseconds('created_at')}, verdict = 'passed', failed_checks[1], source = 'cluster')
           ORDER BY created_at
         ) AS submissions
       FROM submissions s WHERE ${IS_VISIBLE} AND verdict IS NOT NULL AND ($3::uuid IS NULL OR user_id = $3)
       GROUP BY user_id, problem_slug
     ) graded LEFT JOIN practice USING (user_id, problem_slug)`,
    [classId, slugs, onlyUserId],
  );
  const tallies = new Map(rows.map((row) => [`${row.userId} ${row.slug}`, row]));
  return (userId, slug) => tallies.get(`${userId} ${slug}`);
}

function statusOf(isSolved: boolean, failures: number, hasPassed: boolean): Standing['status'] {
  if (isSolved) return 'solved';
  if (hasPassed) return 'attempted';
  if (failures >= STUCK_AFTER) return 'stuck';
  return failures > 0 ? 'attempted' : 'new';
}

export function standingOf(tally: Tally | undefined, { dueAt, requiresFile }: AssignmentView): Standing {
  const { submissions = [], gaveUpAt = null } = tally ?? {};
  const passes = submissions.filter(([, isPassed]) => isPassed);
  const filePasses = passes.filter(([, , , isFromCluster]) => !isFromCluster);
  const solvedAt = (requiresFile ? filePasses : passes)[0]?.[0];
  const firstPassAt = passes[0]?.[0] ?? Infinity;
  const failures = submissions.filter(([at, isPassed]) => !isPassed && at <= firstPassAt);
  return {
    status: statusOf(solvedAt !== undefined, failures.length, passes.length > 0),
    failures: failures.length,
    lastFailedCheck: failures.at(-1)?.[2] ?? null,
    solvedAt: solvedAt === undefined ? null : new Date(solvedAt).toISOString(),
    late: solvedAt !== undefined && dueAt !== null && solvedAt > Date.parse(dueAt),
    sawSolutions: solvedAt !== undefined && gaveUpAt !== null && gaveUpAt < firstPassAt,
    onCluster: passes.length > 0 && filePasses.length === 0,
  };
}
