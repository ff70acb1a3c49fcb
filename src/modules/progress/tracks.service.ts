import { Injectable, NotFoundException } from '@nestjs/common';
import { bundledLessons } from '../../bank/lessons.js';
import type { User } from '../auth/user.entity.js';
import type { ProblemSummary } from '../problems/summary.schemas.js';
import { ProblemsService } from '../problems/problems.service.js';
import { labelsOf } from '../problems/versions.js';
import { solvedProblems } from './figures.js';
import { History } from './history.js';
import { nextOnTrack, stepsOf } from './steps.js';
import { lessonSchema, type LessonView, type Tracks } from './tracks.schemas.js';

@Injectable()
export class TracksService {
  constructor(
    private readonly problems: ProblemsService,
    private readonly history: History,
  ) {}

  async of(user: User): Promise<Tracks> {
    const work = await this.history.of(user.id);
    const solved = solvedProblems(work.submissions);
    const attempted = new Set(work.submissions.map(({ problem }) => problem));
    const bank = (await this.problems.catalogue()).map((problem): ProblemSummary => {
      const closed = work.closed.has(problem.slug);
      const status = solved.has(problem.slug) ? 'solved' : attempted.has(problem.slug) ? 'attempted' : 'new';
      return { ...labelsOf(problem), closed, status: closed ? 'new' : status };
    });
    const items = stepsOf(bundledLessons(), bank, work);
    const next = nextOnTrack(items, work);
    return { items, next: next && { step: next.step.slug, problem: next.problem.slug, lessonFirst: !next.isBegun } };
  }

  /** The same for everyone, during an exam too: a lesson holds no problem's answer. */
  lesson(slug: string): LessonView {
    const lesson = bundledLessons().find((each) => each.slug === slug);
    if (!lesson) throw new NotFoundException(`There is no lesson "${slug}".`);
    const samples = lesson.samples.map((sample) => ({ ...sample, run: false }));
    return lessonSchema.parse({ ...lesson, samples, inputs: lesson.inputs ?? null });
  }
}
