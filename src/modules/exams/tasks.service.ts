import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { closedByExam } from '../problems/embargo.js';
import { ProblemsService } from '../problems/problems.service.js';
import { Submission } from '../queue/submission.entity.js';
import { checkDraftSize } from '../submissions/files.js';
import type { Accepted } from '../submissions/submission.schemas.js';
import { SubmissionsService } from '../submissions/submissions.service.js';
import { bookTime } from './clock.js';
import { closedTasks } from './closed-problems.js';
import { digestOf, flawOf } from './drafts.js';
import { ExamTask } from './exam.entity.js';
import type { DraftSaved, TaskFiles, TaskFlag, TaskView } from './exam.schemas.js';
import { ExamsService, noSuchExam } from './exams.service.js';

export interface TaskAddress {
  user: User;
  examId: string;
  number: number;
}

interface LockedTask {
  examId: string;
  problemSlug: string;
  problemVersionId: string;
  isInTime: boolean;
  isVisited: boolean;
}

const IN_TIME = `state = 'running' AND now() < deadline`;
/** The client says which task the learner is looking at, so a write need not book the time. */
const IS_VISITED = 'current_task IS NOT NULL';

const noSuchTask = (number: number): NotFoundException => new NotFoundException(`This exam has no task ${number}.`);

const examEnded = (): ConflictException =>
  new ConflictException('This exam has ended, so its answers can no longer change.');

function assertInTime({ isInTime }: LockedTask): void {
  if (!isInTime) throw examEnded();
}

/** What a learner does during an exam. */
@Injectable()
export class TasksService {
  constructor(
    private readonly database: DataSource,
    private readonly exams: ExamsService,
    private readonly problems: ProblemsService,
    private readonly submissions: SubmissionsService,
  ) {}

  async get({ user, examId, number }: TaskAddress): Promise<TaskView> {
    const { manager } = this.database;
    const exam = await this.exams.upToDate(user, examId);
    const summary = (await this.exams.tasksOf(examId))[number - 1];
    if (!summary) throw noSuchTask(number);
    const { draft, submissionId: id, problemVersionId } = await manager.findOneByOrFail(ExamTask, { examId, number });
    const submitted = id
      ? await manager.findOne(Submission, { where: { id }, select: { id: true, files: true } })
      : null;
    const isInOtherExam = (await closedTasks(manager, user.id)).some(
      (closed) => closed.isRunning && closed.slug === summary.problem && closed.examId !== exam.id,
    );
    if (isInOtherExam) throw closedByExam(summary.problem);
    const content = await this.problems.content(problemVersionId);
    return { ...summary, content, draft, submitted: submitted?.files ?? null };
  }

  /** A whole class calls this every few seconds, so it takes the exam's lock and writes in a single statement. */
  async saveDraft(address: TaskAddress, { files }: TaskFiles): Promise<DraftSaved> {
    checkDraftSize(files);
    const { user, examId, number } = address;
    const [[saved]] = await this.database.query<[{ now: Date; isVisited: boolean }[]]>(
      `UPDATE exam_tasks SET draft = $4, draft_digest = $5, draft_saved_at = now()
       FROM (SELECT id, current_task FROM exams WHERE id = $1 AND user_id = $2 AND ${IN_TIME} FOR NO KEY UPDATE) e
       WHERE exam_id = e.id AND number = $3 RETURNING now(), ${IS_VISITED} AS "isVisited"`,
      [examId, user.id, number, JSON.stringify(files), digestOf(files)],
    );
    // Taking the lock tells a task that does not exist from an exam that has ended.
    if (!saved) return this.withLock(address, () => Promise.reject(examEnded()));
    if (!saved.isVisited) {
      await this.withLock(address, async (manager, task) => task.isInTime && bookTime(manager, examId, number));
    }
    return { updatedAt: saved.now.toISOString(), warning: flawOf(files) };
  }

  async submit(address: TaskAddress, { files }: TaskFiles, idempotencyKey?: string): Promise<Accepted> {
    const { user, number } = address;
    const id = await this.withLock(address, async (manager, task) => {
      const { examId, problemSlug, problemVersionId } = task;
      const sent = { userId: user.id, examId, taskNumber: number, files, idempotencyKey };
      const work = { kind: 'submission' as const, problemSlug, problemVersionId, ...sent };
      // A retry learns that it was taken, even after the deadline, and does not displace a later answer.
      const repeated = await this.submissions.findRepeated(manager, work);
      if (repeated) return repeated;
      assertInTime(task);
      const submissionId = await this.submissions.admit(manager, work);
      if (!task.isVisited) await bookTime(manager, examId, number);
      const change = { submissionId, submittedDigest: digestOf(files), submittedAt: () => 'now()' };
      await manager.update(ExamTask, { examId, number }, change);
      return submissionId;
    });
    this.submissions.announce(id);
    return { id };
  }

  flag(address: TaskAddress, { flagged }: TaskFlag): Promise<void> {
    return this.withLock(address, async (manager, task) => {
      assertInTime(task);
      await manager.update(ExamTask, { examId: task.examId, number: address.number }, { flagged });
    });
  }

  visit(address: TaskAddress): Promise<void> {
    return this.withLock(address, async (manager, task) => {
      assertInTime(task);
      await bookTime(manager, task.examId, address.number);
      await manager.query('UPDATE exams SET current_task = $2 WHERE id = $1', [task.examId, address.number]);
    });
  }

  /**
   * Ending an exam takes the same lock, so a write is either wholly before the end and counts, or after it and is
   * refused. `now()` stands at the start of the transaction: waiting for the lock does not make an answer late.
   */
  private withLock<Result>(
    { user, examId, number }: TaskAddress,
    work: (manager: EntityManager, task: LockedTask) => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(async (manager) => {
      const [task] = await manager.query<LockedTask[]>(
        `SELECT e.id AS "examId", problem_slug AS "problemSlug", problem_version_id AS "problemVersionId",
           ${IN_TIME} AS "isInTime", ${IS_VISITED} AS "isVisited"
         FROM exams e LEFT JOIN exam_tasks ON exam_id = e.id AND number = $3
         WHERE e.id = $1 AND user_id = $2 FOR NO KEY UPDATE OF e`,
        [examId, user.id, number],
      );
      if (!task) throw noSuchExam(examId);
      if (!task.problemSlug) throw noSuchTask(number);
      return work(manager, task);
    });
  }
}
