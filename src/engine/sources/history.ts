import { Scanner } from './scanner.js';
import type { Dialect, LooseLine } from './types.js';

const READY_MADE = ['spark', 'sc', 'sqlContext'];
const LINES_KEPT = 100;
/** A line is judged by its two ends, so that no pattern takes long over one of a megabyte. */
const END_LENGTH = 200;

const clip = (line: string): string =>
  line.length > 2 * END_LENGTH ? line.slice(0, END_LENGTH) + line.slice(-END_LENGTH) : line;

function keep(lines: string[], line: string): void {
  lines.push(clip(line.trim()));
  if (lines.length > LINES_KEPT) lines.shift();
}

/** What has been typed in one shell and printed by it, as far as that helps to tell which of the two a line is. */
export class History {
  readonly names = new Set(READY_MADE);
  private typed: string[] = [];
  private answer: string[] = [];

  /** The last line of code, masked and trimmed, unless output has come since. */
  get above(): string | undefined {
    return this.answer.length > 0 ? undefined : this.typed.at(-1);
  }

  /** A prompt or a command ends the last statement's answer. */
  startAgain(): void {
    this.typed = [];
    this.answer = [];
  }

  addCode(masked: string): void {
    if (this.answer.length > 0) this.startAgain();
    for (const [name] of masked.matchAll(/[A-Za-z_]\w*/g)) this.names.add(name);
    keep(this.typed, masked);
  }

  addOutput(line: string): void {
    keep(this.answer, line);
  }

  describe(line: string, dialect: Dialect, ahead: (distance: number) => string | undefined): LooseLine {
    const scanner = new Scanner(dialect);
    const masked = clip(scanner.read(line).trim());
    const { names, typed, answer } = this;
    const opens = scanner.inStatement;
    return { text: clip(line.trim()), masked, opens, names, typed, answer, ahead: (by) => ahead(by)?.trim() };
  }
}
