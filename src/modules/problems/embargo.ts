import { ForbiddenException, Injectable } from '@nestjs/common';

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
  private source = (_userId: string): Promise<Closed> => Promise.resolve({ problems: new Map(), runningExamId: null });

  /** The exams module supplies the answer, which keeps every import pointing from there to here. */
  register(source: (userId: string) => Promise<Closed>): void {
    this.source = source;
  }

  /** Ask after reading what is to be shown, so that an exam that began in between is seen. Not inside a transaction. */
  of(userId: string): Promise<Closed> {
    return this.source(userId);
  }

  async assertOpen(userId: string, slug: string): Promise<void> {
    if ((await this.of(userId)).problems.has(slug)) throw closedByExam(slug);
  }
}
