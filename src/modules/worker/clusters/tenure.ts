import type { DataSource } from 'typeorm';
import type { Changes, ClusterStore, Item } from '../../../engine/cluster/types.js';
import type { Blobs } from '../../clusters/blobs.js';
import { Cluster } from '../../clusters/cluster.entity.js';
import { currentClusterOf } from '../../clusters/records.js';
import { isDatabaseOutage } from '../../database/outage.js';

const CLAIM = `
  UPDATE clusters SET worker_id = $2, epoch = epoch + 1
  WHERE id = $1 AND id = (${currentClusterOf('clusters.user_id')}) AND (worker_id = $2 OR NOT EXISTS (
    SELECT FROM workers WHERE workers.id = worker_id AND alive_until > now()
  )) RETURNING epoch`;

const REMOVE = `
  DELETE FROM cluster_items WHERE cluster_id = $1
  AND (disk, path) IN (SELECT disk, path FROM json_populate_recordset(NULL::cluster_items, $2)) RETURNING digest`;

const PUT = `
  INSERT INTO cluster_items SELECT $1, disk, path, kind, size, digest, given, attributes
  FROM json_populate_recordset(NULL::cluster_items, $2)`;

/** One lab's right to save a cluster. It ends when the cluster is reset, sealed, or taken up by another lab. */
export class Tenure implements ClusterStore {
  readonly isOutage = isDatabaseOutage;

  private constructor(
    private readonly database: DataSource,
    private readonly blobs: Blobs,
    readonly fence: { id: string; epoch: number },
  ) {}

  /** Nothing if a live worker has the cluster, or it is not the one that its learner is to work on now. */
  static async claim(database: DataSource, blobs: Blobs, id: string, workerId: string): Promise<Tenure | undefined> {
    const [[claimed]] = await database.query<[{ epoch: number }[]]>(CLAIM, [id, workerId]);
    return claimed && new Tenure(database, blobs, { id, epoch: claimed.epoch });
  }

  read(digest: string): Promise<Uint8Array> {
    return this.blobs.read(digest);
  }

  keep(contents: Map<string, Uint8Array>): Promise<void> {
    return this.blobs.keep(contents);
  }

  async commit({ put, removed, facts }: Changes): Promise<void> {
    const gone = await this.database.transaction(async (manager) => {
      await this.update({ ...facts, savedAt: new Date() }, manager);
      const [old] = await manager.query<[Item[]]>(REMOVE, [this.fence.id, JSON.stringify([...removed, ...put])]);
      await manager.query(PUT, [this.fence.id, JSON.stringify(put)]);
      return old;
    });
    await this.blobs.release(gone.flatMap(({ digest }) => digest ?? []));
  }

  async update(change: Partial<Cluster>, manager = this.database.manager): Promise<void> {
    const { affected } = await manager.update(Cluster, this.fence, change);
    if (!affected) throw new TenureEnded();
  }

  async leave(): Promise<void> {
    await this.database.manager.update(Cluster, this.fence, { workerId: null });
  }
}

export class TenureEnded extends Error {
  constructor() {
    super('The cluster has been reset, or has moved to another lab.');
  }
}
