import { ForbiddenException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { ClosedTask } from './closed-task.entity.js';

export interface Closed {
  /** The problems of exams whose results the user may not see yet: by slug, the id of the version in the exam. */
  problems: ReadonlyMap<string, string>;
  /** The exam that the user is sitting now. Their runs belong to it, and go ahead of practice. */
  runningExamId: string | null;
}

export const closedByExam = (slug: string): ForbiddenException =>
  new ForbiddenException(`${slug} is in your exam, so this is closed until the exam's review opens.`);

/** The one place where routes learn what an exam closes: verdicts, hints, solutions, history, drafts and practice. */
@Injectable()
export class Embargo {
  constructor(@InjectRepository(ClosedTask) private readonly closed: Repository<ClosedTask>) {}

  /** Ask after reading what is to be shown, so that an exam that began in between is seen. Not inside a transaction. */
  async of(userId: string): Promise<Closed> {
    const tasks = await this.tasksOf(userId);
    return {
      problems: new Map(tasks.map(({ slug, versionId }) => [slug, versionId])),
      runningExamId: tasks.find(({ isRunning }) => isRunning)?.examId ?? null,
    };
  }

  /** Those of the running exam come last. Inside a transaction, pass its manager. */
  tasksOf(userId: string, manager = this.closed.manager): Promise<ClosedTask[]> {
    return manager.find(ClosedTask, { where: { userId }, order: { isRunning: 'ASC' } });
  }

  async assertOpen(userId: string, slug: string): Promise<void> {
    if ((await this.of(userId)).problems.has(slug)) throw closedByExam(slug);
  }
}
