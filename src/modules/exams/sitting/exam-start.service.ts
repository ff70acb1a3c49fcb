import { ConflictException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, type EntityManager, Repository } from 'typeorm';
import { User } from '../../auth/user.entity.js';
import { type Rate, RateLimiter } from '../../common/rate-limiter.js';
import { lock } from '../../database/lock.js';
import { Embargo } from '../../problems/embargo.js';
import { Workers } from '../../queue/workers.js';
import { Quota } from '../../storage/quota.js';
import { databaseTime } from '../clock.js';
import { Exam, ExamTask } from '../exam.entity.js';
import { type ExamView, type NewExam, PASS_MARK, type PaperRequest } from '../exam.schemas.js';
import { type Paper, Papers } from '../papers.js';
import { SharedExamFinder } from '../shared-exam-finder.js';
import { termsOf, windowOf } from '../shared-exam-terms.js';
import type { Invitation } from '../shared-exam.schemas.js';
import { ExamClusters } from './exam-clusters.js';
import { ExamEnding } from './exam-ending.js';
import { ExamsService } from './exams.service.js';

const STARTS: Rate = { what: 'exams started in a minute', limit: 120, seconds: 60 };

type Sitting = Paper & Pick<Exam, 'kind' | 'title' | 'passMark' | 'sharedExamId'>;

/** Runs inside the transaction that starts the exam: refuses it, or says what is to be sat. */
type Admission = (manager: EntityManager) => Promise<Sitting>;

function drillTitle({ blueprint }: PaperRequest): string {
  const subjects = [blueprint?.topics, blueprint?.formats, blueprint?.areas].flatMap((words) => words ?? []);
  return subjects.length > 0 ? `Drill: ${subjects.slice(0, 3).join(', ')}` : 'Drill';
}

@Injectable()
export class ExamStartService {
  constructor(
    private readonly database: DataSource,
    @InjectRepository(Exam) private readonly storedExams: Repository<Exam>,
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly papers: Papers,
    private readonly ending: ExamEnding,
    private readonly exams: ExamsService,
    private readonly workers: Workers,
    private readonly limiter: RateLimiter,
    private readonly embargo: Embargo,
    private readonly finder: SharedExamFinder,
    private readonly quota: Quota,
    private readonly clusters: ExamClusters,
  ) {}

  async start(user: User, { code, ...request }: NewExam): Promise<ExamView> {
    await this.limiter.take(STARTS, user.id);
    const admit = code === undefined ? await this.own(user, request) : await this.shared(user, code);
    const { id, sitting } = await this.database.transaction(async (manager) => {
      await lock(manager, `exams of ${user.id}`);
      // A shared exam's row is always locked before a learner's exam, so this cannot deadlock with extra time.
      const sitting = await admit(manager);
      await this.assertNoneRunning(manager, user);
      return { id: await this.store(manager, user, sitting), sitting };
    });
    if (sitting.mode === 'cluster') this.clusters.warm(user.id);
    else await this.workers.warm(user.id, sitting.problems[0]?.versionId);
    return this.exams.get(user, id);
  }

  async invitation(user: User, code: string): Promise<Invitation> {
    const shared = await this.finder.offeredTo(user, code);
    return {
      ...termsOf(shared),
      extraSeconds: await this.finder.extraSeconds(shared, user.id),
      instructor: (await this.users.findOneByOrFail({ id: shared.authorId })).username,
      window: windowOf(shared, await databaseTime(this.database.manager)),
      examId: (await this.storedExams.findOneBy({ sharedExamId: shared.id, userId: user.id }))?.id ?? null,
    };
  }

  private async own(user: User, request: PaperRequest): Promise<Admission> {
    // Once it runs, nothing in it is refused. An instructor's exam can always be started.
    await this.quota.assertRoom(user.id, []);
    const paper = await this.papers.compose(request, user.id);
    const isMock = !request.problems && !request.blueprint;
    return async (manager) => {
      // A drill on them would hand out the verdicts that the shared exam keeps back.
      const held = (await this.embargo.tasksOf(user.id, manager)).find(
        ({ slug, isHeld }) => isHeld && paper.problems.some((problem) => problem.slug === slug),
      );
      if (held) throw new ConflictException(`${held.slug} is in a shared exam of yours that is still open.`);
      const title = isMock ? 'Mock exam' : drillTitle(request);
      return { ...paper, kind: isMock ? 'mock' : 'drill', title, passMark: PASS_MARK, sharedExamId: null };
    };
  }

  private async shared(user: User, code: string): Promise<Admission> {
    const set = await this.finder.offeredTo(user, code);
    const { mode } = set;
    const { problems } = set.problems
      ? { problems: await this.papers.named(set.problems) }
      : await this.papers.compose(
          { mode, blueprint: { ...set.blueprint }, durationSeconds: set.durationSeconds },
          user.id,
        );
    // A problem may have been edited since the exam was set.
    const collision = mode === 'cluster' && (await this.papers.collisionAmong(problems));
    if (collision) throw new ConflictException(`${collision} Tell your instructor.`);
    return async (manager) => {
      // Read again under a lock, so that extra time granted in this very moment is not missed.
      const shared = await this.finder.byCode(code, { manager, lock: { mode: 'pessimistic_read' } });
      const { id: sharedExamId, title, passMark, opensAt, closesAt } = shared;
      const earlier = await manager.findOneBy(Exam, { sharedExamId, userId: user.id });
      if (earlier) throw new ConflictException(`You have started "${title}" already, as exam ${earlier.id}.`);
      const window = windowOf(shared, await databaseTime(manager));
      if (window === 'upcoming') throw new ConflictException(`"${title}" opens at ${opensAt?.toISOString()}.`);
      if (window === 'closed') throw new ConflictException(`"${title}" closed at ${closesAt?.toISOString()}.`);
      const durationSeconds = shared.durationSeconds + (await this.finder.extraSeconds(shared, user.id, manager));
      return { mode, problems, durationSeconds, kind: 'shared', title, passMark, sharedExamId };
    };
  }

  private async assertNoneRunning(manager: EntityManager, user: User): Promise<void> {
    const running = await manager.findOneBy(Exam, { userId: user.id, state: 'running' });
    if (running && (await this.ending.advance(manager, running.id)) === 'running') {
      throw new ConflictException(`You are sitting exam ${running.id}. Finish it before you start another.`);
    }
  }

  private async store(manager: EntityManager, user: User, sitting: Sitting): Promise<string> {
    const { sharedExamId, kind, mode, title, passMark, durationSeconds } = sitting;
    const deadline = (): string => 'now() + make_interval(secs => :durationSeconds)';
    const { identifiers } = await manager
      .createQueryBuilder()
      .insert()
      .into(Exam)
      .values({ userId: user.id, sharedExamId, kind, mode, title, passMark, deadline })
      .setParameters({ durationSeconds })
      .execute();
    const [{ id }] = identifiers as [Pick<Exam, 'id'>];
    const tasks = sitting.problems.map(({ slug, versionId }, index) => ({
      examId: id,
      number: index + 1,
      problemSlug: slug,
      problemVersionId: versionId,
    }));
    await manager.insert(ExamTask, tasks);
    if (mode === 'cluster') await this.clusters.create(manager, id, user.id);
    return id;
  }
}
