import type { Dialect, Span } from './types.js';

/** Reads code a line at a time and keeps track of what is open, so that text in a string is never taken for code. */
export class Scanner {
  private span?: { kind: Span; close: string };
  private depth = 0;
  private unfinished = false;

  constructor(private readonly dialect: Dialect) {}

  /** The next line begins inside a string or a comment. */
  get inText(): boolean {
    return this.span !== undefined;
  }

  /** The next line belongs to a statement that has begun. */
  get inStatement(): boolean {
    return this.inText || this.depth > 0 || this.unfinished;
  }

  /** The line that would end the here-document that is open. */
  get closingLine(): string | undefined {
    return this.span?.kind.closesAlone ? this.span.close : undefined;
  }

  /** The next line begins inside brackets. */
  get inBrackets(): boolean {
    return this.depth > 0;
  }

  /** Returns the line with its comments as spaces and its strings as `"`, character for character. */
  read(line: string): string {
    let masked = '';
    while (masked.length < line.length) masked += this.nextPiece(line, masked.length);
    if (this.span && !this.span.kind.multiline && !line.endsWith('\\')) this.span = undefined;
    const code = masked.trimEnd();
    if (code) this.unfinished = this.dialect.continues.test(code.slice(-8));
    return masked;
  }

  private nextPiece(line: string, start: number): string {
    if (this.span) return mask(this.span.kind, this.readSpan(this.span, line, start) - start);
    for (const kind of this.dialect.spans) {
      kind.open.lastIndex = start;
      const opening = kind.open.exec(line);
      if (!opening) continue;
      const close = kind.close ?? opening.groups?.close;
      if (close) this.span = { kind, close };
      return mask(kind, opening[0].length);
    }
    const character = line.charAt(start);
    if ('([{'.includes(character)) this.depth++;
    if (')]}'.includes(character)) this.depth = Math.max(0, this.depth - 1);
    return character;
  }

  /** Returns where the span, or else the line, ends. */
  private readSpan({ kind, close }: { kind: Span; close: string }, line: string, start: number): number {
    if (kind.closesAlone) {
      if (line.trim() === close) this.span = undefined;
      return line.length;
    }
    for (let at = start; at < line.length; at++) {
      if (kind.escapes && line[at] === '\\') at++;
      else if (line.startsWith(close, at)) {
        this.span = undefined;
        return at + close.length;
      }
    }
    return line.length;
  }
}

const mask = (kind: Span, length: number): string => (kind.comment ? ' ' : '"').repeat(length);

/** The lines of `code` with their strings and comments hidden. */
export function maskLines(code: string, dialect: Dialect): string[] {
  const scanner = new Scanner(dialect);
  return code.split('\n').map((line) => scanner.read(line));
}
