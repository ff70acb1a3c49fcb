import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { bundledLessons } from '../../bank/lessons.js';
import { AREAS } from '../../bank/types.js';
import type { User } from '../auth/user.entity.js';
import { Exam } from '../exams/exam.entity.js';
import { ProblemsService, type PublishedProblem } from '../problems/problems.service.js';
import { mostFailedChecks, nextProblems, solvedProblems, topicFigures } from './figures.js';
import { History } from './history.js';
import type { ExamScore, LearnerProgress } from './progress.schemas.js';
import { readinessIn } from './readiness.js';
import { reviewDates } from './reviews.js';
import { stepsOf, toPractise } from './steps.js';
import type { Work } from './work.js';

const EXAMS_SHOWN = 100;

function readinessByArea(bank: PublishedProblem[], work: Work, now: Date): LearnerProgress['readiness'] {
  const steps = stepsOf(bundledLessons(), bank, work);
  return AREAS.map((area) => {
    const isInArea = (item: { area: string | null }): boolean => item.area === area;
    return {
      area,
      ...readinessIn(bank.filter(isInArea), work, now),
      practise: toPractise(steps.filter(isInArea), work),
    };
  });
}

function reviewsAmong(open: PublishedProblem[], { submissions }: Work, now: Date): LearnerProgress['reviews'] {
  const titles = new Map(open.map(({ slug, title }) => [slug, title]));
  return reviewDates(submissions).flatMap(({ problem, dueAt }) => {
    const title = titles.get(problem);
    return title === undefined ? [] : { problem, title, dueAt: dueAt.toISOString(), due: dueAt <= now };
  });
}

@Injectable()
export class ProgressService {
  constructor(
    @InjectRepository(Exam) private readonly exams: Repository<Exam>,
    private readonly problems: ProblemsService,
    private readonly history: History,
  ) {}

  async of(user: User): Promise<LearnerProgress> {
    const bank = await this.problems.catalogue();
    const work = await this.history.of(user.id);
    const { submissions, closed } = work;
    const open = bank.filter(({ slug }) => !closed.has(slug));
    const solved = solvedProblems(submissions);
    const now = new Date();
    return {
      problems: bank.length,
      solved: bank.filter(({ slug }) => solved.has(slug)).length,
      examScores: await this.examScores(user),
      topics: topicFigures(bank, submissions),
      // What went wrong last time would be a hint.
      failedChecks: mostFailedChecks(submissions.filter(({ problem }) => !closed.has(problem))),
      next: nextProblems(open, submissions),
      readiness: readinessByArea(bank, work, now),
      reviews: reviewsAmong(open, work, now),
    };
  }

  private async examScores(user: User): Promise<ExamScore[]> {
    const exams = await this.exams.find({
      where: { userId: user.id, state: 'finished' },
      order: { startedAt: 'DESC' },
      take: EXAMS_SHOWN,
    });
    return exams.reverse().flatMap(({ id, kind, title, startedAt, passMark, result }) => {
      if (!result) return [];
      return {
        id,
        kind,
        title,
        startedAt: startedAt.toISOString(),
        passMark,
        score: result.score,
        passed: result.passed,
      };
    });
  }
}
