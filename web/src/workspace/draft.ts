import { ApiError, isPassing } from '../api/errors.js';
import type { DraftVersion, NewDraft, Shelf, SourceFile } from '../api/types.js';
import type { Language } from '../editor/languages.js';
import { areSame } from './files.js';
import { type Save, UnsentStore } from './unsent.js';

const SAVE_EVERY_MS = 1500;
const RETRY_MS = 3000;
const CHANGED_ELSEWHERE = 412;
const TOO_LARGE = [400, 413];

export interface Conflict {
  language: Language;
  mine: SourceFile[];
  theirs: SourceFile[];
}

export interface DraftView {
  /** The one on screen. Null until there is a draft. */
  language: Language | null;
  files: SourceFile[] | null;
  state: 'saved' | 'saving' | 'offline' | 'refused' | 'conflict';
  /** Why the server refused it. */
  reason?: string;
  conflict?: Conflict;
  copies: DraftVersion[];
}

export interface DraftServer {
  save: (draft: NewDraft) => Promise<{ revision: number }>;
  load: () => Promise<Shelf>;
}

/**
 * Keeps one problem's files safe, in every language. Each edit goes to the browser's storage at once, and stays there
 * until the server has it. One save is under way at a time, so an old one can never overtake a new one.
 */
export class Draft {
  private readonly store: UnsentStore;
  private unsent: Save[];
  /** The server's drafts, as last seen. */
  private readonly known = new Map<Language, Pick<Save, 'files' | 'revision'>>();
  private shelf: Pick<Shelf, 'revision' | 'copies'> = { revision: 0, copies: [] };
  /** Languages whose saves wait until the learner has chosen between two versions. */
  private readonly disputed = new Set<Language>();
  private readonly refusals = new WeakMap<Save, string>();
  private language: Language | null;
  private isOffline = false;
  private isStopped = false;
  private view: DraftView;
  private timer?: ReturnType<typeof setTimeout>;
  private sending: Promise<void> = Promise.resolve();
  private readonly listeners = new Set<() => void>();

  constructor(
    key: string,
    private readonly server: DraftServer,
  ) {
    this.store = new UnsentStore(key);
    this.unsent = this.store.collect();
    this.language = this.unsent.findLast(({ asCopy }) => !asCopy)?.language ?? null;
    this.view = this.describe();
    if (this.unsent.length > 0) this.flushIn(SAVE_EVERY_MS);
  }

  readonly current = (): DraftView => this.view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  filesIn(language: Language): SourceFile[] | undefined {
    return (this.lastSave(language) ?? this.known.get(language))?.files;
  }

  edit(language: Language, files: SourceFile[]): void {
    this.language = language;
    this.queue(language, files);
    this.changed();
    this.flushIn(SAVE_EVERY_MS);
  }

  /** Like an edit, but what was there is kept as a copy. */
  replace(language: Language, files: SourceFile[]): void {
    const replaced = this.filesIn(language);
    if (replaced && !areSame(replaced, files)) this.keepCopy(language, replaced);
    this.edit(language, files);
  }

  keepCopy(language: Language, files: SourceFile[]): void {
    this.unsent.push({ language, files, revision: 0, asCopy: true });
    this.changed();
    this.flushIn(SAVE_EVERY_MS);
  }

  /** The server is told too: the draft saved last is the one that opens next time, and that an exam grades. */
  switchTo(language: Language, starter: SourceFile[]): void {
    const last = this.lastSave(language);
    this.language = language;
    this.queue(language, this.filesIn(language) ?? starter, !last || last.isUnedited);
    this.changed();
    void this.flush();
  }

  /** Goes on with one side of the conflict, and keeps the other as a copy. */
  resolve(side: 'mine' | 'theirs'): void {
    const { conflict } = this.view;
    if (!conflict) return;
    const { language } = conflict;
    this.disputed.delete(language);
    this.forgetEdits(language);
    this.keepCopy(language, conflict[side === 'mine' ? 'theirs' : 'mine']);
    this.language = language;
    this.queue(language, conflict[side], side === 'theirs');
    this.changed();
    void this.flush();
  }

  /** Takes what is newer on the server, as after work on another computer. Unsent edits stay on top of it. */
  adopt(shelf: Shelf): void {
    for (const draft of shelf.drafts) {
      if (draft.revision > (this.known.get(draft.language)?.revision ?? -1)) this.known.set(draft.language, draft);
    }
    if (shelf.revision >= this.shelf.revision) this.shelf = shelf;
    this.language ??= shelf.drafts[0]?.language ?? null;
    this.show();
  }

