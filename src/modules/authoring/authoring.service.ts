import { ConflictException, ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, type EntityManager, IsNull, Not, Repository } from 'typeorm';
import { parseProblem, scaffold } from '../../bank/index.js';
import type { User } from '../auth/user.entity.js';
import type { Page, PageQuery } from '../common/schemas.js';
import { lock } from '../database/lock.js';
import { Notifications } from '../database/notifications.js';
import { Embargo } from '../problems/embargo.js';
import { ProblemVersion, StoredProblem } from '../problems/problem.entity.js';
import { ProblemsService } from '../problems/problems.service.js';
import { addVersion, decodeFiles, encodeFiles, publish } from '../problems/versions.js';
import { SubmissionsService } from '../submissions/submissions.service.js';
import type { AuthoredProblem, Folder, VersionView } from './authoring.schemas.js';

function toView(
  problem: StoredProblem,
  { slug, number, title, state, findings, warnings, createdAt }: ProblemVersion,
): VersionView {
  const published = problem.publishedNumber === number && !problem.retiredAt;
  return { slug, number, title, state, published, findings, warnings, createdAt: createdAt.toISOString() };
}

function assertOwns(user: User, problem: StoredProblem): void {
  if (user.role === 'admin' || problem.authorId === user.id) return;
  throw new ForbiddenException(`${problem.slug} is not yours. Only its author or an admin may do this.`);
}

/** Pushing the same files again changes nothing, unless that is to retry them or to bring the problem back. */
function isRepeat(problem: StoredProblem, latest: ProblemVersion, digest: string): boolean {
  const isRetired = problem.retiredAt !== null && problem.retiredAt > latest.createdAt;
  return latest.digest === digest && latest.state !== 'rejected' && !isRetired;
}

/** Publishes a version that was held: now, or as soon as it is proven. */
async function release(manager: EntityManager, { id, slug }: ProblemVersion): Promise<VersionView> {
  // The update waits for a proof that is being stored, so the state read after it is the true one.
  await manager.update(ProblemVersion, { id }, { isHeld: false });
  const version = await manager.findOneByOrFail(ProblemVersion, { id });
  if (version.state === 'proven') await publish(manager, version);
  return toView(await manager.findOneByOrFail(StoredProblem, { slug }), version);
}

@Injectable()
export class AuthoringService {
  constructor(
    private readonly database: DataSource,
    @InjectRepository(StoredProblem) private readonly storedProblems: Repository<StoredProblem>,
    @InjectRepository(ProblemVersion) private readonly storedVersions: Repository<ProblemVersion>,
    private readonly problems: ProblemsService,
    private readonly submissions: SubmissionsService,
    private readonly notifications: Notifications,
    private readonly embargo: Embargo,
  ) {}

  /** Adds a version, which a worker verifies and, if it is proven and not held, publishes. */
  async push(user: User, slug: string, { files }: Folder, { isHeld }: { isHeld: boolean }): Promise<VersionView> {
    const parsed = parseProblem(slug, decodeFiles(files));
    const { view, jobId } = await this.database.transaction(async (manager) => {
      await lock(manager, `problem ${slug}`);
      const problem = await this.findOrCreate(manager, user, slug);
      const latest = await manager.findOne(ProblemVersion, { where: { slug }, order: { number: 'DESC' } });
      if (latest && isRepeat(problem, latest, parsed.digest)) {
        return { view: latest.isHeld && !isHeld ? await release(manager, latest) : toView(problem, latest) };
      }
      const version = await addVersion(manager, parsed, 'verifying', { isHeld });
      const work = { userId: user.id, problemSlug: slug, problemVersionId: version.id, files: [] };
      const jobId = await this.submissions.admit(manager, { kind: 'verification', ...work });
      return { view: toView(problem, version), jobId };
    });
    if (jobId) await this.submissions.dispatch(user.id);
    return view;
  }

