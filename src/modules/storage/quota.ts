import { ConflictException, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { DataSource } from 'typeorm';
import { ServerSettings } from '../common/server-settings.js';
import { MEASURE } from './holdings.js';
import { STORAGE_KINDS, type StorageKind, type StorageView } from './storage.schemas.js';

const megabytes = (bytes: number): string => `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

@Injectable()
export class Quota {
  /** By user: the last measure, and all that has been let in since. Only a new measure can refuse. */
  private readonly estimates = new LRUCache<string, number>({ max: 10_000, ttl: 30_000, noUpdateTTL: true });

  constructor(
    private readonly database: DataSource,
    private readonly settings: ServerSettings,
  ) {}

  async measure(userId: string, manager = this.database.manager): Promise<StorageView> {
    const [sizes] = await manager.query<[Record<StorageKind, number>]>(MEASURE, [userId]);
    const items = STORAGE_KINDS.map((kind) => ({ kind, bytes: sizes[kind] }));
    const usedBytes = items.reduce((sum, { bytes }) => sum + bytes, 0);
    return { usedBytes, quotaBytes: this.settings.quotaBytes, items };
  }

  /** Refuses a user whose storage is full. Never call it for work in an exam. In a transaction, pass its manager. */
  async assertRoom(userId: string, files: { content: string }[], manager = this.database.manager): Promise<void> {
    const { quotaBytes } = this.settings;
    let used = this.estimates.get(userId) ?? Infinity;
    if (used >= quotaBytes) {
      this.estimates.delete(userId);
      used = (await this.measure(userId, manager)).usedBytes;
    }
    if (used >= quotaBytes) {
      throw new ConflictException(
        `Your storage is full: you use ${megabytes(used)} of ${megabytes(quotaBytes)}. ` +
          'Clear old runs and submissions under Account, Storage. Your verdicts and progress stay.',
      );
    }
    this.estimates.set(userId, used + files.reduce((sum, { content }) => sum + content.length, 0));
  }
}
