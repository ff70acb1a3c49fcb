import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type EntityManager, Repository } from 'typeorm';
import type { SavedCluster } from '../../engine/cluster/types.js';
import { Cluster, ClusterItem } from './cluster.entity.js';

const LIGHT = {
  id: true,
  userId: true,
  examId: true,
  workerId: true,
  problems: true,
  usedBytes: true,
  warning: true,
  savedAt: true,
} as const;

/** A cluster without its facts, which may be megabytes. */
export type ClusterSummary = Pick<Cluster, keyof typeof LIGHT>;

/** Finds the cluster that the user `$1` is working on: that of the exam they are sitting, or else their own. */
export const currentClusterOf = (user: string): string => `
  SELECT mine.id FROM clusters mine LEFT JOIN exams ON exams.id = mine.exam_id
  WHERE mine.user_id = ${user} AND (mine.kind = 'practice' OR exams.state = 'running' AND exams.deadline > now())
  ORDER BY mine.kind = 'practice' LIMIT 1`;

const FACTS = 'data_digest, problems, tables, configurations, actions, typed, warning';

/** Clusters as they are stored. */
@Injectable()
export class ClusterRecords {
  constructor(@InjectRepository(Cluster) private readonly clusters: Repository<Cluster>) {}

  /** A learner's own cluster comes into being when it is first asked for. */
  async current(userId: string): Promise<ClusterSummary> {
    for (;;) {
      const [found] = await this.clusters.query<{ id: string }[]>(currentClusterOf('$1'), [userId]);
      const cluster = found && (await this.find(found.id));
      if (cluster) return cluster;
      await this.clusters.createQueryBuilder().insert().values({ userId, kind: 'practice' }).orIgnore().execute();
    }
  }

  find(id: string): Promise<ClusterSummary | null> {
    return this.clusters.findOne({ where: { id }, select: LIGHT });
  }

  /** Its facts and its items are of one moment. */
  load(id: string): Promise<SavedCluster & { facts: Cluster }> {
    return this.clusters.manager.transaction('REPEATABLE READ', async (manager) => {
      const facts = await manager.findOneByOrFail(Cluster, { id });
      const rows = await manager.findBy(ClusterItem, { clusterId: id });
      return { facts, items: rows.map(({ clusterId: _, ...item }) => item) };
    });
  }

  /** Keeps a cluster as it is now for the grader, whatever the learner does next. No bytes are copied. */
  async copyForCheck(manager: EntityManager, id: string): Promise<Cluster> {
    // A save in between would change the items under the facts.
    await manager.query('SELECT FROM clusters WHERE id = $1 FOR SHARE', [id]);
    const [copy] = await manager.query<[{ id: string }]>(
      `INSERT INTO clusters (user_id, kind, ${FACTS}) SELECT user_id, 'check', ${FACTS} FROM clusters WHERE id = $1
       RETURNING id`,
      [id],
    );
    await manager.query(
      `INSERT INTO cluster_items SELECT $2, disk, path, kind, size, digest, given, attributes
       FROM cluster_items WHERE cluster_id = $1`,
      [id, copy.id],
    );
    return manager.findOneByOrFail(Cluster, copy);
  }

  /** From now on no lab that has it can save. */
  async takeAway(id: string, manager = this.clusters.manager): Promise<void> {
    await manager.update(Cluster, id, { workerId: null, epoch: () => 'epoch + 1' });
  }

  /** An exam's cluster keeps what was typed, for the review. */
  async empty({ id, examId }: ClusterSummary): Promise<void> {
    const columns = ['dataDigest', 'problems', 'tables', 'givenTables', 'configurations', 'actions', 'usedBytes'];
    const emptied = [...columns, 'warning', 'savedAt', ...(examId ? [] : ['typed'])];
    await this.clusters.manager.transaction(async (manager) => {
      await this.takeAway(id, manager);
      await manager.update(Cluster, id, Object.fromEntries(emptied.map((column) => [column, () => 'DEFAULT'])));
      await manager.delete(ClusterItem, { clusterId: id });
    });
  }

  async forgetGradedChecks(): Promise<void> {
    await this.clusters.query(
      `DELETE FROM clusters WHERE kind = 'check'
       AND NOT EXISTS (SELECT FROM submissions WHERE cluster_id = clusters.id AND finished_at IS NULL)`,
    );
  }
}
