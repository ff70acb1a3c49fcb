import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Contents } from './contents.js';
import { newsIn } from './facts.js';
import { type Listed, SURVEY_LIMITS } from './messages.js';
import { allot } from './quota.js';
import type { ClusterStore, Facts, Item, SavedCluster } from './types.js';

const BATCH = { bytes: 16 << 20, files: 500 };

type Content = Pick<Item, 'digest' | 'size' | 'given'>;

const keyOf = ({ disk, path }: Pick<Item, 'disk' | 'path'>): string => `${disk}:${path}`;

const contentOf = (bytes: Uint8Array): Content & { digest: string } => ({
  digest: createHash('sha256').update(bytes).digest('hex'),
  size: bytes.length,
  given: false,
});

const NO_CONTENT: Content = { digest: null, size: 0, given: false };

function itemOf({ disk, path, kind, size: _, stamp, ...stat }: Listed, { digest, size, given }: Content): Item {
  const attributes = Object.fromEntries(Object.entries(stat).filter(([, value]) => value !== undefined));
  return { disk, path, kind, digest, size, given, attributes };
}

/** Keeps the store in step with a lab. Call it for one thing at a time. */
export class Saver {
  /** As last surveyed, which may be ahead of the store. */
  facts: Facts;
  listing: Listed[] = [];
  private unsavedFacts: Partial<Facts> = {};
  private saved: Map<string, Item>;
  /** The items that no listing has: the metastore and the MySQL tables. */
  private readonly unlisted = new Map<string, Item>();
  /** By stamp, the files whose bytes the store has. A file that is only moved keeps its stamp. */
  private known = new Map<string, Content>();
  private hasNewItems = false;
  private hasNewMetastore = false;
  private readonly firstConnection: number;

  constructor(
    private readonly contents: Contents,
    private readonly store: ClusterStore,
    { items, facts }: SavedCluster,
    private readonly quotaBytes: number,
  ) {
    this.facts = facts;
    this.saved = new Map(items.map((item) => [keyOf(item), item]));
    this.firstConnection = Math.max(0, ...facts.actions.queries.map(({ connection }) => connection));
  }

  /** A directory comes after what it holds, since its mode may forbid writing and its time would change. */
  async restore(): Promise<void> {
    for (const item of [...this.saved.values()].sort((a, b) => (a.path < b.path ? 1 : -1))) {
      await this.place(item, item.digest ? await this.store.read(item.digest) : undefined);
    }
  }

  /** Lays out an item whose bytes the store has, so that they need not be read back. */
  async place(item: Item, bytes?: Uint8Array): Promise<void> {
    const stamp = await this.contents.place(item, bytes);
    if (!stamp) this.unlisted.set(keyOf(item), item);
    else if (item.kind === 'file') this.known.set(stamp, item);
    this.hasNewItems = true;
  }

  /** What the store has of a file or a MySQL table as it is now. */
  contentOf(listed: Listed | Pick<Item, 'disk' | 'path'>): Content | undefined {
    return 'stamp' in listed ? this.known.get(listed.stamp) : this.unlisted.get(keyOf(listed));
  }

  note(news: Partial<Facts>): void {
    const isNew = ([name, value]: [string, unknown]): boolean =>
      !isDeepStrictEqual(this.facts[name as keyof Facts], value);
    const changed = Object.fromEntries(Object.entries(news).filter(isNew));
    this.facts = { ...this.facts, ...changed };
    this.unsavedFacts = { ...this.unsavedFacts, ...changed };
  }

  async survey(): Promise<void> {
    const survey = await this.contents.survey();
    this.note(newsIn(survey, this.facts, this.firstConnection));
    if (survey.items) this.listing = [...new Map(survey.items.map((item) => [keyOf(item), item])).values()];
    this.hasNewItems ||= survey.items !== undefined;
    this.hasNewMetastore ||= Boolean(survey.metastore);
  }

