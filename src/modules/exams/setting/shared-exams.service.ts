import { BadRequestException, ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, type EntityManager, MoreThan, Raw, Repository } from 'typeorm';
import { User } from '../../auth/user.entity.js';
import { newCode } from '../../common/codes.js';
import type { Page, PageQuery } from '../../common/schemas.js';
import { databaseTime } from '../clock.js';
import { Exam } from '../exam.entity.js';
import { PASS_MARK } from '../exam.schemas.js';
import { Papers } from '../papers.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import { termsOf } from '../shared-exam-terms.js';
import { HeldExam, SharedExam, TimeGrant } from '../shared-exam.entity.js';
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
    @InjectRepository(SharedExam) private readonly sharedExams: Repository<SharedExam>,
    @InjectRepository(TimeGrant) private readonly grants: Repository<TimeGrant>,
    @InjectRepository(HeldExam) private readonly held: Repository<HeldExam>,
    @InjectRepository(Exam) private readonly exams: Repository<Exam>,
    private readonly papers: Papers,
    private readonly finder: SharedExamFinder,
  ) {}

  async create(user: User, request: NewSharedExam): Promise<SharedExamView> {
    const shared = Object.assign(await this.compose(request), { authorId: user.id });
    return this.get(user, (await this.sharedExams.save(shared)).id);
  }

  /** Not yet saved, and with no author. */
  async compose(request: NewSharedExam): Promise<SharedExam> {
    const { title, opensAt, closesAt, holdReview = null, passMark = PASS_MARK } = request;
    checkWindow(request);
    const { mode, problems, durationSeconds } = await this.papers.compose(request);
    // A seeded draw is made once, here, so that it stays the same for everyone while the bank changes.
    const isFixed = request.problems !== undefined || request.seed !== undefined;
    return this.sharedExams.create({
      ...{ code: newCode(), title, mode, durationSeconds, passMark, opensAt, closesAt, holdReview },
      problems: isFixed ? problems.map(({ slug }) => slug) : null,
      blueprint: isFixed ? null : { ...request.blueprint, tasks: problems.length },
    });
  }

  async list(user: User, { limit, offset }: PageQuery): Promise<Page<SharedExamView>> {
    const [found, total] = await this.sharedExams.findAndCount({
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
    return this.view(await this.finder.own(user, id));
  }

  async change(user: User, id: string, change: SharedExamChange): Promise<SharedExamView> {
    await this.database.transaction(async (manager) => {
      const shared = Object.assign(await this.finder.own(user, id, { manager, lock: AGAINST_STARTS }), change);
      checkWindow(shared);
      await manager.save(shared);
      await manager.update(Exam, { sharedExamId: id }, { title: shared.title });
    });
    return this.get(user, id);
  }

  remove(user: User, id: string): Promise<void> {
    return this.database.transaction(async (manager) => {
      await this.finder.own(user, id, { manager, lock: AGAINST_STARTS });
      if (await manager.existsBy(Exam, { sharedExamId: id })) {
        throw new ConflictException('Learners have started this exam, so it stays. Set closesAt to close it.');
      }
      await manager.delete(SharedExam, id);
    });
  }

  /** Moves the deadline of every exam that has time left. A deadline that a learner has been told never comes closer. */
  async grantExtraTime(user: User, id: string, { username, seconds }: ExtraTime): Promise<SharedExamView> {
    await this.database.transaction(async (manager) => {
      await this.finder.own(user, id, { manager, lock: AGAINST_STARTS });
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
    const named = Raw((column) => `lower(${column}) = lower(:username)`, { username });
    const learner = await manager.findOneBy(User, { username: named });
    if (!learner) throw new NotFoundException(`There is no user "${username}".`);
    const where = { sharedExamId: id, userId: learner.id };
    const exam = await manager.findOne(Exam, { where, lock: { mode: 'for_no_key_update' } });
    if (exam && (exam.state !== 'running' || exam.deadline <= (await databaseTime(manager)))) {
      throw new ConflictException(`The exam of ${username} has ended, and cannot be opened again.`);
    }
    await manager.upsert(TimeGrant, { ...where, seconds }, Object.keys(where));
  }

  private async view(shared: SharedExam): Promise<SharedExamView> {
    const { id, problems, blueprint, resitOf, createdAt } = shared;
    const extraTime = await this.grants
      .createQueryBuilder('granted')
      .innerJoin(User, 'learner', 'learner.id = granted.userId')
      .select('learner.username', 'username')
      .addSelect('granted.seconds', 'seconds')
      .where({ sharedExamId: id, seconds: MoreThan(0) })
      .orderBy('lower(learner.username)')
      .getRawMany<SharedExamView['extraTime'][number]>();
    const started = await this.exams.countBy({ sharedExamId: id });
    const places = await this.database.query<Pick<User, 'username'>[]>(
      'SELECT username FROM resit_places JOIN users ON id = user_id WHERE shared_exam_id = $1 ORDER BY lower(username)',
      [id],
    );
    const resit = resitOf ? { of: resitOf, usernames: places.map(({ username }) => username) } : null;
    const standing = { extraTime, started, resit, reviewHeld: await this.held.existsBy({ id }) };
    return { id, ...termsOf(shared), problems, blueprint, ...standing, createdAt: createdAt.toISOString() };
  }
}
