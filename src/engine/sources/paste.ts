import { leadOf, withoutLead, withoutMargin, withPlainSpaces } from './margin.js';
import { type Fence, findFences } from './markdown.js';
import type { Dialect, Reason, Session } from './types.js';

/** A pasted text, and the place up to which it has been turned into a session. */
export class Paste {
  readonly session: Session = { lines: [], launchOptions: [], leftOut: [] };
  /** With plain spaces. */
  readonly lines: string[];
  readonly fences: ReadonlyMap<number, Fence>;
  /** What stands before the lines here. The first line of a copy often lacks it, and each part may have its own. */
  margin = '';
  /** A prompt has been met outside all strings and comments. */
  hasPrompted = false;

  constructor(
    private readonly original: readonly string[],
    dialect: Dialect,
    /** The text is taken to have prompts, here or further down. */
    readonly isSession: boolean,
  ) {
    this.lines = original.map(withPlainSpaces);
    this.fences = findFences(this.lines, dialect);
  }

  get index(): number {
    return this.session.lines.length;
  }

  get isRead(): boolean {
    return this.index >= this.lines.length;
  }

  /** The current line with its margin. */
  get whole(): string {
    return this.lines[this.index] ?? '';
  }

  /** The current line without its margin. */
  get line(): string {
    return withoutMargin(this.whole, this.margin);
  }

  /** The current line without anything that might be a margin. */
  get bare(): string {
    return withoutLead(this.whole);
  }

  get fence(): Fence | undefined {
    return this.fences.get(this.index);
  }

  /** A line further down without the margin, unless the text or its code block ends there. */
  readonly ahead = (distance: number): string | undefined => {
    const line = this.lines[this.index + distance];
    return line === undefined || this.fences.has(this.index + distance) ? undefined : withoutMargin(line, this.margin);
  };

  /** The end of the current line as it was pasted, where `end` has it with plain spaces. */
  asPasted(end: string): string {
    const line = this.original[this.index] ?? '';
    return this.whole.endsWith(end) ? line.slice(line.length - end.length) : end;
  }

  takeLeadAsMargin(): void {
    this.margin = leadOf(this.whole);
  }

  /** Gives the code of the current line, and moves on. */
  put(code: string): void {
    this.session.lines.push(code);
  }

  leaveOut(reason: Reason, code = ''): void {
    this.session.leftOut.push({ line: this.index + 1, reason });
    this.put(code);
  }

  /** Goes back, and forgets what was made of the lines from there on. */
  rewind(index: number): void {
    const { lines, leftOut } = this.session;
    lines.length = index;
    while ((leftOut.at(-1)?.line ?? 0) > index) leftOut.pop();
  }
}
