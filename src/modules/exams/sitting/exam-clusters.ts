import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, Not } from 'typeorm';
import type { Report } from '../../../judge/types.js';
import { ClusterCalls } from '../../clusters/calls.js';
import { Cluster } from '../../clusters/cluster.entity.js';
import { historyFile } from '../../clusters/history.js';
import { ClusterRecords } from '../../clusters/records.js';
import { log } from '../../common/log.js';
import { SharedData } from '../../data/shared-data.js';
import { SubmissionsService } from '../../submissions/submissions.service.js';
import { Exam, ExamTask } from '../exam.entity.js';

/** After the last report. Only an instructor's exam can be regraded, so a learner's own needs its cluster no longer. */
const KEPT_FOR = { own: '1 hour', shared: '30 days' };

/** The lock keeps a regrade from beginning on a cluster that is being deleted. */
const FORGET = `
  DELETE FROM clusters WHERE exam_id IN (
    SELECT e.id FROM clusters c JOIN exams e ON e.id = c.exam_id
    WHERE e.state = 'finished'
      AND greatest(e.ended_at, (SELECT max(finished_at) FROM submissions WHERE cluster_id = c.id))
        < now() - CASE WHEN e.shared_exam_id IS NULL THEN $1::interval ELSE $2::interval END
    FOR NO KEY UPDATE OF e SKIP LOCKED)`;

/** The life of an exam's cluster: made with the exam, handed in at its end, and deleted some time after its result. */
@Injectable()
export class ExamClusters {
  constructor(
    private readonly database: DataSource,
    private readonly records: ClusterRecords,
    private readonly calls: ClusterCalls,
    private readonly data: SharedData,
    private readonly submissions: SubmissionsService,
  ) {}

  /** In the transaction that starts the exam. */
  async create(manager: EntityManager, examId: string, userId: string): Promise<void> {
    await manager.update(Exam, examId, { dataDigest: await this.data.keep(manager) });
    await manager.insert(Cluster, { userId, kind: 'exam', examId });
  }

  /** Only a head start, while the learner reads the first task. What goes wrong here is met again by their terminal. */
  warm(userId: string): void {
    this.records
      .current(userId)
      .then((cluster) => (cluster.examId ? this.calls.call(cluster, 'terminals', {}) : undefined))
      .catch((error: unknown) => log.debug({ err: error, userId }, "Could not start an exam's cluster"));
  }

  /** Makes the cluster the answer to every task. One that never got its inputs holds no work, and answers none. */
  async handIn(manager: EntityManager, { id: examId, userId }: Exam): Promise<void> {
    const cluster = await manager.findOne(Cluster, {
      where: { examId, dataDigest: Not(IsNull()) },
      select: { id: true },
    });
    if (!cluster) return;
    // The last commands are saved only when the first of these jobs seals the cluster, so each fills in its history.
    const answer = {
      kind: 'submission' as const,
      source: 'cluster' as const,
      clusterId: cluster.id,
      files: [historyFile([])],
    };
    const tasks = await manager.find(ExamTask, { where: { examId }, order: { number: 'ASC' } });
    for (const { number, problemSlug, problemVersionId } of tasks) {
      const task = { userId, problemSlug, problemVersionId, examId, taskNumber: number };
      const submissionId = await this.submissions.enqueue(manager, { ...answer, ...task });
      await manager.update(ExamTask, { examId, number }, { submissionId });
    }
  }

  /** The numbers of the tasks whose reports found nothing at any of their places. They count as not answered. */
  async untouchedTasks(manager: EntityManager, examId: string): Promise<number[]> {
    const missing = await manager.query<{ number: number; report: Report }[]>(
      `SELECT number, report FROM exam_tasks t JOIN submissions s ON s.id = t.submission_id
       WHERE t.exam_id = $1 AND 'location' = ANY(failed_checks)`,
      [examId],
    );
    const isFound = ({ check, status }: Report['checks'][number]): boolean =>
      check === 'location' && status === 'passed';
    return missing.filter(({ report }) => !report.checks.some(isFound)).map(({ number }) => number);
  }

  async forgetOld(): Promise<void> {
    await this.database.query(FORGET, [KEPT_FOR.own, KEPT_FOR.shared]);
    const inUse = await this.database.query<{ digest: string }[]>(
      `SELECT DISTINCT e.data_digest AS digest FROM clusters c JOIN exams e ON e.id = c.exam_id
       WHERE e.data_digest IS NOT NULL`,
    );
    await this.data.forgetKeptBut(inUse.map(({ digest }) => digest));
  }
}
