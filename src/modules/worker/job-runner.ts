import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Problem } from '../../bank/types.js';
import { gradeSitting, type Judge } from '../../judge/index.js';
import { Blobs } from '../clusters/blobs.js';
import { ClustersService } from '../clusters/clusters.service.js';
import { historyFile } from '../clusters/history.js';
import { ClusterRecords } from '../clusters/records.js';
import { SharedData } from '../data/shared-data.js';
import { ProblemsService } from '../problems/problems.service.js';
import { toSourceFiles } from '../submissions/files.js';
import { LiveOutput } from '../submissions/live-output.js';
import { Submission } from '../submissions/submission.entity.js';
import { TaskEditions } from './clusters/task-editions.js';
import type { JobResult } from './completion.js';

interface RunControls {
  /** Aborts when the job is cancelled or the worker has to stop. */
  signal: AbortSignal;
  onStart: () => void;
}

/** Puts a submission before the judge, and passes on what its code prints. */
@Injectable()
export class JobRunner {
  constructor(
    private readonly problems: ProblemsService,
    private readonly data: SharedData,
    private readonly output: LiveOutput,
    private readonly clusters: ClustersService,
    private readonly records: ClusterRecords,
    private readonly blobs: Blobs,
    private readonly editions: TaskEditions,
    private readonly database: DataSource,
  ) {}

  async run(judge: Judge, submission: Submission, controls: RunControls): Promise<JobResult> {
    const { kind, userId: owner, problemVersionId } = submission;
    await this.data.sync();
    const problem = problemVersionId ? await this.problems.load(problemVersionId) : undefined;
    if (problem && kind === 'verification') return { verification: await judge.verify(problem, owner) };
    if (problem && submission.source === 'cluster') return this.gradeCluster(judge, problem, submission);

    const writer = this.output.writer(submission);
    const work = { owner, files: toSourceFiles(submission.files), ...controls, onOutput: writer.write };
    try {
      return problem && kind === 'submission'
        ? { report: await judge.grade({ ...work, problem }) }
        : { scratch: await judge.run({ ...work, problem }) };
    } finally {
      await writer.flush();
    }
  }

  private async gradeCluster(judge: Judge, problem: Problem, submission: Submission): Promise<JobResult> {
    const { clusterId, examId, taskNumber } = submission;
    if (!clusterId) throw new Error('The cluster that this submission is of has been deleted.');
    if (examId) await this.clusters.seal(clusterId);
    const saved = await this.records.load(clusterId);
    const read = (digest: string): Promise<Buffer> => this.blobs.read(digest);
    if (!examId) return { report: await judge.gradeCluster(problem, saved, read) };
    const sat = await this.editions.find({ examId, number: taskNumber! });
    const earlier = await this.database.manager.findOne(Submission, {
      where: { examId, taskNumber: taskNumber!, state: 'done' },
      order: { createdAt: 'DESC' },
    });
    return {
      report: await gradeSitting(problem, sat, saved, read, earlier?.report),
      files: [historyFile(saved.facts.typed)],
    };
  }
}
