import { ConflictException, ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { Submission } from '../../submissions/submission.entity.js';
import { closedTasks } from '../closed-problems.js';
import { Exam, ExamTask } from '../exam.entity.js';
import type { Review, TaskReview } from '../exam.schemas.js';
import { findOwn } from '../shared-exam-terms.js';
import { latestWork } from './drafts.js';
import { ExamsService, headOf } from './exams.service.js';

const CLOSED = { closed: true, graded: null, files: [], report: null, solutions: [], explanation: null };

@Injectable()
export class ReviewService {
  constructor(
    private readonly database: DataSource,
    private readonly exams: ExamsService,
    private readonly problems: ProblemsService,
  ) {}

  async own(user: User, id: string): Promise<Review> {
    return this.review(user, await this.exams.upToDate(user, id));
  }

  async ofLearner(instructor: User, sharedId: string, id: string): Promise<Review> {
    const shared = await findOwn(this.database.manager, instructor, sharedId);
    const exam = await this.database.manager.findOneBy(Exam, { id, sharedExamId: shared.id });
    if (!exam) throw new NotFoundException(`Exam ${id} is not a sitting of "${shared.title}".`);
    return this.review(instructor, exam);
  }

  private async review(reader: User, exam: Exam): Promise<Review> {
    const { manager } = this.database;
    const { result, endedAt, startedAt } = exam;
    if (!result || !endedAt) throw new ConflictException(`The exam is still ${exam.state}. Its review comes after.`);
    const stored = await manager.find(ExamTask, { where: { examId: exam.id }, order: { number: 'ASC' } });
    const tasks: TaskReview[] = [];
    for (const task of stored) tasks.push(await this.reviewTask(task));

    const closed = await closedTasks(manager, reader.id);
    if (closed.some(({ examId, isHeld }) => isHeld && examId === exam.id)) {
      throw new ForbiddenException(`The review opens once "${exam.title}" has closed and everyone has finished.`);
    }
    return {
      ...headOf(exam),
      score: result.score,
      passed: result.passed,
      secondsSpent: Math.round((endedAt.getTime() - startedAt.getTime()) / 1000),
      tasks: tasks.map((task) => (closed.some(({ slug }) => slug === task.problem) ? { ...task, ...CLOSED } : task)),
    };
  }

  private async reviewTask(task: ExamTask): Promise<TaskReview> {
    const { title, solutions, explanation } = await this.problems.load(task.problemVersionId);
    const answer = task.submissionId
      ? await this.database.manager.findOneByOrFail(Submission, { id: task.submissionId })
      : null;
    const draft = latestWork(task.shelf.drafts, await this.problems.starters(task.problemVersionId));
    return {
      number: task.number,
      problem: task.problemSlug,
      title,
      flagged: task.flagged,
      secondsSpent: Math.round(task.secondsSpent),
      closed: false,
      graded: answer && (task.submittedAt ? 'submission' : 'draft'),
      files: answer?.files ?? draft?.files ?? [],
      report: answer?.report ?? null,
      solutions,
      explanation: explanation ?? null,
    };
  }
}
