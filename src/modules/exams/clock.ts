import type { EntityManager } from 'typeorm';

/** The one clock that every process shares. Inside a transaction it stands at the transaction's start. */
export async function databaseTime(manager: EntityManager): Promise<Date> {
  const [{ now }] = await manager.query<[{ now: Date }]>('SELECT now()');
  return now;
}

/**
 * Books the time since the last booking to the task that the learner was looking at. A client that never says which
 * that is has it booked to `fallbackTask`, the one it has just written to.
 */
export async function bookTime(manager: EntityManager, examId: string, fallbackTask: number | null): Promise<void> {
  await manager.query(
    `WITH before AS (
       SELECT coalesce(current_task, $2) AS task, timed_until AS since,
         greatest(timed_until, least(now(), deadline)) AS until
       FROM exams WHERE id = $1
     ), moved AS (
       UPDATE exams SET timed_until = until FROM before WHERE id = $1
     )
     UPDATE exam_tasks SET seconds_spent = seconds_spent + extract(epoch FROM until - since)
     FROM before WHERE exam_id = $1 AND number = task`,
    [examId, fallbackTask],
  );
}
