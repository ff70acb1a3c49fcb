import { ConflictException, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { type Rate, RateLimiter } from '../common/rate-limiter.js';
import { Embargo } from '../problems/embargo.js';
import { ProblemsService } from '../problems/problems.service.js';
import { Blobs } from './blobs.js';
import { ClusterCalls } from './calls.js';
import { CellRecords } from './cell-records.js';
import { ClusterSettings } from './cluster-settings.js';
import type { AddedView, AddProblem, ClusterView } from './cluster.schemas.js';
import { historyFile } from './history.js';
import { ClusterRecords, type ClusterSummary } from './records.js';
import { Tickets } from './tickets.js';

const CHANGES: Rate = { what: 'resets and added problems in a minute', limit: 60, seconds: 60 };

@Injectable()
export class ClustersService {
  constructor(
    private readonly records: ClusterRecords,
    private readonly calls: ClusterCalls,
    private readonly blobs: Blobs,
    private readonly tickets: Tickets,
    private readonly cells: CellRecords,
    private readonly problems: ProblemsService,
    private readonly embargo: Embargo,
    private readonly limiter: RateLimiter,
    private readonly settings: ClusterSettings,
  ) {}

  async show(user: User): Promise<ClusterView> {
    const { id, examId, problems, usedBytes, warning, savedAt } = await this.records.current(user.id);
    const terminals = await this.calls.ifRunning(id, 'terminals', {});
    return {
      state: terminals ? 'running' : 'stopped',
      examId,
      terminals: terminals ?? [],
      problems: problems.map(({ slug }) => slug),
      usedBytes,
      quotaBytes: examId ? null : this.settings.quotaBytes,
      warning,
      savedAt: savedAt?.toISOString() ?? null,
    };
  }

  async reset(user: User): Promise<void> {
    await this.limiter.take(CHANGES, user.id);
    const cluster = await this.records.current(user.id);
    await this.calls.ifRunning(cluster.id, 'stop', { reason: 'stopped', message: 'The cluster was reset.' });
    await this.records.empty(cluster);
  }

  async addProblem(user: User, { problem, replace }: AddProblem): Promise<AddedView> {
    const published = await this.problems.published(problem);
    await this.limiter.take(CHANGES, user.id);
    const cluster = await this.records.current(user.id);
    const task = (await this.embargo.tasksOf(user.id)).findLast(({ slug }) => slug === problem);
    if (cluster.examId && task?.examId !== cluster.examId) {
      throw new ConflictException(`You are sitting an exam on your cluster, and ${problem} is not one of its tasks.`);
    }
    return this.calls.call(cluster, 'addProblem', { versionId: task?.versionId ?? published.versionId, replace });
  }

  async closeTerminal(user: User, number: number): Promise<void> {
    await this.calls.ifRunning((await this.records.current(user.id)).id, 'closeTerminal', { number });
  }

  /** The user's cluster, once the database has all that is in it now. */
  async saved(user: User): Promise<ClusterSummary> {
    await this.calls.ifRunning((await this.records.current(user.id)).id, 'save', {});
    return this.records.current(user.id);
  }

  /** The same, for a check. Files that are not saved cannot be graded, so it is refused rather than failed. */
  async savedWhole(user: User): Promise<ClusterSummary> {
    const cluster = await this.saved(user);
    if (cluster.examId) throw new ConflictException("An exam's cluster is graded when the exam ends.");
    if (cluster.warning) throw new ConflictException(`${cluster.warning} Then check again.`);
    return cluster;
  }

  /** Gives what a submission needs of it: a copy to grade, and what was typed since the problem was added. */
  async freeze(
    manager: EntityManager,
    { id }: ClusterSummary,
    slug: string,
  ): Promise<{ clusterId: string; files: ReturnType<typeof historyFile>[] }> {
    const { id: clusterId, typed, problems } = await this.records.copyForCheck(manager, id);
    const since = problems.find((problem) => problem.slug === slug)?.at ?? 0;
    return { clusterId, files: [historyFile(typed.filter(({ at }) => at >= since))] };
  }

  /** For an exam that has ended. Afterwards its cluster is as it will be graded, whether or not its worker lived. */
  async seal(id: string): Promise<void> {
    await this.calls.ifRunning(id, 'stop', { reason: 'stopped', message: 'The exam has ended.' });
    await this.records.takeAway(id);
  }

  async sweep(): Promise<void> {
    await this.tickets.forgetOld();
    await this.cells.sweep();
    await this.records.forgetGradedChecks();
    await this.blobs.forgetUnused();
  }
}
