import { BadRequestException, ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, type EntityManager, Repository } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import type { NewDraft } from '../../drafts/draft.schemas.js';
import { type ShelfColumns, shelfOf, shelve } from '../../drafts/shelf.js';
import { closedByExam, Embargo } from '../../problems/embargo.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { checkDraftSize, checkFiles } from '../../submissions/files.js';
import { Submission } from '../../submissions/submission.entity.js';
import type { Accepted } from '../../submissions/submission.schemas.js';
import { SubmissionsService } from '../../submissions/submissions.service.js';
import { bookTime } from '../clock.js';
import { Exam, type ExamMode, ExamTask } from '../exam.entity.js';
import type { DraftSaved, TaskFiles, TaskFlag, TaskView } from '../exam.schemas.js';
import { answerAmong, digestOf, isAnswer, warningOf, whyNoAnswer } from './drafts.js';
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
  mode: ExamMode;
  isInTime: boolean;
  isVisited: boolean;
}

const IN_TIME = `state = 'running' AND now() < deadline`;
/** The client says which task the learner is looking at, so a write need not book the time. */
const IS_VISITED = 'current_task IS NOT NULL';

const noSuchTask = (number: number): NotFoundException => new NotFoundException(`This exam has no task ${number}.`);

const examEnded = (): ConflictException =>
  new ConflictException('This exam has ended, so its answers can no longer change.');

function assertTakesCode({ mode }: Pick<LockedTask, 'mode'>): void {
  if (mode === 'files') return;
  throw new ConflictException('This exam takes no code: the files on its cluster are graded when it ends.');
}

function assertInTime({ isInTime }: LockedTask): void {
  if (!isInTime) throw examEnded();
}

/** What a learner does during an exam. */
@Injectable()
export class TasksService {
  constructor(
    private readonly database: DataSource,
    @InjectRepository(ExamTask) private readonly tasks: Repository<ExamTask>,
    @InjectRepository(Submission) private readonly answers: Repository<Submission>,
    private readonly exams: ExamsService,
    private readonly problems: ProblemsService,
    private readonly submissions: SubmissionsService,
    private readonly embargo: Embargo,
  ) {}

  async get({ user, examId, number }: TaskAddress): Promise<TaskView> {
    const exam = await this.exams.upToDate(user, examId);
    const summary = (await this.exams.tasksOf(examId))[number - 1];
    if (!summary) throw noSuchTask(number);
    const task = await this.tasks.findOneByOrFail({ examId, number });
    const { submissionId: id, problemVersionId } = task;
    const submitted = id ? await this.answers.findOne({ where: { id }, select: { id: true, files: true } }) : null;
    const isInOtherExam = (await this.embargo.tasksOf(user.id)).some(
      (closed) => closed.isRunning && closed.slug === summary.problem && closed.examId !== exam.id,
    );
    if (isInOtherExam) throw closedByExam(summary.problem);
    const content = await (exam.mode === 'cluster'
      ? this.problems.contentOnCluster(problemVersionId, exam.dataDigest)
      : this.problems.content(problemVersionId));
    const draft = task.shelf.drafts[0]?.files ?? null;
    return { ...summary, content, draft, ...shelfOf(task), submitted: submitted?.files ?? null };
  }

  /** A whole class calls this every few seconds, so it holds the exam's lock for a single statement only. */
  async saveDraft(address: TaskAddress, save: NewDraft): Promise<DraftSaved> {
    checkDraftSize(save.files);
    const { user, examId, number } = address;
    const [stored] = await this.database.query<(ShelfColumns & { versionId: string; mode: ExamMode; now: Date })[]>(
      `SELECT shelf, shelf_revision AS "shelfRevision", problem_version_id AS "versionId", mode, now()
       FROM exams e JOIN exam_tasks ON exam_id = e.id WHERE e.id = $1 AND user_id = $2 AND number = $3 AND ${IN_TIME}`,
      [examId, user.id, number],
    );
    // Taking the lock tells a task that does not exist from an exam that has ended.
    if (!stored) return this.withLock(address, () => Promise.reject(examEnded()));
    assertTakesCode(stored);
    const starters = await this.problems.starters(stored.versionId);
    const { shelf, shelfRevision, saved } = shelve(stored, save, { starters, now: stored.now });
    const [[written]] = await this.database.query<[{ isVisited: boolean }[]]>(
      `UPDATE exam_tasks SET shelf = $3, shelf_revision = $4
       FROM (SELECT id, current_task FROM exams WHERE id = $1 AND ${IN_TIME} FOR NO KEY UPDATE) e
       WHERE exam_id = e.id AND number = $2 AND shelf_revision = $5 RETURNING ${IS_VISITED} AS "isVisited"`,
      [examId, number, JSON.stringify(shelf), shelfRevision, stored.shelfRevision],
    );
    // Another save came in between, or the end did. This one is judged again.
    if (!written) return this.saveDraft(address, save);
    if (!written.isVisited) {
      await this.withLock(address, async (manager, task) => task.isInTime && bookTime(manager, examId, number));
    }
    const gradedDraft = answerAmong(shelf.drafts, starters)?.language ?? null;
    return { ...saved, warning: warningOf(shelf.drafts, starters), gradedDraft };
  }

  async submit(address: TaskAddress, { files }: TaskFiles, idempotencyKey?: string): Promise<Accepted> {
    const { user, number } = address;
    const id = await this.withLock(address, async (manager, task) => {
      assertTakesCode(task);
      const { examId, problemSlug, problemVersionId } = task;
      const sent = { userId: user.id, examId, taskNumber: number, files, idempotencyKey };
      const work = { kind: 'submission' as const, problemSlug, problemVersionId, ...sent };
      // A retry learns that it was taken, even after the deadline, and does not displace a later answer.
      const repeated = await this.submissions.findRepeated(manager, work);
      if (repeated) return repeated;
      assertInTime(task);
      checkFiles(files);
      if (!isAnswer(files, await this.problems.starters(problemVersionId, manager))) {
        throw new BadRequestException(`${whyNoAnswer(files)} Nothing was submitted.`);
      }
      const submissionId = await this.submissions.admit(manager, work);
      if (!task.isVisited) await bookTime(manager, examId, number);
      const change = { submissionId, submittedDigest: digestOf(files), submittedAt: () => 'now()' };
      await manager.update(ExamTask, { examId, number }, change);
      return submissionId;
    });
    await this.submissions.dispatch(user.id);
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
      await manager.update(Exam, task.examId, { currentTask: address.number });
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
        `SELECT e.id AS "examId", problem_slug AS "problemSlug", problem_version_id AS "problemVersionId", mode,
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
