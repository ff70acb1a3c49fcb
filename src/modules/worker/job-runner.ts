import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Judge } from '../../judge/index.js';
import { log, logContext } from '../common/log.js';
import { Metrics } from '../common/metrics.js';
import { SharedData } from '../data/shared-data.js';
import { isDatabaseOutage } from '../database/outage.js';
import { ProblemsService } from '../problems/problems.service.js';
import { type Claim, Claims, type Outcome } from '../queue/claims.js';
import { LiveOutput } from '../queue/live-output.js';
import { Submission } from '../submissions/submission.entity.js';
import { toSourceFiles } from '../submissions/files.js';

const STORE_RETRY_MS = 1000;

export interface Job {
  claim: Claim;
  judge: Judge;
  /** Aborts when the claim is lost or the worker has to stop. */
  signal: AbortSignal;
  onStart: () => void;
}

function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(new Error('The job was aborted.'));
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort, { once: true });
    work.then(resolve, reject);
  });
}

/** Takes one claimed job to its end: a stored outcome, a counted fault, or back to the queue. */
@Injectable()
export class JobRunner {
  constructor(
    private readonly database: DataSource,
    private readonly claims: Claims,
    private readonly problems: ProblemsService,
    private readonly data: SharedData,
    private readonly output: LiveOutput,
    private readonly metrics: Metrics,
  ) {}

  /** Rejects only when not even a failure could be stored. The lease then runs out, which comes to the same. */
  run(job: Job): Promise<void> {
    const { claim, signal } = job;
    return logContext.run({ submissionId: claim.id }, async () => {
      try {
        await this.attempt(job);
      } catch (error) {
        if (signal.aborted) return this.claims.release(claim);
        log.error({ err: error, attempt: claim.attempt }, 'A job met a fault');
        this.metrics.faults.inc({ cause: 'job_failed' });
        await this.claims.fault(claim);
      }
    });
  }

  private async attempt(job: Job): Promise<void> {
    const submission = await this.database.manager.findOneByOrFail(Submission, { id: job.claim.id });
    const { kind, userId, problemSlug, requestId, createdAt, claimedAt } = submission;
    const queueMs = Number(claimedAt) - Number(createdAt);
    this.metrics.queueWait.observe({ kind }, queueMs / 1000);
    log.info({ requestId, kind, userId, problem: problemSlug, queueMs, attempt: job.claim.attempt }, 'Job started');
    const stopTimer = this.metrics.runTime.startTimer({ kind });
    const outcome = await unlessAborted(this.judge(job, submission), job.signal);
    const ms = Math.round(stopTimer() * 1000);
    const isStored = await this.store(job, outcome);
    const verdict = 'report' in outcome ? outcome.report.verdict : undefined;
    log.info({ verdict, ms }, isStored ? 'Job done' : 'Job dropped: it was cancelled or given to another worker');
  }

  private async judge({ claim, judge, signal, onStart }: Job, submission: Submission): Promise<Outcome> {
    const { kind, userId: owner, problemVersionId } = submission;
    await this.data.sync();
    const problem = problemVersionId ? await this.problems.load(problemVersionId) : undefined;
    if (problem && kind === 'verification') return { verification: await judge.verify(problem, owner) };

    const writer = this.output.writer(claim);
    const attempt = { owner, files: toSourceFiles(submission.files), signal, onStart, onOutput: writer.write };
    try {
      return problem && kind === 'submission'
        ? { report: await judge.grade({ ...attempt, problem }) }
        : { scratch: await judge.run({ ...attempt, problem }) };
    } finally {
      await writer.flush();
    }
  }

  /** A result is kept through an outage or a full disk, and stored when the database takes it. */
  private async store({ claim, signal }: Job, outcome: Outcome): Promise<boolean> {
    for (let tries = 0; ; tries++) {
      try {
        return await this.claims.finish(claim, outcome);
      } catch (error) {
        if (!isDatabaseOutage(error)) throw error;
        if (tries === 0) log.warn({ err: error }, 'Holding a result until the database takes it');
        await sleep(STORE_RETRY_MS, undefined, { signal });
      }
    }
  }
}
