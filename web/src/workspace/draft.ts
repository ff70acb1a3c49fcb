import { isPassing } from '../api/errors.js';
import type { SourceFile } from '../api/types.js';
import { readStored, writeStored } from '../storage.js';

const SAVE_EVERY_MS = 1500;
const RETRY_MS = 3000;
/** A save may land after the next keystroke, so a draft on the server has to be clearly newer to count as newer. */
const CLEARLY_NEWER_MS = 60_000;

interface Unsent {
  files: SourceFile[];
  editedAt: number;
}

export interface DraftView {
  /** Null until there is a draft. */
  files: SourceFile[] | null;
  state: 'saved' | 'saving' | 'offline' | 'refused';
  /** Why the server refused it, or could not grade it as it stands. */
  reason?: string;
}

export interface DraftOptions {
  /** When the server's draft was last saved. */
  savedAt: string | null;
  save: (files: SourceFile[]) => Promise<{ updatedAt: string; warning?: string | null }>;
  /** The server's clock. */
  now: () => number;
}

/**
 * Keeps one problem's files safe. Every edit goes to the browser's storage at once, and stays there until the server
 * has it. One save is under way at a time, so an old one can never overtake a new one.
 */
export class Draft {
  private view: DraftView = { files: null, state: 'saved' };
  private savedAt = '';
  private timer?: ReturnType<typeof setTimeout>;
  private sending: Promise<void> = Promise.resolve();
  private stopped = false;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly key: string,
    private readonly options: DraftOptions,
  ) {
    const unsent = readStored<Unsent>(key);
    const outdated = unsent && options.savedAt && Date.parse(options.savedAt) > unsent.editedAt + CLEARLY_NEWER_MS;
    if (outdated) writeStored(key, null);
    else if (unsent) this.change(unsent.files);
  }

  readonly current = (): DraftView => this.view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(files: SourceFile[]): void {
    writeStored(this.key, { files, editedAt: this.options.now() } satisfies Unsent);
    this.change(files);
  }

  /** Takes the server's draft when it is newer than ours, as after work on another computer. */
  adopt(files: SourceFile[], savedAt: string | null): void {
    if (this.view.state !== 'saved' || !savedAt || savedAt <= this.savedAt || files.length === 0) return;
    this.savedAt = savedAt;
    this.show({ files, state: 'saved' });
  }

  /** Sends what is unsent now. Never rejects: the state says how it went. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.sending = this.sending.then(() => this.send()));
  }

  /** What is unsent stays in the browser's storage, for its owner's next visit. */
  stop(): void {
    this.stopped = true;
  }

  private change(files: SourceFile[]): void {
    this.show({ ...this.view, files, state: this.view.state === 'offline' ? 'offline' : 'saving' });
    this.flushIn(SAVE_EVERY_MS);
  }

  private flushIn(milliseconds: number): void {
    this.timer ??= setTimeout(() => void this.flush(), milliseconds);
  }

  private async send(): Promise<void> {
    const { files, state } = this.view;
    if (!files || state === 'saved' || this.stopped) return;
    try {
      const { updatedAt, warning } = await this.options.save(files);
      this.savedAt = updatedAt;
      if (this.view.files !== files) return this.show({ files: this.view.files, state: 'saving' });
      writeStored(this.key, null);
      this.show({ files, state: 'saved', reason: warning ?? undefined });
    } catch (error) {
      if (!isPassing(error)) return this.show({ ...this.view, state: 'refused', reason: (error as Error).message });
      this.show({ ...this.view, state: 'offline' });
      this.flushIn(RETRY_MS);
    }
  }

  private show(view: DraftView): void {
    this.view = view;
    for (const listener of this.listeners) listener();
  }
}
