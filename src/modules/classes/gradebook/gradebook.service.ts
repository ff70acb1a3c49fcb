import { Injectable, NotFoundException } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import type { Page } from '../../common/schemas.js';
import { Embargo } from '../../problems/embargo.js';
import { ResultsService } from '../../submissions/results.service.js';
import type { SubmissionView } from '../../submissions/submission.schemas.js';
import { AssignmentsService, slugsOf } from '../assignments.service.js';
import type { AssignmentView } from '../class.schemas.js';
import { membersOf } from '../members.js';
import { IS_VISIBLE } from '../visible-work.js';
import type { ClassSubmission, ClassWorkQuery, Gradebook, Mistake } from './gradebook.schemas.js';
import { commonestMistakes } from './mistakes.js';
import { standingOf, talliesOf } from './standing.js';

/** Shows instructors the work of their class, as far as its learners were told. */
@Injectable()
export class GradebookService {
  constructor(
    private readonly database: DataSource,
    private readonly assignments: AssignmentsService,
    private readonly results: ResultsService,
    private readonly embargo: Embargo,
  ) {}

  async of(user: User, classId: string): Promise<Gradebook> {
    const assignments = await this.assigned(user, classId);
    const members = await membersOf(this.database.manager, classId);
    const tallyOf = await talliesOf(this.database.manager, classId, slugsOf(assignments));
    const columns = assignments.flatMap((assignment) => assignment.problems.map(({ slug }) => ({ slug, assignment })));
    const items = members.map(({ userId, name, username, email, studentId }) => {
      const standings = columns.map(({ slug, assignment }) => standingOf(tallyOf(userId, slug), assignment));
      const solved = new Set(columns.filter((_, at) => standings[at]?.status === 'solved').map(({ slug }) => slug));
      return { userId, name, username, email, studentId, solved: solved.size, standings };
    });
    return { assignments, items, total: items.length };
  }

  async mistakes(user: User, classId: string): Promise<Page<Mistake>> {
    const problems = (await this.assigned(user, classId)).flatMap((assignment) => assignment.problems);
    const titles = new Map(problems.map(({ slug, title }) => [slug, title]));
    const mistakes = await commonestMistakes(this.database.manager, classId, titles);
    // An instructor may sit an exam too, and a hint would help them.
    const { problems: closed } = await this.embargo.of(user.id);
    const items = mistakes.filter(({ problem }) => !closed.has(problem));
    return { items, total: items.length };
  }

  /** The graded ones, newest first. */
  async submissions(user: User, classId: string, query: ClassWorkQuery): Promise<Page<ClassSubmission>> {
    const slugs = slugsOf(await this.assigned(user, classId)).filter((slug) => slug === (query.problem ?? slug));
    const wanted = `submissions s WHERE ${IS_VISIBLE} AND verdict IS NOT NULL AND ($3::uuid IS NULL OR user_id = $3)`;
    const values = [classId, slugs, query.userId];
    const rows = await this.database.query<(Omit<ClassSubmission, 'createdAt'> & { createdAt: Date })[]>(
      `SELECT id, user_id AS "userId", problem_slug AS problem, source, verdict, failed_checks AS "failedChecks",
         created_at AS "createdAt"
       FROM ${wanted} ORDER BY created_at DESC LIMIT $4 OFFSET $5`,
      [...values, query.limit, query.offset],
    );
    const [{ total }] = await this.database.query<[{ total: number }]>(
      `SELECT count(*)::int AS total FROM ${wanted}`,
      values,
    );
    return { items: rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })), total };
  }

  async submission(user: User, classId: string, id: string): Promise<SubmissionView> {
    const slugs = slugsOf(await this.assigned(user, classId));
    const found = await this.database.query<unknown[]>(
      `SELECT FROM submissions s WHERE ${IS_VISIBLE} AND verdict IS NOT NULL AND id = $3`,
      [classId, slugs, id],
    );
    if (found.length === 0) throw new NotFoundException(`The class has no submission ${id}.`);
    return this.results.shownTo(user, id);
  }

  private async assigned(user: User, classId: string): Promise<AssignmentView[]> {
    return (await this.assignments.list(user, classId)).items;
  }
}
