import { ForbiddenException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { User } from '../auth/user.entity.js';
import { ClusterRecords } from '../clusters/records.js';
import type { NewDraft, Saved, Shelf } from '../drafts/draft.schemas.js';
import { EMPTY_SHELF, type ShelfColumns, shelfOf, shelve } from '../drafts/shelf.js';
import { Quota } from '../storage/quota.js';
import { checkDraftSize } from '../submissions/files.js';
import { PlaygroundDraft } from './playground-draft.entity.js';

const NO_STARTERS = { python: '', scala: '', sql: '', shell: '' };

@Injectable()
export class PlaygroundService {
  constructor(
    @InjectRepository(PlaygroundDraft) private readonly drafts: Repository<PlaygroundDraft>,
    private readonly clusters: ClusterRecords,
    private readonly quota: Quota,
  ) {}

  /** It is closed with the learner's own cluster. A save is still taken, so that an exam's start loses no work. */
  async draft(user: User): Promise<Shelf> {
    if ((await this.clusters.current(user.id)).examId) {
      throw new ForbiddenException('Your notebook is closed until your exam ends.');
    }
    return shelfOf(await this.stored(user));
  }

  async saveDraft(user: User, save: NewDraft): Promise<Saved> {
    checkDraftSize(save.files);
    await this.quota.assertRoom(user.id, save.files);
    // The write misses when another save came in between, and this one is then judged against that.
    for (;;) {
      const stored = await this.stored(user);
      const { shelf, shelfRevision, saved } = shelve(stored, save, { starters: NO_STARTERS, now: new Date() });
      const written = await this.drafts.query<unknown[]>(
        `INSERT INTO playground_drafts AS old VALUES ($1, $2, $3)
         ON CONFLICT (user_id) DO UPDATE SET shelf = $2, shelf_revision = $3
         WHERE old.shelf_revision = $4 RETURNING true`,
        [user.id, JSON.stringify(shelf), shelfRevision, stored.shelfRevision],
      );
      if (written.length > 0) return saved;
    }
  }

  private async stored(user: User): Promise<ShelfColumns> {
    return (await this.drafts.findOneBy({ userId: user.id })) ?? EMPTY_SHELF;
  }
}
