import { ForbiddenException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import type { Page } from '../common/schemas.js';
import type { NewDraft, Saved } from '../drafts/draft.schemas.js';
import { EMPTY_SHELF, type ShelfColumns, shelfOf, shelve } from '../drafts/shelf.js';
import { Embargo } from '../problems/embargo.js';
import type { Inputs, Solutions } from '../problems/problem.schemas.js';
import { ProblemsService } from '../problems/problems.service.js';
import { Workers } from '../queue/workers.js';
import { Quota } from '../storage/quota.js';
import { checkDraftSize } from '../submissions/files.js';
import { CatalogueService } from './catalogue.service.js';
import { Practice } from './practice.entity.js';
import type { Draft, ProblemView } from './practice.schemas.js';

const WARMINGS: Rate = { what: 'requests to warm a lab', limit: 60, seconds: 60 };

@Injectable()
export class PracticeService {
  constructor(
    @InjectRepository(Practice) private readonly practice: Repository<Practice>,
    private readonly problems: ProblemsService,
    private readonly catalogue: CatalogueService,
    private readonly embargo: Embargo,
    private readonly workers: Workers,
    private readonly limiter: RateLimiter,
    private readonly quota: Quota,
  ) {}

  async problem(user: User, slug: string): Promise<ProblemView> {
    const published = await this.problems.published(slug);
    const { status, hintsShown, solutionsOpen } = await this.standing(user, slug);
    const examVersionId = (await this.embargo.of(user.id)).problems.get(slug);
    const versionId = examVersionId ?? published.versionId;
    const { hints } = await this.problems.load(versionId);
    const shown = { ...(await this.problems.content(versionId)), retired: published.retired, hintCount: hints.length };
    return examVersionId
      ? { ...shown, closed: true, status: 'new', hints: [], solutionsOpen: false }
      : { ...shown, closed: false, status, hints: hints.slice(0, hintsShown), solutionsOpen };
  }

  async inputs(user: User, slug: string): Promise<Inputs> {
    return { items: (await this.problems.content(await this.versionFor(user, slug))).inputs };
  }

  async warm(user: User, slug: string): Promise<void> {
    await this.limiter.take(WARMINGS, user.id);
    await this.workers.warm(user.id, await this.versionFor(user, slug));
  }

  async hints(user: User, slug: string): Promise<Page<string>> {
    const { hints } = await this.problems.load(await this.openVersion(user, slug));
    return { items: hints.slice(0, (await this.standing(user, slug)).hintsShown), total: hints.length };
  }

  async nextHint(user: User, slug: string): Promise<Page<string>> {
    const { hints } = await this.problems.load(await this.openVersion(user, slug));
    await this.practice.query(
      `INSERT INTO practice (user_id, problem_slug, hints_shown) VALUES ($1, $2, least(1, $3::int))
       ON CONFLICT (user_id, problem_slug) DO UPDATE SET hints_shown = least(practice.hints_shown + 1, $3)`,
      [user.id, slug, hints.length],
    );
    if (hints.length > 0) await this.noteHelp(user, slug);
    return this.hints(user, slug);
  }

  async solutions(user: User, slug: string): Promise<Solutions> {
    const versionId = await this.openVersion(user, slug);
    if (!(await this.standing(user, slug)).solutionsOpen) {
      throw new ForbiddenException(`The solutions open once you pass ${slug} or give it up.`);
    }
    return this.problems.solutions(versionId);
  }

  async giveUp(user: User, slug: string): Promise<Solutions> {
    const versionId = await this.openVersion(user, slug);
    const key = { userId: user.id, problemSlug: slug };
    // The first time is kept: a gradebook shows whether it came before the pass.
    const gaveUpAt = (await this.practice.findOne({ where: key, select: { userId: true, gaveUpAt: true } }))?.gaveUpAt;
    await this.practice.upsert({ ...key, gaveUpAt: gaveUpAt ?? new Date() }, Object.keys(key));
    await this.noteHelp(user, slug);
    return this.problems.solutions(versionId);
  }

  async draft(user: User, slug: string): Promise<Draft> {
    await this.openVersion(user, slug);
    const shelf = shelfOf(await this.storedShelf(user, slug));
    const [last] = shelf.drafts;
    return { files: last?.files ?? [], updatedAt: last?.updatedAt ?? null, ...shelf };
  }

  async saveDraft(user: User, slug: string, save: NewDraft): Promise<Saved> {
    checkDraftSize(save.files);
    const starters = await this.problems.starters(await this.openVersion(user, slug));
    await this.quota.assertRoom(user.id, save.files);
    // The write misses when another save came in between, and this one is then judged against that.
    for (;;) {
      const stored = await this.storedShelf(user, slug);
      const { shelf, shelfRevision, saved } = shelve(stored, save, { starters, now: new Date() });
      const written = await this.practice.query<unknown[]>(
        `INSERT INTO practice (user_id, problem_slug, shelf, shelf_revision) VALUES ($1, $2, $3, $4)
         ON CONFLICT (user_id, problem_slug) DO UPDATE SET shelf = $3, shelf_revision = $4
         WHERE practice.shelf_revision = $5 RETURNING true`,
        [user.id, slug, JSON.stringify(shelf), shelfRevision, stored.shelfRevision],
      );
      if (written.length > 0) return saved;
    }
  }

  async discardDraft(user: User, slug: string): Promise<void> {
    await this.openVersion(user, slug);
    const emptied = { shelf: EMPTY_SHELF.shelf, shelfRevision: () => 'shelf_revision + 1' };
    await this.practice.update({ userId: user.id, problemSlug: slug }, emptied);
  }

  private async noteHelp(user: User, slug: string): Promise<void> {
    await this.practice.update({ userId: user.id, problemSlug: slug, helpedAt: IsNull() }, { helpedAt: () => 'now()' });
  }

  private async storedShelf(user: User, slug: string): Promise<ShelfColumns> {
    return (await this.practice.findOneBy({ userId: user.id, problemSlug: slug })) ?? EMPTY_SHELF;
  }

  private async standing(user: User, slug: string) {
    const status = await this.catalogue.status(user, slug);
    const practice = await this.practice.findOne({
      where: { userId: user.id, problemSlug: slug },
      select: { userId: true, problemSlug: true, hintsShown: true, gaveUpAt: true },
    });
    const solutionsOpen = status === 'solved' || Boolean(practice?.gaveUpAt);
    return { status, hintsShown: practice?.hintsShown ?? 0, solutionsOpen };
  }

  /** An exam keeps the version that it started with. */
  private async versionFor(user: User, slug: string): Promise<string> {
    const { versionId } = await this.problems.published(slug);
    return (await this.embargo.of(user.id)).problems.get(slug) ?? versionId;
  }

  private async openVersion(user: User, slug: string): Promise<string> {
    const { versionId } = await this.problems.published(slug);
    await this.embargo.assertOpen(user.id, slug);
    return versionId;
  }
}
