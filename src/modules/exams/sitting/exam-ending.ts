import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull } from 'typeorm';
import { User } from '../../auth/user.entity.js';
import { log } from '../../common/log.js';
import { Notifications } from '../../database/notifications.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { SubmissionsService } from '../../submissions/submissions.service.js';
import { Outbox } from '../../webhooks/outbox.js';
import { bookTime, databaseTime } from '../clock.js';
import { Exam, ExamTask } from '../exam.entity.js';
import { type Answer, type ExamResult, scoreExam } from '../scoring.js';
import { SharedExam } from '../shared-exam.entity.js';
import { answerAmong } from './drafts.js';
import { ExamClusters } from './exam-clusters.js';

const SWEEP_SIZE = 500;

export const topicOfExam = (id: string): string => `exam:${id}`;

const DUE = `
  SELECT id FROM exams e
  WHERE state <> 'finished' AND CASE state WHEN 'running' THEN deadline <= now() ELSE NOT EXISTS (
    SELECT FROM exam_tasks t JOIN submissions s ON s.id = t.submission_id WHERE t.exam_id = e.id AND s.verdict IS NULL
  ) END
  ORDER BY deadline LIMIT ${SWEEP_SIZE}`;

/**
 * Takes an exam from `running` through `grading` to `finished`. Each step follows from what is stored and is made under
 * the exam's row lock, so any process may take it, at any time, any number of times. No timer has to survive a restart.
 */
@Injectable()
export class ExamEnding {
  constructor(
    private readonly database: DataSource,
    private readonly problems: ProblemsService,
    private readonly submissions: SubmissionsService,
    private readonly outbox: Outbox,
    private readonly notifications: Notifications,
    private readonly clusters: ExamClusters,
  ) {}

  /** Settles the exams whose time is up, or whose last answer has its report. */
  async settleDue(): Promise<void> {
    for (const { id } of await this.database.query<{ id: string }[]>(DUE)) {
      await this.settle(id).catch((error: unknown) => log.warn({ err: error, examId: id }, 'Could not end an exam'));
    }
  }

  /** Takes every step that is due. `early` ends the exam even though time is left. */
  async settle(id: string, { early = false } = {}): Promise<void> {
    await this.database.transaction((manager) => this.advance(manager, id, { early }));
  }

  /** The same, inside the caller's transaction. Returns the state reached. */
  async advance(manager: EntityManager, id: string, { early = false } = {}): Promise<Exam['state']> {
    const exam = await manager.findOneOrFail(Exam, { where: { id }, lock: { mode: 'for_no_key_update' } });
    if (exam.state === 'finished') return 'finished';
    if (exam.state === 'running') {
      if (!early && (await databaseTime(manager)) < exam.deadline) return 'running';
      await bookTime(manager, id, null);
      await manager.update(Exam, id, { state: 'grading', endedAt: () => 'timed_until' });
      await (exam.mode === 'cluster' ? this.clusters.handIn(manager, exam) : this.collectDrafts(manager, exam));
    }
    return (await this.score(manager, exam)) ? 'finished' : 'grading';
  }

  private async collectDrafts(manager: EntityManager, { id: examId, userId }: Exam): Promise<void> {
    const tasks = await manager.find(ExamTask, { where: { examId, submissionId: IsNull() }, order: { number: 'ASC' } });
    for (const { number, problemSlug, problemVersionId, shelf } of tasks) {
      const answer = answerAmong(shelf.drafts, await this.problems.starters(problemVersionId, manager));
      if (!answer) continue;
      const work = { userId, problemSlug, problemVersionId, examId, taskNumber: number, files: answer.files };
      const submissionId = await this.submissions.enqueue(manager, { kind: 'submission', ...work });
      await manager.update(ExamTask, { examId, number }, { submissionId });
    }
  }

  /** False while an answer waits for its report. The queue tries an exam's answer until it has one. */
  private async score(manager: EntityManager, exam: Exam): Promise<boolean> {
    const answers = await manager.query<(Answer & { isWaiting: boolean })[]>(
      `SELECT t.number, s.verdict, coalesce(s.failed_checks, '{}') AS "failedChecks",
         s.id IS NOT NULL AND s.verdict IS NULL AS "isWaiting",
         (SELECT passed FROM mark_changes c WHERE (c.exam_id, c.task_number) = (t.exam_id, t.number)
          ORDER BY c.created_at DESC LIMIT 1) AS mark
       FROM exam_tasks t LEFT JOIN submissions s ON s.id = t.submission_id WHERE t.exam_id = $1 ORDER BY t.number`,
      [exam.id],
    );
    if (answers.some(({ isWaiting }) => isWaiting)) return false;
    const untouched = exam.mode === 'cluster' ? await this.clusters.untouchedTasks(manager, exam.id) : [];
    for (const answer of answers) if (untouched.includes(answer.number)) answer.verdict = null;
    const result = scoreExam(answers, exam.passMark);
    await manager.update(Exam, exam.id, { state: 'finished', result });
    await this.announce(manager, exam, result);
    return true;
  }

  /** Names no task's verdict, so it need not wait for what another exam has closed. */
  private async announce(manager: EntityManager, exam: Exam, { score, passed }: ExamResult): Promise<void> {
    const { id, userId, kind, title, sharedExamId, regrades } = exam;
    const { username } = await manager.findOneByOrFail(User, { id: userId });
    const shared = sharedExamId && (await manager.findOneByOrFail(SharedExam, { id: sharedExamId }));
    await this.outbox.add(manager, {
      type: 'exam.finished',
      userIds: shared ? [userId, shared.authorId] : [userId],
      data: { id, kind, title, sharedExamId, username, score, passed, regrades },
    });
    await this.notifications.send(topicOfExam(id), '', manager);
  }
}
