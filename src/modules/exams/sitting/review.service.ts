import { ConflictException, ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { Embargo } from '../../problems/embargo.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { Submission } from '../../submissions/submission.entity.js';
import { Exam, ExamTask } from '../exam.entity.js';
import type { Review, TaskReview } from '../exam.schemas.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import { latestWork } from './drafts.js';
import { ExamsService, headOf } from './exams.service.js';

const CLOSED = { closed: true, passed: false, graded: null, files: [], report: null, solutions: [], explanation: null };

@Injectable()
export class ReviewService {
  constructor(
    @InjectRepository(Exam) private readonly storedExams: Repository<Exam>,
    @InjectRepository(ExamTask) private readonly tasks: Repository<ExamTask>,
    @InjectRepository(Submission) private readonly answers: Repository<Submission>,
    private readonly exams: ExamsService,
    private readonly problems: ProblemsService,
    private readonly embargo: Embargo,
    private readonly finder: SharedExamFinder,
  ) {}

  async own(user: User, id: string): Promise<Review> {
    const review = await this.review(user, await this.exams.upToDate(user, id));
    await this.storedExams.update({ id, reviewedAt: IsNull() }, { reviewedAt: () => 'now()' });
    return review;
  }

  async ofLearner(instructor: User, sharedId: string, id: string): Promise<Review> {
    const shared = await this.finder.own(instructor, sharedId);
    const exam = await this.storedExams.findOneBy({ id, sharedExamId: shared.id });
    if (!exam) throw new NotFoundException(`Exam ${id} is not a sitting of "${shared.title}".`);
    return this.review(instructor, exam);
  }

  private async review(reader: User, exam: Exam): Promise<Review> {
    const { result, endedAt, startedAt } = exam;
    if (!result || !endedAt) throw new ConflictException(`The exam is still ${exam.state}. Its review comes after.`);
    const stored = await this.tasks.find({ where: { examId: exam.id }, order: { number: 'ASC' } });
    const tasks: TaskReview[] = [];
    for (const task of stored) {
      tasks.push({ ...(await this.reviewTask(task)), passed: result.tasks[task.number - 1]?.passed ?? false });
    }

    const closed = await this.embargo.tasksOf(reader.id);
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

  private async reviewTask(task: ExamTask): Promise<Omit<TaskReview, 'passed'>> {
    const { title, solutions, explanation } = await this.problems.load(task.problemVersionId);
    const answer = task.submissionId ? await this.answers.findOneByOrFail({ id: task.submissionId }) : null;
    const draft = latestWork(task.shelf.drafts, await this.problems.starters(task.problemVersionId));
    return {
      number: task.number,
      problem: task.problemSlug,
      title,
      flagged: task.flagged,
      secondsSpent: Math.round(task.secondsSpent),
      closed: false,
      graded: answer && (answer.source === 'cluster' ? 'cluster' : task.submittedAt ? 'submission' : 'draft'),
      files: answer?.files ?? draft?.files ?? [],
      report: answer?.report ?? null,
      solutions,
      explanation: explanation ?? null,
    };
  }
}