  /** Sends what is unsent now. Never rejects: the state says how it went. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.sending = this.sending.then(() => this.sendAll()));
  }

  /** What is unsent stays in the browser's storage, for its owner's next visit. */
  stop(): void {
    this.isStopped = true;
  }

  private editsIn(language: Language): Save[] {
    return this.unsent.filter((save) => save.language === language && !save.asCopy);
  }

  private lastSave(language: Language): Save | undefined {
    return this.editsIn(language).at(-1);
  }

  private forgetEdits(language: Language): void {
    this.unsent = this.unsent.filter((save) => save.language !== language || save.asCopy);
  }

  private queue(language: Language, files: SourceFile[], isUnedited = false): void {
    const last = this.lastSave(language);
    const revision = (last ?? this.known.get(language))?.revision ?? 0;
    this.unsent = [
      ...this.unsent.filter((save) => save !== last || save.isSent),
      { language, files, revision, isUnedited },
    ];
  }

  private flushIn(milliseconds: number): void {
    this.timer ??= setTimeout(() => void this.flush(), milliseconds);
  }

  private async sendAll(): Promise<void> {
    try {
      for (const save of [...this.unsent]) if (this.isDue(save)) await this.send(save);
      this.isOffline = false;
    } catch {
      this.isOffline = true;
      this.flushIn(RETRY_MS);
    }
    this.show();
  }

  private isDue(save: Save): boolean {
    return !this.isStopped && this.unsent.includes(save) && (save.asCopy === true || !this.disputed.has(save.language));
  }

  /** Throws when the server cannot be reached. */
  private async send(save: Save): Promise<void> {
    const { language, files, revision, asCopy } = save;
    save.isSent = true;
    this.changed();
    try {
      const saved = await this.server.save({ language, files, revision, asCopy });
      if (asCopy) this.adopt(await this.server.load());
      else this.confirm(save, saved.revision);
      this.unsent = this.unsent.filter((each) => each !== save);
    } catch (error) {
      if (!(error instanceof ApiError) || isPassing(error)) throw error;
      if (error.status === CHANGED_ELSEWHERE) await this.dispute(language);
      else this.refuse(save, error);
    }
    this.changed();
  }

  private confirm({ language, files }: Save, revision: number): void {
    this.known.set(language, { files, revision });
    for (const later of this.editsIn(language)) later.revision = revision;
    this.shelf = { ...this.shelf, copies: this.shelf.copies.filter((copy) => !areSame(copy.files, files)) };
  }

  /** It stays in the browser, unless the learner has gone on from it and the server will never take it. */
  private refuse(save: Save, { message, status }: ApiError): void {
    save.isSent = false;
    this.refusals.set(save, message);
    const isOver = save.asCopy ? TOO_LARGE.includes(status) : save !== this.lastSave(save.language);
    if (isOver) this.unsent = this.unsent.filter((each) => each !== save);
  }

  private async dispute(language: Language): Promise<void> {
    this.adopt(await this.server.load());
    const [mine, theirs] = [this.lastSave(language), this.known.get(language)];
    if (!mine || !theirs) return this.flushIn(RETRY_MS);
    this.forgetEdits(language);
    if (mine.isUnedited || areSame(mine.files, theirs.files)) {
      if (language === this.language) this.queue(language, theirs.files, true);
    } else {
      this.disputed.add(language);
      this.unsent.push({ ...mine, isSent: false });
      // Both are on the server before the learner answers, in case they never do.
      this.keepCopy(language, mine.files);
    }
    void this.flush();
  }

  private changed(): void {
    if (!this.isStopped) this.store.write(this.unsent);
    this.show();
  }

  private show(): void {
    this.view = this.describe();
    for (const listener of this.listeners) listener();
  }

  private describe(): DraftView {
    const { language } = this;
    const shown = { language, files: (language && this.filesIn(language)) ?? null, copies: this.shelf.copies };
    const [disputed] = this.disputed;
    if (disputed) {
      const [mine, theirs] = [this.filesIn(disputed) ?? [], this.known.get(disputed)?.files ?? []];
      return { ...shown, state: 'conflict', conflict: { language: disputed, mine, theirs } };
    }
    if (this.unsent.length === 0) return { ...shown, state: 'saved' };
    if (this.isOffline) return { ...shown, state: 'offline' };
    const reason = this.unsent.map((save) => this.refusals.get(save)).find(Boolean);
    return reason ? { ...shown, state: 'refused', reason } : { ...shown, state: 'saving' };
  }
}
