import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { Embargo } from '../../problems/embargo.js';
import { Exam, ExamTask, MarkChange } from '../exam.entity.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import { ExamEnding } from '../sitting/exam-ending.js';
import { noSuchExam } from '../sitting/exams.service.js';
import type { Comment, Feedback, NewMark } from './marking.schemas.js';

const MAX_CHANGES = 100;

/** One learner's sitting of a shared exam, as an instructor asks for it. */
interface Sitting {
  instructor: User;
  sharedId: string;
  examId: string;
}

/** What an instructor adds to a learner's result. */
@Injectable()
export class MarkingService {
  constructor(
    private readonly database: DataSource,
    private readonly finder: SharedExamFinder,
    private readonly ending: ExamEnding,
    private readonly embargo: Embargo,
  ) {}

  feedback(sitting: Sitting): Promise<Feedback> {
    return this.withSitting(sitting);
  }

  comment(sitting: Sitting, { comment }: Comment): Promise<Feedback> {
    return this.withSitting(sitting, async (manager, { id }) => {
      await manager.update(Exam, id, { comment: comment || null });
    });
  }

  /** The report stays as the grader made it. The exam is scored and announced again, as after a regrade. */
  changeMark(sitting: Sitting, { task, passed, reason }: NewMark): Promise<Feedback> {
    return this.withSitting(sitting, async (manager, { id: examId, state, regrades }) => {
      if (state !== 'finished') throw new ConflictException(`The exam is still ${state}. Its marks come after.`);
      if (!(await manager.existsBy(ExamTask, { examId, number: task }))) {
        throw new NotFoundException(`The exam has no task ${task}.`);
      }
      if ((await manager.countBy(MarkChange, { examId })) >= MAX_CHANGES) {
        throw new ConflictException(`This exam's marks were changed ${MAX_CHANGES} times, which is the limit.`);
      }
      await manager.insert(MarkChange, { examId, taskNumber: task, passed, reason, authorId: sitting.instructor.id });
      await manager.update(Exam, examId, { state: 'grading', result: null, regrades: regrades + 1 });
      await this.ending.advance(manager, examId);
    });
  }

  /** A comment or a reason may give an answer away, so they are closed while any of the exam's problems is. */
  async ownFeedback(user: User, id: string): Promise<Feedback> {
    const { manager } = this.database;
    if (!(await manager.existsBy(Exam, { id, userId: user.id }))) throw noSuchExam(id);
    const feedback = await this.read(manager, id);
    const tasks = await manager.find(ExamTask, { where: { examId: id }, select: { number: true, problemSlug: true } });
    const { problems: closed } = await this.embargo.of(user.id);
    const isClosed = tasks.some(({ problemSlug }) => closed.has(problemSlug));
    return isClosed ? { ...feedback, comment: null, markChanges: [] } : feedback;
  }

  private withSitting(
    { instructor, sharedId, examId }: Sitting,
    change?: (manager: EntityManager, exam: Exam) => Promise<void>,
  ): Promise<Feedback> {
    return this.database.transaction(async (manager) => {
      const shared = await this.finder.own(instructor, sharedId, { manager });
      const where = { id: examId, sharedExamId: shared.id };
      const exam = await manager.findOne(Exam, { where, lock: { mode: 'for_no_key_update' } });
      if (!exam) throw new NotFoundException(`Exam ${examId} is not a sitting of "${shared.title}".`);
      await change?.(manager, exam);
      return this.read(manager, examId);
    });
  }

  private async read(manager: EntityManager, examId: string): Promise<Feedback> {
    const { comment, sharedExamId, userId } = await manager.findOneByOrFail(Exam, { id: examId });
    const changes = await manager.query<(Omit<Feedback['markChanges'][number], 'at'> & { at: Date })[]>(
      `SELECT task_number AS task, passed, reason, username AS by, c.created_at AS at
       FROM mark_changes c JOIN users u ON u.id = author_id WHERE exam_id = $1 ORDER BY c.created_at`,
      [examId],
    );
    const resits = await manager.query<Feedback['resits']>(
      `SELECT code, title FROM shared_exams s JOIN resit_places ON shared_exam_id = s.id
       WHERE resit_of = $1 AND user_id = $2 ORDER BY created_at`,
      [sharedExamId, userId],
    );
    return { comment, markChanges: changes.map((change) => ({ ...change, at: change.at.toISOString() })), resits };
  }
}
