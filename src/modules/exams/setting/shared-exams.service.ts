import { BadRequestException, ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { User } from '../../auth/user.entity.js';
import type { Page, PageQuery } from '../../common/schemas.js';
import { databaseTime } from '../clock.js';
import { Exam } from '../exam.entity.js';
import { PASS_MARK } from '../exam.schemas.js';
import { Papers } from '../papers.js';
import { findOwn, newCode, termsOf } from '../shared-exam-terms.js';
import { SharedExam } from '../shared-exam.entity.js';
import type { ExtraTime, NewSharedExam, SharedExamChange } from '../shared-exam.schemas.js';
import type { SharedExamView } from '../shared-exam.schemas.js';

/** Waits for the learners who are starting the exam, and holds up those who are about to. */
const AGAINST_STARTS = { mode: 'for_no_key_update' } as const;

function checkWindow({ opensAt, closesAt }: Pick<SharedExamChange, 'opensAt' | 'closesAt'>): void {
  if (opensAt && closesAt && closesAt <= opensAt) throw new BadRequestException('closesAt must be after opensAt.');
}

/** How instructors set exams. */
@Injectable()
export class SharedExamsService {
  constructor(
    private readonly database: DataSource,
    private readonly papers: Papers,
  ) {}

  async create(user: User, request: NewSharedExam): Promise<SharedExamView> {
    const { title, opensAt, closesAt, holdReview = null, passMark = PASS_MARK } = request;
    checkWindow(request);
    const { problems, durationSeconds } = await this.papers.compose(request);
    // A seeded draw is made once, here, so that it stays the same for everyone while the bank changes.
    const isFixed = request.problems !== undefined || request.seed !== undefined;
    const shared = this.database.manager.create(SharedExam, {
      ...{ authorId: user.id, code: newCode(), title, durationSeconds, passMark, opensAt, closesAt, holdReview },
      problems: isFixed ? problems.map(({ slug }) => slug) : null,
      blueprint: isFixed ? null : { ...request.blueprint, tasks: problems.length },
    });
    return this.get(user, (await this.database.manager.save(shared)).id);
  }

  async list(user: User, { limit, offset }: PageQuery): Promise<Page<SharedExamView>> {
    const [found, total] = await this.database.manager.findAndCount(SharedExam, {
      where: user.role === 'admin' ? {} : { authorId: user.id },
      order: { createdAt: 'DESC' },
      take: limit,
      skip: offset,
    });
    const items: SharedExamView[] = [];
    for (const shared of found) items.push(await this.view(shared));
    return { items, total };
  }

  async get(user: User, id: string): Promise<SharedExamView> {
    return this.view(await findOwn(this.database.manager, user, id));
  }

  async change(user: User, id: string, change: SharedExamChange): Promise<SharedExamView> {
    await this.database.transaction(async (manager) => {
      const shared = Object.assign(await findOwn(manager, user, id, AGAINST_STARTS), change);
      checkWindow(shared);
      await manager.save(shared);
      await manager.update(Exam, { sharedExamId: id }, { title: shared.title });
    });
    return this.get(user, id);
  }

  remove(user: User, id: string): Promise<void> {
    return this.database.transaction(async (manager) => {
      await findOwn(manager, user, id, AGAINST_STARTS);
      if (await manager.existsBy(Exam, { sharedExamId: id })) {
        throw new ConflictException('Learners have started this exam, so it stays. Set closesAt to close it.');
      }
      await manager.delete(SharedExam, id);
    });
  }

  /** Moves the deadline of every exam that has time left. A deadline that a learner has been told never comes closer. */
  async grantExtraTime(user: User, id: string, { username, seconds }: ExtraTime): Promise<SharedExamView> {
    await this.database.transaction(async (manager) => {
      await findOwn(manager, user, id, AGAINST_STARTS);
      if (username) await this.grantToOne(manager, id, username, seconds);
      else await manager.update(SharedExam, id, { extraSeconds: seconds });
      await manager.query(
        `UPDATE exams e SET deadline = greatest(deadline, started_at + make_interval(secs =>
           s.duration_seconds + s.extra_seconds
             + coalesce((SELECT seconds FROM extra_time WHERE shared_exam_id = s.id AND user_id = e.user_id), 0)))
         FROM shared_exams s WHERE s.id = $1 AND e.shared_exam_id = s.id AND state = 'running' AND now() < deadline`,
        [id],
      );
    });
    return this.get(user, id);
  }

  private async grantToOne(manager: EntityManager, id: string, username: string, seconds: number): Promise<void> {
    const query = 'SELECT id FROM users WHERE lower(username) = lower($1)';
    const [learner] = await manager.query<{ id: string }[]>(query, [username]);
    if (!learner) throw new NotFoundException(`There is no user "${username}".`);
    const where = { sharedExamId: id, userId: learner.id };
    const exam = await manager.findOne(Exam, { where, lock: { mode: 'for_no_key_update' } });
    if (exam && (exam.state !== 'running' || exam.deadline <= (await databaseTime(manager)))) {
      throw new ConflictException(`The exam of ${username} has ended, and cannot be opened again.`);
    }
    await manager.query(
      `INSERT INTO extra_time (shared_exam_id, user_id, seconds) VALUES ($1, $2, $3)
       ON CONFLICT (shared_exam_id, user_id) DO UPDATE SET seconds = $3`,
      [id, learner.id, seconds],
    );
  }

  private async view(shared: SharedExam): Promise<SharedExamView> {
    const { id, problems, blueprint, createdAt } = shared;
    const extraTime = await this.database.query<SharedExamView['extraTime']>(
      `SELECT username, seconds FROM extra_time JOIN users ON id = user_id
       WHERE shared_exam_id = $1 AND seconds > 0 ORDER BY lower(username)`,
      [id],
    );
    const started = await this.database.manager.countBy(Exam, { sharedExamId: id });
    const held = await this.database.query<unknown[]>('SELECT FROM held_exams WHERE id = $1', [id]);
    const standing = { extraTime, started, reviewHeld: held.length > 0 };
    return { id, ...termsOf(shared), problems, blueprint, ...standing, createdAt: createdAt.toISOString() };
  }
}
