import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import { TooManyRequestsException } from '../../common/errors.js';
import type { Page, PageQuery } from '../../common/schemas.js';
import { Notifications } from '../../database/notifications.js';
import { Embargo } from '../../problems/embargo.js';
import { ProblemsService } from '../../problems/problems.service.js';
import { databaseTime } from '../clock.js';
import { Exam, ExamTask } from '../exam.entity.js';
import type { ExamHead, ExamSummary, ExamView, TaskSummary } from '../exam.schemas.js';
import { ExamEnding, topicOfExam } from './exam-ending.js';
import { summaryOf } from './task-summary.js';

/** Each one looks at the database every second. */
const MAX_WAITS = 10;

/** Someone else's is not found, rather than forbidden, so that ids tell nothing. */
export const noSuchExam = (id: string): NotFoundException => new NotFoundException(`You have no exam ${id}.`);

export const headOf = ({ id, kind, mode, title, state, passMark, startedAt, deadline, endedAt }: Exam): ExamHead => ({
  id,
  kind,
  mode,
  title,
  state,
  passMark,
  startedAt: startedAt.toISOString(),
  deadline: deadline.toISOString(),
  endedAt: endedAt?.toISOString() ?? null,
});

/** Shows learners their own exams. */
@Injectable()
export class ExamsService {
  private readonly waits = new Set<{ userId: string }>();

  constructor(
    @InjectRepository(Exam) private readonly exams: Repository<Exam>,
    @InjectRepository(ExamTask) private readonly tasks: Repository<ExamTask>,
    private readonly ending: ExamEnding,
    private readonly problems: ProblemsService,
    private readonly notifications: Notifications,
    private readonly embargo: Embargo,
  ) {}

  async list(user: User, { limit, offset }: PageQuery): Promise<Page<ExamSummary>> {
    const [exams, total] = await this.exams.findAndCount({
      where: { userId: user.id },
      order: { startedAt: 'DESC' },
      take: limit,
      skip: offset,
    });
    const tasks = await this.tasks.find({
      where: { examId: In(exams.map(({ id }) => id)) },
      select: { examId: true, number: true },
    });
    const items = exams.map((exam) => ({
      ...headOf(exam),
      taskCount: tasks.filter(({ examId }) => examId === exam.id).length,
      score: exam.result?.score ?? null,
      passed: exam.result?.passed ?? null,
    }));
    return { items, total };
  }

  async get(user: User, id: string): Promise<ExamView> {
    return this.view(await this.upToDate(user, id));
  }

  /** Answers once there is a result, the time is up or the client has gone. */
  async waitFor(user: User, id: string, seconds: number, clientGone: AbortSignal): Promise<ExamView> {
    if ([...this.waits].filter(({ userId }) => userId === user.id).length >= MAX_WAITS) {
      throw new TooManyRequestsException(`You have ${MAX_WAITS} waits for an exam open, which is the limit.`, 5);
    }
    const wait = { userId: user.id };
    this.waits.add(wait);
    try {
      for await (const _ of this.notifications.changes(topicOfExam(id), seconds)) {
        if (clientGone.aborted || (await this.upToDate(user, id)).state === 'finished') break;
      }
    } finally {
      this.waits.delete(wait);
    }
    return this.get(user, id);
  }

  async finish(user: User, id: string): Promise<ExamView> {
    await this.ending.settle((await this.find(user, id)).id, { early: true });
    return this.view(await this.find(user, id));
  }

  /** Never shows an exam as running past its deadline, however late the sweep is. */
  async upToDate(user: User, id: string): Promise<Exam> {
    const exam = await this.find(user, id);
    if (exam.state === 'finished') return exam;
    if (exam.state === 'running' && (await databaseTime(this.exams.manager)) < exam.deadline) return exam;
    await this.ending.settle(id);
    return this.find(user, id);
  }

  async tasksOf(examId: string): Promise<TaskSummary[]> {
    const tasks = await this.tasks.find({ where: { examId }, relations: { version: true }, order: { number: 'ASC' } });
    return Promise.all(tasks.map(async (task) => summaryOf(task, await this.problems.starters(task.problemVersionId))));
  }

  private async find(user: User, id: string): Promise<Exam> {
    const exam = await this.exams.findOneBy({ id, userId: user.id });
    if (!exam) throw noSuchExam(id);
    return exam;
  }

  private async view(exam: Exam): Promise<ExamView> {
    const tasks = await this.tasksOf(exam.id);
    const closed = exam.result ? await this.embargo.tasksOf(exam.userId) : [];
    const isBeingSat = (number: number): boolean =>
      closed.some(({ slug, isRunning }) => isRunning && slug === tasks[number - 1]?.problem);
    return {
      ...headOf(exam),
      now: (await databaseTime(this.exams.manager)).toISOString(),
      tasks,
      result: exam.result && { ...exam.result, tasks: exam.result.tasks.filter(({ number }) => !isBeingSat(number)) },
      reviewOpen: exam.state === 'finished' && closed.every(({ examId }) => examId !== exam.id),
    };
  }
}
