import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { DataSource, type EntityManager } from 'typeorm';
import { DataSets } from '../../bank/index.js';
import { homeFolder } from '../../settings.js';
import { lock } from '../database/lock.js';
import { ImportedData } from './imported-data.entity.js';

const NAME = 'retail_db';
const SECRET = 'unseen secret';
/** With its digest after it, names a copy of an import that is still needed. */
const KEPT = 'kept ';
const GENERATED = 'generated';
const LOCK = 'imported data';

const digestOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Keeps the imported data, and the secret of the unseen editions, the same in all homes by way of the database. */
@Injectable()
export class SharedData {
  readonly sets = new DataSets(homeFolder());
  /** The digest on which this home and the database last agreed, which tells which of the two has changed since. */
  private readonly agreedFile = join(homeFolder(), 'shared-data.digest');
  private agreed?: string;
  private readonly keptSets = new LRUCache<string, DataSets>({ max: 2 });

  constructor(private readonly database: DataSource) {}

  /** One small query and one `stat` when nothing has changed. */
  async sync(): Promise<void> {
    const [local, stored = GENERATED] = await Promise.all([this.localDigest(), storedDigest(this.database.manager)]);
    if (local === stored && local === this.agreed) return;
    await this.database.transaction(async (manager) => {
      await lock(manager, LOCK);
      await this.reconcile(manager);
    });
  }

  /** The first home to start gives its secret, so that a verdict does not depend on the worker. */
  async shareSecret(): Promise<void> {
    const rows = this.database.getRepository(ImportedData);
    const own = Buffer.from(await this.sets.secret.read());
    const row = { name: SECRET, digest: digestOf(own), content: own, importedAt: () => 'now()' };
    await rows.createQueryBuilder().insert().values(row).orIgnore().execute();
    const { content } = await rows.findOneByOrFail({ name: SECRET });
    if (!content!.equals(own)) await this.sets.secret.write(content!.toString());
  }

  /** Sets the present data aside to outlast an import. Gives its digest for `kept`, or null if it is generated. */
  async keep(manager: EntityManager): Promise<string | null> {
    const [kept] = await manager.query<{ digest: string }[]>(
      `INSERT INTO imported_data (name, digest, content, imported_at)
       SELECT $2 || digest, digest, content, now() FROM imported_data WHERE name = $1 AND content IS NOT NULL
       ON CONFLICT (name) DO UPDATE SET imported_at = now() RETURNING digest`,
      [NAME, KEPT],
    );
    return kept?.digest ?? null;
  }

  /** Once a copy is forgotten, the present data stands in for it. */
  async kept(digest: string | null): Promise<DataSets> {
    if (!digest) return this.sets.asOf(null);
    if (!this.keptSets.has(digest)) {
      const copy = await this.database.manager.findOneBy(ImportedData, { name: KEPT + digest });
      if (!copy) return this.sets;
      this.keptSets.set(digest, this.sets.asOf(copy.content));
    }
    return this.keptSets.get(digest)!;
  }

  /** One that was kept just now is spared, since what needs it may not be committed yet. */
  async forgetKeptBut(digests: string[]): Promise<void> {
    await this.database.query(
      `DELETE FROM imported_data
       WHERE name = $1 || digest AND digest <> ALL($2) AND imported_at < now() - interval '10 minutes'`,
      [KEPT, digests],
    );
  }

  /** Replaces this home's data with the database's, whichever is newer. */
  async adopt(manager: EntityManager = this.database.manager): Promise<void> {
    const stored = await manager.findOneBy(ImportedData, { name: NAME });
    await this.sets.install(stored?.content ?? null);
    await this.agreeOn(await this.localDigest());
  }

  private async reconcile(manager: EntityManager): Promise<void> {
    const [local, stored] = [await this.localDigest(), await storedDigest(manager)];
    if (local === (stored ?? GENERATED)) return this.agreeOn(local);
    const agreed = await readFile(this.agreedFile, 'utf8').catch(() => '');
    const hasChangedHere = stored === undefined || (agreed !== '' && agreed !== local);
    if (!hasChangedHere) return this.adopt(manager);
    // Agreement is noted by the next sync, once this has been committed.
    await storeData(manager, await this.sets.exportImported());
  }

  private async agreeOn(digest: string): Promise<void> {
    await mkdir(homeFolder(), { recursive: true });
    await writeFile(this.agreedFile, digest);
    this.agreed = digest;
  }

  private async localDigest(): Promise<string> {
    const digest = await this.sets.digest();
    return digest.startsWith(GENERATED) ? GENERATED : digest;
  }
}

async function storedDigest(manager: EntityManager): Promise<string | undefined> {
  const row = await manager.findOne(ImportedData, { where: { name: NAME }, select: { name: true, digest: true } });
  return row?.digest;
}

/** Null stands for the generated data. */
export async function storeData(manager: EntityManager, bundle: Uint8Array | null): Promise<void> {
  const digest = bundle ? digestOf(bundle) : GENERATED;
  const content = bundle && Buffer.from(bundle);
  await manager.upsert(ImportedData, { name: NAME, digest, content, importedAt: () => 'now()' }, ['name']);
}
