import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import { Exam } from '../exams/exam.entity.js';
import { Embargo } from '../problems/embargo.js';
import { WAS_ATTEMPTED } from '../submissions/attempted.js';
import type { GradedSubmission } from './figures.js';
import type { TimedTask, Work } from './work.js';

/** `knownAt` is when the learner could first see the verdict. */
type Dated<Row> = Row & { knownAt: Date };

/** An exam has its result once it has ended and its last answer is graded. */
const RESULT_AT = 'greatest(e.ended_at, max(s.finished_at) OVER (PARTITION BY e.id))';

/** Of an exam's submissions only those that counted, dated at its end: the learner saw no verdict before. */
const SUBMISSIONS = `
  SELECT s.problem_slug AS problem, coalesce(e.ended_at, s.created_at) AS at, verdict = 'passed' AS passed,
    failed_checks AS "failedChecks", e.id IS NOT NULL AS "inExam",
    CASE WHEN e.id IS NULL THEN s.finished_at ELSE ${RESULT_AT} END AS "knownAt"
  FROM submissions s LEFT JOIN exams e ON e.id = s.exam_id
  WHERE s.user_id = $1 AND s.kind = 'submission' AND verdict IS NOT NULL AND ${WAS_ATTEMPTED}
    AND (e.id IS NULL OR EXISTS (SELECT FROM exam_tasks WHERE submission_id = s.id))
  ORDER BY at, s.created_at`;

/** An exam with no answer at all was only looked at. */
const TASKS = `
  SELECT t.problem_slug AS problem, e.id AS "examId", e.kind = 'drill' AS "isDrill", e.ended_at AS at,
    coalesce(s.verdict = 'passed', false) AS passed, t.seconds_spent AS seconds, ${RESULT_AT} AS "knownAt"
  FROM exams e JOIN exam_tasks t ON t.exam_id = e.id LEFT JOIN submissions s ON s.id = t.submission_id
  WHERE e.user_id = $1 AND e.state = 'finished'
    AND EXISTS (SELECT FROM submissions s WHERE s.exam_id = e.id AND s.kind = 'submission' AND ${WAS_ATTEMPTED})
  ORDER BY at, t.number`;

/** An exam's review shows the solutions of all its tasks. */
const HELP = `
  SELECT problem_slug AS problem, min(at) AS at FROM (
    SELECT problem_slug, helped_at AS at FROM practice WHERE user_id = $1
    UNION ALL SELECT problem_slug, reviewed_at FROM exams e JOIN exam_tasks ON exam_id = e.id WHERE user_id = $1
  ) help WHERE at IS NOT NULL GROUP BY problem_slug`;

/** Reads what a learner has done, as far as their exams allow them to know it. */
@Injectable()
export class History {
  constructor(
    private readonly database: DataSource,
    private readonly embargo: Embargo,
  ) {}

  async of(userId: string): Promise<Work> {
    const submissions = await this.database.query<Dated<GradedSubmission>[]>(SUBMISSIONS, [userId]);
    const tasks = await this.database.query<Dated<TimedTask>[]>(TASKS, [userId]);
    const help = await this.database.query<{ problem: string; at: Date }[]>(HELP, [userId]);
    const closedSince = await this.closedSince(userId);
    // A closed problem stands as it did when its exam began: a figure that moved would give a verdict away.
    const isKnown = ({ problem, knownAt }: Dated<{ problem: string }>): boolean =>
      Number(knownAt) < (closedSince.get(problem) ?? Infinity);
    return {
      submissions: submissions.filter(isKnown),
      tasks: tasks.filter(isKnown),
      helpedAt: new Map(help.map(({ problem, at }) => [problem, at])),
      closed: new Set(closedSince.keys()),
    };
  }

  /** By problem, the start of the earliest exam that closes it. */
  private async closedSince(userId: string): Promise<Map<string, number>> {
    const closed = await this.embargo.tasksOf(userId);
    if (closed.length === 0) return new Map();
    const latestFirst = await this.database.manager.find(Exam, {
      where: { id: In(closed.map(({ examId }) => examId)) },
      order: { startedAt: 'DESC' },
    });
    return new Map(
      latestFirst.flatMap(({ id, startedAt }) =>
        closed.filter(({ examId }) => examId === id).map(({ slug }) => [slug, Number(startedAt)] as const),
      ),
    );
  }
}
