import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { Cluster } from '../../clusters/cluster.entity.js';
import type { Page } from '../../common/schemas.js';
import { type Closed, Embargo } from '../../problems/embargo.js';
import { WAS_ATTEMPTED } from '../../submissions/attempted.js';
import { Submission } from '../../submissions/submission.entity.js';
import { SubmissionsService } from '../../submissions/submissions.service.js';
import { Exam, ExamTask } from '../exam.entity.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import type { LearnerResult, Regrade } from '../shared-exam.schemas.js';
import type { PassRate } from './marking.schemas.js';
import { passRates } from './pass-rates.js';
import { resultsCsv } from './results-csv.js';

type ResultRow = Pick<Exam, 'state' | 'startedAt' | 'deadline' | 'endedAt' | 'result'> &
  Pick<LearnerResult, 'examId' | 'username' | 'name' | 'currentTask' | 'progress' | 'resit'>;

const HAS_WRITTEN = `EXISTS (
  SELECT FROM task_editions d JOIN clusters c USING (exam_id) JOIN cluster_items i ON i.cluster_id = c.id
  WHERE (d.exam_id, d.number) = (t.exam_id, t.number) AND i.kind = 'file' AND NOT i.given
    AND i.disk || ':' || i.path || '/' ^@ ANY(d.output_folders))`;

const WORK = `CASE
  WHEN s.id IS NOT NULL AND ${WAS_ATTEMPTED} THEN 'submitted'
  WHEN shelf_revision > 0 OR ${HAS_WRITTEN} THEN 'draft'
  ELSE 'none' END`;

const RESULTS = `
  SELECT e.id AS "examId", username, e.state, started_at AS "startedAt", deadline, ended_at AS "endedAt", result,
    CASE e.state WHEN 'running' THEN current_task END AS "currentTask",
    (SELECT m.name FROM class_members m JOIN classes c ON c.id = class_id
     WHERE m.user_id = u.id AND c.instructor_id = x.author_id ORDER BY joined_at DESC LIMIT 1) AS name,
    (SELECT json_agg(json_build_object('number', number, 'problem', t.problem_slug, 'verdict', verdict, 'work',
       ${WORK}) ORDER BY number)
     FROM exam_tasks t LEFT JOIN submissions s ON s.id = t.submission_id WHERE t.exam_id = e.id) AS progress,
    (SELECT json_build_object('sharedExamId', r.id, 'score', again.result->'score', 'passed', again.result->'passed')
     FROM resit_places p JOIN shared_exams r ON r.id = p.shared_exam_id
       LEFT JOIN exams again ON again.shared_exam_id = r.id AND again.user_id = p.user_id
     WHERE p.user_id = u.id AND r.resit_of = x.id ORDER BY r.created_at DESC LIMIT 1) AS resit
  FROM exams e JOIN users u ON u.id = e.user_id JOIN shared_exams x ON x.id = e.shared_exam_id
  WHERE x.id = $1 ORDER BY lower(username)`;

/** Tasks that are on another version than the one published now. */
const OUTDATED = `
  exam_tasks t JOIN problems p ON p.slug = t.problem_slug
  JOIN problem_versions v ON v.slug = p.slug AND v.number = p.published_number AND v.id <> t.problem_version_id`;

/** An instructor or admin may be sitting an exam too, and must not read their own verdicts here. */
function toLearnerResult({ result, progress, ...row }: ResultRow, closed: Closed): LearnerResult {
  return {
    ...row,
    startedAt: row.startedAt.toISOString(),
    deadline: row.deadline.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
    score: result?.score ?? null,
    passed: result?.passed ?? null,
    tasks: result?.tasks.map((task, index) => ({ ...task, problem: progress[index]?.problem ?? '' })) ?? [],
    progress: progress.map((task) => (closed.problems.has(task.problem) ? { ...task, verdict: null } : task)),
  };
}

/** What instructors do with the results of an exam that they set. */
@Injectable()
export class SharedResultsService {
  constructor(
    private readonly database: DataSource,
    private readonly submissions: SubmissionsService,
    private readonly finder: SharedExamFinder,
    private readonly embargo: Embargo,
  ) {}

  async list(user: User, id: string): Promise<Page<LearnerResult>> {
    await this.finder.own(user, id);
    const rows = await this.database.query<ResultRow[]>(RESULTS, [id]);
    const closed = await this.embargo.of(user.id);
    return { items: rows.map((row) => toLearnerResult(row, closed)), total: rows.length };
  }

  async passRates(user: User, id: string): Promise<Page<PassRate>> {
    const items = passRates((await this.list(user, id)).items);
    return { items, total: items.length };
  }

  async csv(user: User, id: string): Promise<string> {
    return resultsCsv((await this.list(user, id)).items);
  }

  /** Only what is on an older version is graded again, so asking twice does nothing twice. */
  async regrade(user: User, id: string): Promise<Regrade> {
    await this.finder.own(user, id);
    const outdated = await this.database.query<Pick<Exam, 'id' | 'state'>[]>(
      `SELECT id, state FROM exams e WHERE shared_exam_id = $1 AND EXISTS (SELECT FROM ${OUTDATED} WHERE exam_id = e.id)`,
      [id],
    );
    const ended = outdated.filter(({ state }) => state !== 'running');
    const regrade: Regrade = { exams: 0, tasks: 0, stillRunning: outdated.length - ended.length };
    for (const exam of ended) {
      const tasks = await this.database.transaction((manager) => this.regradeOne(manager, exam.id));
      if (tasks === 'expired') regrade.expired = (regrade.expired ?? 0) + 1;
      else if (tasks > 0) Object.assign(regrade, { exams: regrade.exams + 1, tasks: regrade.tasks + tasks });
    }
    return regrade;
  }

  /** The old submission and its report stay as they were; a copy of it takes its place as the answer. */
  private async regradeOne(manager: EntityManager, examId: string): Promise<number | 'expired'> {
    const exam = await manager.findOneOrFail(Exam, { where: { id: examId }, lock: { mode: 'for_no_key_update' } });
    if (exam.mode === 'cluster' && !(await manager.existsBy(Cluster, { examId }))) return 'expired';
    const tasks = await manager.query<Pick<ExamTask, 'number' | 'problemSlug' | 'problemVersionId' | 'submissionId'>[]>(
      `SELECT t.number, p.slug AS "problemSlug", v.id AS "problemVersionId", submission_id AS "submissionId"
       FROM ${OUTDATED} WHERE exam_id = $1 ORDER BY t.number`,
      [examId],
    );
    for (const { number, problemSlug, problemVersionId, submissionId: oldId } of tasks) {
      const old = oldId ? await manager.findOneByOrFail(Submission, { id: oldId }) : null;
      const work = { userId: exam.userId, problemSlug, problemVersionId, examId, taskNumber: number };
      const answer = old && { files: old.files, source: old.source, clusterId: old.clusterId ?? undefined };
      const submissionId =
        answer && (await this.submissions.enqueue(manager, { kind: 'submission', ...work, ...answer }));
      await manager.update(ExamTask, { examId, number }, { problemVersionId, submissionId });
    }
    const answered = tasks.filter(({ submissionId }) => submissionId).length;
    if (answered > 0)
      await manager.update(Exam, examId, { state: 'grading', result: null, regrades: exam.regrades + 1 });
    return answered;
  }
}
