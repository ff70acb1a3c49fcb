import { Injectable } from '@nestjs/common';
import type { Problem } from '../../bank/types.js';
import type { Judge } from '../../judge/index.js';
import type { Report } from '../../judge/types.js';
import { Blobs } from '../clusters/blobs.js';
import { ClustersService } from '../clusters/clusters.service.js';
import { ClusterRecords } from '../clusters/records.js';
import { SharedData } from '../data/shared-data.js';
import { ProblemsService } from '../problems/problems.service.js';
import { toSourceFiles } from '../submissions/files.js';
import { LiveOutput } from '../submissions/live-output.js';
import type { Submission } from '../submissions/submission.entity.js';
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
  ) {}

  async run(judge: Judge, submission: Submission, controls: RunControls): Promise<JobResult> {
    const { kind, userId: owner, problemVersionId } = submission;
    await this.data.sync();
    const problem = problemVersionId ? await this.problems.load(problemVersionId) : undefined;
    if (problem && kind === 'verification') return { verification: await judge.verify(problem, owner) };
    if (problem && submission.source === 'cluster')
      return { report: await this.gradeCluster(judge, problem, submission) };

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

  private async gradeCluster(judge: Judge, problem: Problem, { clusterId, examId }: Submission): Promise<Report> {
    if (!clusterId) throw new Error('The cluster that this submission is of has been deleted.');
    if (examId) await this.clusters.seal(clusterId);
    return judge.gradeCluster(problem, await this.records.load(clusterId), (digest) => this.blobs.read(digest));
  }
}
