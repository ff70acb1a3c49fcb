import { randomUUID } from 'node:crypto';
import { BadRequestException, ConflictException, GoneException, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { collisionOf } from '../../bank/index.js';
import type { Problem } from '../../bank/types.js';
import { Embargo } from '../problems/embargo.js';
import { ProblemsService, type PublishedProblem } from '../problems/problems.service.js';
import { type Blueprint, draw, MINUTES_PER_TASK } from './draw.js';
import type { ExamMode } from './exam.entity.js';
import { MAX_SECONDS, MAX_TASKS, type PaperRequest } from './exam.schemas.js';

const MOCK_TASKS = 10;
const MOCK_SECONDS = 120 * 60;

/** The problems and the length of an exam that is about to start. */
export interface Paper {
  mode: ExamMode;
  problems: PublishedProblem[];
  durationSeconds: number;
}

function blueprintOf({ blueprint, durationSeconds = MOCK_SECONDS }: PaperRequest): Blueprint {
  if (!blueprint) return { tasks: MOCK_TASKS };
  const fitting = Math.floor(durationSeconds / 60 / MINUTES_PER_TASK);
  return { ...blueprint, tasks: blueprint.tasks ?? Math.min(Math.max(fitting, 1), MAX_TASKS) };
}

function secondsNeeded(problems: PublishedProblem[]): number {
  const labelled = problems.reduce((total, { minutes }) => total + (minutes ?? MINUTES_PER_TASK), 0);
  return Math.min(60 * Math.max(labelled, problems.length * MINUTES_PER_TASK), MAX_SECONDS);
}

@Injectable()
export class Papers {
  constructor(
    private readonly database: DataSource,
    private readonly problems: ProblemsService,
    private readonly embargo: Embargo,
  ) {}

  /** Without a seed, a draw for a learner prefers what they have not seen. */
  async compose(request: PaperRequest, learnerId?: string): Promise<Paper> {
    if (request.problems && request.blueprint) throw new BadRequestException('Give problems or a blueprint, not both.');
    const problems = request.problems ? await this.onOffer(request.problems) : await this.drawn(request, learnerId);
    const { mode = 'files' } = request;
    const collision = mode === 'cluster' && (await this.collisionAmong(problems));
    if (collision) throw new BadRequestException(`${collision} Leave one out.`);
    const fallback = request.blueprint ? secondsNeeded(problems) : MOCK_SECONDS;
    return { mode, problems, durationSeconds: request.durationSeconds ?? fallback };
  }

  /** Retired ones too: retiring a problem does not call off the exams that were set with it. */
  named(slugs: string[]): Promise<PublishedProblem[]> {
    return Promise.all(slugs.map((slug) => this.problems.published(slug)));
  }

  /** Why these cannot be the tasks of one cluster, if they cannot. */
  async collisionAmong(problems: PublishedProblem[]): Promise<string | undefined> {
    const placeBetween = await this.collisionsIn(problems);
    for (const [at, one] of problems.entries()) {
      for (const other of problems.slice(at + 1)) {
        const place = placeBetween(one, other);
        if (place)
          return `${one.slug} and ${other.slug} cannot share a cluster, since each needs ${place} its own way.`;
      }
    }
    return undefined;
  }

  private async collisionsIn(
    problems: PublishedProblem[],
  ): Promise<(one: PublishedProblem, other: PublishedProblem) => string | undefined> {
    const bySlug = new Map<string, Problem>();
    // One at a time: reading the whole bank at once would drain the pool of connections.
    for (const { slug, versionId } of problems) bySlug.set(slug, await this.problems.load(versionId));
    return (one, other) => collisionOf(bySlug.get(one.slug)!, bySlug.get(other.slug)!);
  }

  private async onOffer(slugs: string[]): Promise<PublishedProblem[]> {
    const problems = await this.named(slugs);
    const retired = problems.find((problem) => problem.retired);
    if (retired) throw new GoneException(`${retired.slug} has been retired.`);
    return problems;
  }

  private async drawn(request: PaperRequest, learnerId?: string): Promise<PublishedProblem[]> {
    const closed = learnerId ? await this.embargo.tasksOf(learnerId) : [];
    const held = new Set(closed.filter(({ isHeld }) => isHeld).map(({ slug }) => slug));
    const bank = await this.problems.catalogue();
    const blueprint = blueprintOf(request);
    const placeBetween = request.mode === 'cluster' ? await this.collisionsIn(bank) : undefined;
    const options = {
      collide: (one: PublishedProblem, other: PublishedProblem) => placeBetween?.(one, other) !== undefined,
      seed: String(request.seed ?? randomUUID()),
      minutes: request.durationSeconds ? request.durationSeconds / 60 : blueprint.tasks * MINUTES_PER_TASK,
      timesSeen: learnerId && request.seed === undefined ? await this.timesSeen(learnerId) : undefined,
    };
    const drawn = draw(
      bank.filter(({ slug }) => !held.has(slug)),
      blueprint,
      options,
    );
    if (drawn.length > 0) return drawn;
    if (draw(bank, blueprint, options).length > 0) {
      throw new ConflictException('Every problem that matches is in a shared exam of yours that is still open.');
    }
    throw new BadRequestException('No problem matches all of these choices. Leave one out, or choose another topic.');
  }

  /** Once for each exam that held the problem, and once for any practice on it. */
  private async timesSeen(learnerId: string): Promise<Map<string, number>> {
    const rows = await this.database.query<{ slug: string; times: number }[]>(
      `SELECT problem_slug AS slug, count(*)::int AS times FROM (
         (SELECT problem_slug FROM submissions WHERE user_id = $1 AND exam_id IS NULL
          UNION SELECT problem_slug FROM practice WHERE user_id = $1)
         UNION ALL SELECT problem_slug FROM exam_tasks JOIN exams ON id = exam_id WHERE user_id = $1
       ) seen GROUP BY problem_slug`,
      [learnerId],
    );
    return new Map(rows.map(({ slug, times }) => [slug, times]));
  }
}
