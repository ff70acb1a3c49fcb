import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { And, Equal, type FindOptionsSelect, In, Not, Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { TooManyRequestsException } from '../common/errors.js';
import type { Page } from '../common/schemas.js';
import { Notifications } from '../database/notifications.js';
import { type Closed, closedByExam, Embargo } from '../problems/embargo.js';
import { Attempts } from './attempts.js';
import { Dispatcher } from './dispatcher.js';
import { Positions } from './positions.js';
import { hasEnded, Submission, topicOf } from './submission.entity.js';
import type { BaseView, DetailView, HistoryQuery, Progress, RunView } from './submission.schemas.js';
import type { SubmissionSummary, SubmissionView } from './submission.schemas.js';

/** One submission or run, as one user asks for it. */
export interface Wanted {
  user: User;
  kind: 'submission' | 'run';
  id: string;
}

export interface Wait {
  seconds: number;
  clientGone: AbortSignal;
}

const MAX_WATCHERS = 100;

/** All but the code and the result, which may be megabytes. */
const LIGHT: FindOptionsSelect<Submission> = {
  id: true,
  kind: true,
  state: true,
  attempt: true,
  userId: true,
  workerId: true,
  problemSlug: true,
  source: true,
  examId: true,
  taskNumber: true,
  createdAt: true,
  startedAt: true,
  finishedAt: true,
};

const toBaseView = ({
  id,
  state,
  problemSlug,
  source,
  examId,
  taskNumber,
  createdAt,
  finishedAt,
}: Submission): BaseView => ({
  id,
  state,
  problem: problemSlug,
  source,
  examId,
  taskNumber,
  createdAt: createdAt.toISOString(),
  finishedAt: finishedAt?.toISOString() ?? null,
});

const isOnClosedProblem = ({ problemSlug }: Submission, { problems }: Closed): boolean =>
  problemSlug !== null && problems.has(problemSlug);

/** Earlier work on an exam's problem is closed whole. The exam's own may be read, though its report is sealed. */
function assertReadable(submission: Submission, closed: Closed): void {
  const { kind, problemSlug, examId } = submission;
  if (problemSlug === null || !isOnClosedProblem(submission, closed)) return;
  const mayBeShown = closed.runningExamId ? examId === closed.runningExamId : examId !== null || kind === 'run';
  if (!mayBeShown) throw closedByExam(problemSlug);
}

/** Shows work to the user who sent it, or to an admin, as far as an exam allows. */
@Injectable()
export class ResultsService {
  private readonly watchers = new Map<string, number>();

  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly embargo: Embargo,
    private readonly attempts: Attempts,
    private readonly dispatcher: Dispatcher,
    private readonly positions: Positions,
    private readonly notifications: Notifications,
  ) {}

  async submission(user: User, id: string, wait?: Wait): Promise<SubmissionView> {
    return this.show(user, await this.findOnceEnded({ user, kind: 'submission', id }, wait));
  }

  /** Whoever sent it. The caller has found that the reader may see it. */
  async shownTo(reader: User, id: string): Promise<SubmissionView> {
    return this.show(reader, await this.submissions.findOneByOrFail({ id }));
  }

  private async show(user: User, submission: Submission): Promise<SubmissionView> {
    const { files, report } = submission;
    const closed = await this.embargo.of(user.id);
    assertReadable(submission, closed);
    const isSealed = isOnClosedProblem(submission, closed);
    return { ...(await this.detail(submission)), files, report: isSealed ? null : report };
  }

  async run(user: User, id: string, wait?: Wait): Promise<RunView> {
    const run = await this.findOnceEnded({ user, kind: 'run', id }, wait);
    assertReadable(run, await this.embargo.of(user.id));
    return { ...(await this.detail(run)), files: run.scratch?.files ?? [], tables: run.scratch?.tables ?? [] };
  }

  /** Newest first. What an exam closes is left out, so neither a filter nor the total gives a verdict away. */
  async history(user: User, { problem, verdict, limit, offset }: HistoryQuery): Promise<Page<SubmissionSummary>> {
    const open = Not(In([...(await this.embargo.of(user.id)).problems.keys()]));
    const [submissions, total] = await this.submissions.findAndCount({
      select: { ...LIGHT, fileNames: true, verdict: true, failedChecks: true },
      where: {
        userId: user.id,
        kind: 'submission',
        problemSlug: problem ? And(Equal(problem), open) : open,
        ...(verdict && { verdict }),
      },
      order: { createdAt: 'DESC' },
      take: limit,
      skip: offset,
    });
    const items = submissions.map((submission) => {
      const { fileNames, verdict, failedChecks } = submission;
      return { ...toBaseView(submission), fileNames, verdict, failedChecks };
    });
    return { items, total };
  }

  async cancel(wanted: Wanted): Promise<void> {
    const submission = await this.peek(wanted);
    const { id, kind, examId, state } = submission;
    if (kind === 'submission' && examId) {
      throw new ConflictException('An exam answer cannot be cancelled. Submit another in its place.');
    }
    if (state !== 'cancelled' && !(await this.attempts.cancel(id))) {
      throw new ConflictException(`The ${kind} has ended already.`);
    }
    await this.dispatcher.withdraw(submission);
  }

  /** Without its code or result. Throws if the user may not see it. */
  async peek(wanted: Wanted): Promise<Submission> {
    const submission = await this.find(wanted, LIGHT);
    assertReadable(submission, await this.embargo.of(wanted.user.id));
    return submission;
  }

  /** Yields whenever the submission may have changed. Each watcher polls, so a user may have only so many. */
  async *watch({ user, id }: Wanted, { seconds, clientGone }: Wait): AsyncGenerator<void> {
    const count = (): number => this.watchers.get(user.id) ?? 0;
    if (count() >= MAX_WATCHERS) {
      throw new TooManyRequestsException(
        `You have ${MAX_WATCHERS} waits and event streams open, which is the limit.`,
        5,
      );
    }
    this.watchers.set(user.id, count() + 1);
    try {
      for await (const _ of this.notifications.changes(topicOf(id), seconds)) {
        if (clientGone.aborted) return;
        yield;
      }
    } finally {
      if (count() > 1) this.watchers.set(user.id, count() - 1);
      else this.watchers.delete(user.id);
    }
  }

  async progress({ id, state, startedAt }: Submission): Promise<Progress> {
    const queuePosition = state === 'queued' ? await this.positions.of(id) : null;
    return { state, queuePosition, startedAt: startedAt?.toISOString() ?? null };
  }

  private async detail(submission: Submission): Promise<DetailView> {
    const { createdAt, claimedAt, report, scratch } = submission;
    return {
      ...toBaseView(submission),
      ...(await this.progress(submission)),
      queueMilliseconds: claimedAt && claimedAt.getTime() - createdAt.getTime(),
      run: (report ?? scratch)?.run ?? null,
    };
  }

  private async findOnceEnded(wanted: Wanted, wait?: Wait): Promise<Submission> {
    for await (const _ of wait?.seconds ? this.watch(wanted, wait) : []) {
      if (hasEnded((await this.find(wanted, { id: true, state: true })).state)) break;
    }
    return this.find(wanted);
  }

  /** Someone else's is not found, rather than forbidden, so that ids tell nothing. */
  private async find({ user, kind, id }: Wanted, select?: FindOptionsSelect<Submission>): Promise<Submission> {
    const where = { id, kind, ...(user.role !== 'admin' && { userId: user.id }) };
    const submission = await this.submissions.findOne({ where, select });
    if (!submission) throw new NotFoundException(`You have no ${kind} ${id}.`);
    return submission;
  }
}
