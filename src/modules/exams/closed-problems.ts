import type { EntityManager } from 'typeorm';
import type { Closed } from '../problems/embargo.js';

interface ClosedTask {
  examId: string;
  slug: string;
  versionId: string;
  isRunning: boolean;
  /** Its shared exam keeps the answers back while others may be writing. */
  isHeld: boolean;
}

/** The tasks of a learner's exams that are running, being graded or held. Those of the running exam come last. */
export function closedTasks(manager: EntityManager, userId: string): Promise<ClosedTask[]> {
  return manager.query(
    `SELECT exam_id AS "examId", problem_slug AS slug, problem_version_id AS "versionId",
       is_running AS "isRunning", is_held AS "isHeld"
     FROM closed_problems WHERE user_id = $1 ORDER BY is_running`,
    [userId],
  );
}

export async function embargoOf(manager: EntityManager, userId: string): Promise<Closed> {
  const tasks = await closedTasks(manager, userId);
  return {
    problems: new Map(tasks.map(({ slug, versionId }) => [slug, versionId])),
    runningExamId: tasks.find(({ isRunning }) => isRunning)?.examId ?? null,
  };
}
