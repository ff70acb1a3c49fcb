import { createHash, randomUUID } from 'node:crypto';
import { GoneException, Injectable, ServiceUnavailableException, UnprocessableEntityException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, IsNull, Not, Raw, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { ClustersService } from '../clusters/clusters.service.js';
import { TooManyRequestsException } from '../common/errors.js';
import { logContext } from '../common/log.js';
import { RateLimiter } from '../common/rate-limiter.js';
import { ServerSettings } from '../common/server-settings.js';
import { lock } from '../database/lock.js';
import { Embargo } from '../problems/embargo.js';
import { ProblemsService } from '../problems/problems.service.js';
import { Workers } from '../queue/workers.js';
import { Quota } from '../storage/quota.js';
import { Dispatcher } from './dispatcher.js';
import { checkFiles } from './files.js';
import { Submission, type SubmittedFile } from './submission.entity.js';
import type { Accepted, NewRun, NewSubmission } from './submission.schemas.js';

const FULL_QUEUE_RETRY_SECONDS = 5;
const RUN_KEPT_DAYS = 7;

interface WorkOrder {
  kind: Submission['kind'];
  userId: string;
  problemSlug?: string;
  problemVersionId?: string;
  examId?: string;
  taskNumber?: number;
  source?: Submission['source'];
  clusterId?: string;
  files: SubmittedFile[];
  idempotencyKey?: string;
}

/** Of what the client sent, and not of the version or exam that the server chose for it at the time. */
function digestOf({ kind, problemSlug, examId, taskNumber, source, files }: WorkOrder): string {
  const task = taskNumber === undefined ? null : [examId, taskNumber];
  const sent = files.map(({ name, content, run = true, encoding = 'utf8' }) => [name, content, run, encoding]);
  return createHash('sha256')
    .update(JSON.stringify([kind, problemSlug, task, source === 'cluster' ? source : sent]))
    .digest('hex');
}

/** Takes work in. */
@Injectable()
export class SubmissionsService {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly problems: ProblemsService,
    private readonly clusters: ClustersService,
    private readonly embargo: Embargo,
    private readonly limiter: RateLimiter,
    private readonly quota: Quota,
    private readonly dispatcher: Dispatcher,
    private readonly workers: Workers,
    private readonly settings: ServerSettings,
  ) {}

  async submit(user: User, { problem, files = [], from }: NewSubmission, idempotencyKey?: string): Promise<Accepted> {
    const { slug, versionId, retired } = await this.problems.published(problem);
    if (retired) throw new GoneException(`${slug} has been retired, and takes no more submissions.`);
    await this.embargo.assertOpen(user.id, slug);
    const work = { userId: user.id, problemSlug: slug, problemVersionId: versionId, files, idempotencyKey };
    if (from !== 'cluster') return this.accept({ kind: 'submission', ...work });

    const cluster = await this.clusters.savedWhole(user);
    return this.accept({ kind: 'submission', ...work, source: from }, (manager) =>
      this.clusters.freeze(manager, cluster, slug),
    );
  }

  async run(user: User, { problem, files }: NewRun, idempotencyKey?: string): Promise<Accepted> {
    const published = problem ? await this.problems.published(problem) : undefined;
    const closed = await this.embargo.of(user.id);
    return this.accept({
      kind: 'run',
      userId: user.id,
      problemSlug: published?.slug,
      problemVersionId: published && (closed.problems.get(published.slug) ?? published.versionId),
      examId: closed.runningExamId ?? undefined,
      files,
      idempotencyKey,
    });
  }

  /**
   * Stores what a user asked for, inside the caller's transaction, and returns its id: that of the first request,
   * if this one repeats it. Refuses files that cannot be run and a user who is over a limit.
   */
  async admit(manager: EntityManager, work: WorkOrder): Promise<string> {
    if (work.kind !== 'verification' && work.source !== 'cluster') checkFiles(work.files);
    await lock(manager, `submissions of ${work.userId}`);
    const earlier = await this.findRepeated(manager, work);
    if (earlier) return earlier;
    if (!work.examId) await this.quota.assertRoom(work.userId, work.files, manager);
    await this.checkLimits(manager, work);
    return this.enqueue(manager, work);
  }

  /** The id of the request that this one repeats, going by its idempotency key. */
  async findRepeated(manager: EntityManager, work: WorkOrder): Promise<string | undefined> {
    const { userId, idempotencyKey } = work;
    if (idempotencyKey === undefined) return undefined;
    const select = { id: true, requestDigest: true };
    const earlier = await manager.findOne(Submission, { where: { userId, idempotencyKey }, select });
    if (!earlier || earlier.requestDigest === digestOf(work)) return earlier?.id;
    throw new UnprocessableEntityException('This Idempotency-Key was used for a different request.');
  }

  /** Stores work with no check or limit, inside the caller's transaction, and returns its id. */
  async enqueue(manager: EntityManager, work: WorkOrder): Promise<string> {
    const id = randomUUID();
    await manager.insert(Submission, {
      ...work,
      id,
      fileNames: work.files.map(({ name }) => name),
      requestDigest: work.idempotencyKey === undefined ? null : digestOf(work),
      requestId: logContext.getStore()?.requestId,
    });
    return id;
  }

  /** Gives BullMQ the user's next job. Call after the commit; without it, a sweep does so within a second. */
  dispatch(userId: string): Promise<void> {
    return this.dispatcher.dispatch(userId);
  }

  async forgetOldRuns(): Promise<void> {
    const finishedAt = Raw((column) => `${column} < now() - interval '${RUN_KEPT_DAYS} days'`);
    await this.submissions.delete({ kind: 'run', finishedAt });
  }

  /** `complete` gives what of the work has to be made in the same transaction. */
  private async accept(
    work: WorkOrder,
    complete?: (manager: EntityManager) => Promise<Partial<WorkOrder>>,
  ): Promise<Accepted> {
    const failure = await this.workers.failure();
    if (failure) throw new ServiceUnavailableException(`This server cannot run code at present. ${failure}`);
    const id = await this.submissions.manager.transaction(async (manager) =>
      this.admit(manager, { ...work, ...(await complete?.(manager)) }),
    );
    await this.dispatch(work.userId);
    return { id };
  }

  /** Each kind, in an exam and outside, is counted apart: nothing else a learner does can block an exam answer. */
  private async checkLimits(manager: EntityManager, { userId, kind, examId }: WorkOrder): Promise<void> {
    const { maxWaiting, submissionsPerMinute } = this.settings;
    const alike = { userId, kind, examId: examId ? Not(IsNull()) : IsNull() };
    if ((await manager.countBy(Submission, { ...alike, state: 'queued' })) >= maxWaiting) {
      const message = `You have ${maxWaiting} ${kind}s waiting, which is the limit. Let one finish first.`;
      throw new TooManyRequestsException(message, FULL_QUEUE_RETRY_SECONDS);
    }
    const rate = { what: `${kind}s in a minute`, limit: submissionsPerMinute, seconds: 60 };
    await this.limiter.take(rate, `${userId} ${examId}`, manager);
  }
}