  async scaffold(slug: string): Promise<Folder> {
    const texts = Object.entries(scaffold(slug));
    if (await this.storedProblems.existsBy({ slug })) {
      throw new ConflictException(`There is a problem ${slug} already. Choose another slug.`);
    }
    return { files: encodeFiles(new Map(texts.map(([path, text]) => [path, Buffer.from(text)]))) };
  }

  async list(user: User, { limit, offset }: PageQuery): Promise<Page<AuthoredProblem>> {
    const [problems, total] = await this.storedProblems.findAndCount({
      where: { authorId: user.role === 'admin' ? Not(IsNull()) : user.id },
      order: { slug: 'ASC' },
      take: limit,
      skip: offset,
    });
    const newest = await this.storedVersions
      .createQueryBuilder('version')
      .distinctOn(['version.slug'])
      .where('version.slug = ANY(:slugs)', { slugs: problems.map(({ slug }) => slug) })
      .orderBy({ 'version.slug': 'ASC', 'version.number': 'DESC' })
      .getMany();
    const items = problems.flatMap((problem) => {
      const { slug, publishedNumber, retiredAt } = problem;
      const latest = newest.find((version) => version.slug === slug);
      return latest ? { slug, publishedNumber, retired: retiredAt !== null, latest: toView(problem, latest) } : [];
    });
    return { items, total };
  }

  async versions(user: User, slug: string, { limit, offset }: PageQuery): Promise<Page<VersionView>> {
    const problem = await this.readable(user, slug);
    const [versions, total] = await this.storedVersions.findAndCount({
      where: { slug },
      order: { number: 'DESC' },
      take: limit,
      skip: offset,
    });
    return { items: versions.map((version) => toView(problem, version)), total };
  }

  async version(user: User, slug: string, number: number, waitSeconds: number): Promise<VersionView> {
    await this.readable(user, slug);
    // Verifying takes many seconds, so the poll is prompt enough and nothing notifies this topic.
    for await (const _ of this.notifications.changes(`problem:${slug}`, waitSeconds)) {
      if ((await this.findVersion(slug, number)).state !== 'verifying') break;
    }
    const version = await this.findVersion(slug, number);
    return toView(await this.find(slug), version);
  }

  async folder(user: User, slug: string, number: number): Promise<Folder> {
    await this.readable(user, slug);
    const { files } = await this.problems.load((await this.findVersion(slug, number)).id);
    return { files: encodeFiles(files) };
  }

  /** Old submissions and running exams keep their version. */
  async retire(user: User, slug: string): Promise<void> {
    assertOwns(user, await this.find(slug));
    await this.storedProblems.update({ slug }, { retiredAt: () => 'now()' });
  }

  async reinstate(user: User, slug: string): Promise<void> {
    assertOwns(user, await this.find(slug));
    await this.storedProblems.update({ slug }, { retiredAt: null });
  }

  /** Any instructor may read a bundled problem, to copy it. */
  private async readable(user: User, slug: string): Promise<StoredProblem> {
    const problem = await this.find(slug);
    if (problem.authorId !== null) assertOwns(user, problem);
    await this.embargo.assertOpen(user.id, slug);
    return problem;
  }

  private async findOrCreate(manager: EntityManager, user: User, slug: string): Promise<StoredProblem> {
    const problem = await manager.findOneBy(StoredProblem, { slug });
    if (!problem) return manager.save(manager.create(StoredProblem, { slug, authorId: user.id }));
    if (problem.authorId === null) throw new ConflictException(`${slug} is a bundled problem. Choose another slug.`);
    assertOwns(user, problem);
    return problem;
  }

  private async find(slug: string): Promise<StoredProblem> {
    const problem = await this.storedProblems.findOneBy({ slug });
    if (!problem) throw new NotFoundException(`There is no problem "${slug}".`);
    return problem;
  }

  private async findVersion(slug: string, number: number): Promise<ProblemVersion> {
    const version = await this.storedVersions.findOneBy({ slug, number });
    if (!version) throw new NotFoundException(`${slug} has no version ${number}.`);
    return version;
  }
}
