import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { Exam } from '../exams/exam.entity.js';
import { Embargo } from '../problems/embargo.js';
import { ProblemsService } from '../problems/problems.service.js';
import { type GradedSubmission, mostFailedChecks, nextProblems, solvedProblems, topicFigures } from './figures.js';
import type { ExamScore, LearnerProgress } from './progress.schemas.js';

const EXAMS_SHOWN = 100;

@Injectable()
export class ProgressService {
  constructor(
    private readonly database: DataSource,
    @InjectRepository(Exam) private readonly exams: Repository<Exam>,
    private readonly problems: ProblemsService,
    private readonly embargo: Embargo,
  ) {}

  async of(user: User): Promise<LearnerProgress> {
    const bank = await this.problems.catalogue();
    const graded = await this.graded(user);
    const { problems: closed } = await this.embargo.of(user.id);
    // A figure that moved during an exam would give a verdict away.
    const submissions = graded.filter(({ problem }) => !closed.has(problem));
    const solved = solvedProblems(submissions);
    return {
      problems: bank.length,
      solved: bank.filter(({ slug }) => solved.has(slug)).length,
      examScores: await this.examScores(user),
      topics: topicFigures(bank, submissions),
      failedChecks: mostFailedChecks(submissions),
      next: nextProblems(
        bank.filter(({ slug }) => !closed.has(slug)),
        submissions,
      ),
    };
  }

  /** Of an exam's submissions only those that counted, dated at its end: the learner saw no verdict before. */
  private graded(user: User): Promise<GradedSubmission[]> {
    return this.database.query(
      `SELECT s.problem_slug AS problem, coalesce(e.ended_at, s.created_at) AS at,
         verdict = 'passed' AS passed, failed_checks AS "failedChecks"
       FROM submissions s LEFT JOIN exams e ON e.id = s.exam_id
       WHERE s.user_id = $1 AND s.kind = 'submission' AND verdict IS NOT NULL
         AND (e.id IS NULL OR EXISTS (SELECT FROM exam_tasks WHERE submission_id = s.id))
       ORDER BY at, s.created_at`,
      [user.id],
    );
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
