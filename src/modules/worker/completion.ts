import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Repository } from 'typeorm';
import type { Report, Scratch, Verification } from '../../judge/types.js';
import { log } from '../common/log.js';
import { Notifications } from '../database/notifications.js';
import { ExamEnding } from '../exams/sitting/exam-ending.js';
import { settleVersion } from '../problems/versions.js';
import { type Change, now, whileCurrent } from '../submissions/attempts.js';
import { Submission, topicOf } from '../submissions/submission.entity.js';
import { Outbox } from '../webhooks/outbox.js';

/** The one that goes with the job's kind. */
export interface JobResult {
  report?: Report;
  scratch?: Scratch;
  verification?: Verification;
  /** In place of the submission's own, where they were not known when it was made. */
  files?: Submission['files'];
}

const NOT_VERIFIED: Verification = {
  proven: false,
  findings: ['The platform failed while verifying this version. Push it again.'],
  warnings: [],
};

const failedChecksOf = ({ checks }: Report): Submission['failedChecks'] => [
  ...new Set(checks.filter(({ status }) => status === 'failed').map(({ check }) => check)),
];

/** Ends a job, once, and calls all that follows from its end. */
@Injectable()
export class Completion {
  constructor(
    @InjectRepository(Submission) private readonly submissions: Repository<Submission>,
    private readonly exams: ExamEnding,
    private readonly outbox: Outbox,
    private readonly notifications: Notifications,
  ) {}

  /** False when the attempt is no longer current, and then nothing is stored. */
  async complete(submission: Submission, { report, scratch, verification, files }: JobResult): Promise<boolean> {
    const graded = report && { report, verdict: report.verdict, failedChecks: failedChecksOf(report) };
    const change = { state: 'done', scratch, ...graded, ...(files && { files }) } as Change;
    const isStored = await this.end(submission, change, async (manager) => {
      if (verification) await this.settleVersion(manager, submission, verification);
      if (graded) await this.outbox.addGraded(manager, { ...submission, ...graded });
    });
    if (isStored && report) await this.followReport(submission);
    return isStored;
  }

  /** Ends it as `faulted`, with no verdict. */
  async giveUp(submission: Submission, faults: number): Promise<void> {
    await this.end(submission, { state: 'faulted', faults, startedAt: null }, async (manager) => {
      if (submission.kind === 'verification') await this.settleVersion(manager, submission, NOT_VERIFIED);
    });
  }

  /** The end, what is stored `alongside` and the word to those who wait all happen, or none does. */
  private end(
    submission: Submission,
    change: Change,
    alongside: (manager: EntityManager) => Promise<void>,
  ): Promise<boolean> {
    return this.submissions.manager.transaction(async (manager) => {
      const { affected } = await manager.update(Submission, whileCurrent(submission), { ...change, finishedAt: now });
      if (!affected) return false;
      await alongside(manager);
      await this.notifications.send(topicOf(submission.id), '', manager);
      return true;
    });
  }

  private async settleVersion(manager: EntityManager, submission: Submission, found: Verification): Promise<void> {
    if (submission.problemVersionId) await settleVersion(manager, submission.problemVersionId, found);
  }

  /** After the commit, so that two last answers see each other's report. Sweeps do the same if this is cut short. */
  private async followReport({ examId, userId }: Submission): Promise<void> {
    if (examId) {
      await this.exams.settle(examId).catch((err: unknown) => log.warn({ err, examId }, 'Could not end an exam'));
    }
    await this.outbox.dispatch(userId);
  }
}