  /** If this fails, the next call makes up for it. */
  async save(): Promise<void> {
    await this.survey();
    if (this.hasNewMetastore) await this.keepMetastore();
    if (!this.hasNewItems && Object.keys(this.unsavedFacts).length === 0) return;

    const { items, known, isWhole } = await this.keepListing();
    const put = [...items.values()].filter((item) => !isDeepStrictEqual(item, this.saved.get(keyOf(item))));
    const removed = [...this.saved.values()].filter((item) => !items.has(keyOf(item)));
    await this.store.commit({ put, removed, facts: this.unsavedFacts });
    this.saved = items;
    this.known = known;
    this.unsavedFacts = {};
    this.hasNewItems = !isWhole;
    this.hasNewMetastore = false;
  }

  private async keepMetastore(): Promise<void> {
    const bytes = await this.contents.readMetastore();
    const content = contentOf(bytes);
    await this.store.keep(new Map([[content.digest, bytes]]));
    const item: Item = { disk: 'metastore', path: '/', kind: 'file', ...content, attributes: {} };
    this.unlisted.set(keyOf(item), item);
    this.hasNewItems = true;
  }

  /** Gives the store the bytes of what fits the quota, and says what the cluster's items then are. */
  private async keepListing(): Promise<{ items: Map<string, Item>; known: Map<string, Content>; isWhole: boolean }> {
    const candidates = this.listing.map((listed) => {
      const content = listed.kind === 'file' ? this.known.get(listed.stamp) : undefined;
      const isSaved = this.saved.has(keyOf(listed)) && (listed.kind !== 'file' || content?.size === listed.size);
      return { listed, isSaved: isSaved || content?.given === true, given: content?.given ?? false };
    });
    const { taken, usedBytes, warning } = allot(candidates, this.quotaBytes);
    this.note({ usedBytes, warning });

    const files = taken.filter(({ kind }) => kind === 'file');
    const fresh = await this.keepBytes(files.filter(({ stamp }) => !this.known.has(stamp)));
    const items = new Map([...this.beyondListing(), ...this.unlisted]);
    const known = new Map<string, Content>();
    let isWhole = true;
    for (const listed of taken) {
      const content = listed.kind === 'file' ? (this.known.get(listed.stamp) ?? fresh.get(listed.stamp)) : NO_CONTENT;
      // A file that was being replaced as it was read keeps its last version until the next save.
      const item = content ? itemOf(listed, content) : this.saved.get(keyOf(listed));
      if (item) items.set(keyOf(item), item);
      if (content?.digest) known.set(listed.stamp, content);
      isWhole &&= content !== undefined;
    }
    return { items, known, isWhole };
  }

  /** Where a listing was cut short, a saved item that it lacks may well be there still. */
  private beyondListing(): [string, Item][] {
    const isCut = (disk: Item['disk']): boolean =>
      this.listing.filter((listed) => listed.disk === disk).length >= SURVEY_LIMITS.itemsOnEachDisk;
    const cut = new Set<Item['disk']>((['hdfs', 'local'] as const).filter(isCut));
    return [...this.saved].filter(([, { disk }]) => cut.has(disk));
  }

  private async keepBytes(files: Listed[]): Promise<Map<string, Content>> {
    const kept = new Map<string, Content>();
    let batch = new Map<string, Uint8Array>();
    let batchBytes = 0;
    for (const file of files) {
      const bytes = await this.contents.read(file);
      if (!bytes) continue;
      const content = contentOf(bytes);
      kept.set(file.stamp, content);
      batch.set(content.digest, bytes);
      batchBytes += bytes.length;
      if (batchBytes < BATCH.bytes && batch.size < BATCH.files) continue;
      await this.store.keep(batch);
      [batch, batchBytes] = [new Map<string, Uint8Array>(), 0];
    }
    if (batch.size > 0) await this.store.keep(batch);
    return kept;
  }
}
