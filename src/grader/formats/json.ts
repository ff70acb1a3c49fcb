import { type Budget, DEEPEST, tooDeep } from './budget.js';
import type { JsonCell, StoredColumn } from './types.js';

// JSON.parse would round a long, drop the `.0` that marks a double, and reorder keys that are numbers.
// So these find each value in the line, and JSON.parse gets only the strings with escapes and the nested values.
// eslint-disable-next-line no-control-regex -- JSON forbids them in a string
const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const [COMMA, POINT, ZERO, CLOSING_BRACE] = [44, 46, 48, 125];

/** Python writes the last three bare, and Spark reads them. */
const WORDS: [string, JsonCell, string][] = [
  ['null', null, 'null'],
  ['true', true, 'boolean'],
  ['false', false, 'boolean'],
  ['NaN', NaN, 'double'],
  ['Infinity', Infinity, 'double'],
  ['-Infinity', -Infinity, 'double'],
];

/** A double holds any number of up to this many digits. */
const EXACT_DIGITS = 15;
const LONGEST_NUMBER = 100;

const significantDigits = (number: string): string => number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a JavaScript number holds the number that this text spells. */
export function isExactNumber(text: string): boolean {
  const value = Number(text);
  if (!Number.isFinite(value) || text.length > LONGEST_NUMBER) return false;
  if (text.length <= EXACT_DIGITS) return true;
  if (!/[.eE]/.test(text)) return Number.isSafeInteger(value);
  return String(value) === text || significantDigits(String(value)) === significantDigits(text);
}

/** The type of a column that holds values of both types. */
export function widen(known: string, found: string): string {
  if (known === found || found === 'null') return known;
  if (known === 'null') return found;
  return [known, found].every((type) => type === 'long' || type === 'double') ? 'double' : 'mixed';
}

/** Reads lines that each hold one object, and learns the columns as it goes. Throws `SyntaxError` for any other. */
class JsonLines {
  readonly columns: { name: string; type: string; spelling: string }[] = [];
  private readonly indexes = new Map<string, number>();
  private line = '';
  private at = 0;
  /** The type of the value last read. */
  private type = 'null';

  readRow(line: string): JsonCell[] {
    this.line = line;
    this.at = 0;
    const row = new Array<JsonCell>(this.columns.length).fill(undefined);
    let next = 0;
    this.expect('{');
    if (!this.accept('}')) {
      do {
        const index = this.readKey(next);
        const column = this.columns[index]!;
        next = index + 1;
        row[index] = this.readValue();
        if (column.type !== this.type) column.type = widen(column.type, this.type);
      } while (this.accept(','));
      this.expect('}');
    }
    if (this.peek() !== undefined) throw new SyntaxError();
    return row;
  }

  /** Lines nearly always repeat their keys in the same order, so the likely one is tried first. */
  private readKey(likely: number): number {
    const spelling = this.columns[likely]?.spelling;
    this.peek();
    const start = this.at;
    if (spelling && this.line.slice(start, start + spelling.length) === spelling) {
      this.at += spelling.length;
      return likely;
    }
    const name = this.readString();
    this.expect(':');
    if (!this.indexes.has(name)) {
      this.indexes.set(name, this.columns.length);
      this.columns.push({ name, type: 'null', spelling: this.line.slice(start, this.at) });
    }
    return this.indexes.get(name)!;
  }

  private readValue(): JsonCell {
    const first = this.peek();
    const start = this.at;
    if (first === '"') {
      this.type = 'string';
      return this.readString();
    }
    const plain = this.readPlainNumber();
    if (plain !== undefined) return plain;
    if (this.match(NUMBER)) {
      const text = this.line.slice(start, this.at);
      this.type = /[.eE]/.test(text) ? 'double' : 'long';
      return isExactNumber(text) ? Number(text) : { json: text };
    }
    if (first === '[' || first === '{') {
      this.type = first === '[' ? 'array' : 'struct';
      this.skipNested(1);
      return { json: this.line.slice(start, this.at) };
    }
    const word = WORDS.find(([text]) => this.line.startsWith(text, start));
    if (!word) throw new SyntaxError();
    this.at += word[0].length;
    this.type = word[2];
    return word[1];
  }

  /** The usual number, short and unsigned, is added up from its digits: several times quicker than parsing it. */
  private readPlainNumber(): number | undefined {
    const { line, at: start } = this;
    let digits = 0;
    let scale = 0;
    let at = start;
    let code = line.charCodeAt(at);
    for (; at - start < EXACT_DIGITS; code = line.charCodeAt(++at)) {
      if (code === POINT && scale === 0 && at > start) {
        scale = 1;
      } else if (code >= ZERO && code <= ZERO + 9) {
        digits = digits * 10 + code - ZERO;
        scale *= 10;
      } else break;
    }
    const isComplete = at > start && scale !== 1 && (code === COMMA || code === CLOSING_BRACE);
    if (!isComplete || (line.charCodeAt(start) === ZERO && at > start + 1 && line.charCodeAt(start + 1) !== POINT))
      return undefined;
    this.at = at;
    this.type = scale ? 'double' : 'long';
    return scale ? digits / scale : digits;
  }

  private skipNested(depth: number): void {
    if (depth > DEEPEST) throw tooDeep();
    const close = this.line[this.at++] === '[' ? ']' : '}';
    const { type } = this;
    if (this.accept(close)) return;
    do {
      if (close === '}') {
        this.peek();
        this.readString();
        this.expect(':');
      }
      const first = this.peek();
      if (first === '[' || first === '{') this.skipNested(depth + 1);
      else this.readValue();
    } while (this.accept(','));
    this.expect(close);
    this.type = type;
  }

  private readString(): string {
    const { line, at: start } = this;
    if (this.match(PLAIN_STRING)) return line.slice(start + 1, this.at - 1);
    if (line[start] !== '"') throw new SyntaxError();
    let end = start + 1;
    while (end < line.length && line[end] !== '"') end += line[end] === '\\' ? 2 : 1;
    this.at = end + 1;
    return JSON.parse(line.slice(start, this.at)) as string;
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.line)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Skips blanks, and returns the next character. */
  private peek(): string | undefined {
    let next = this.line[this.at];
    while (next === ' ' || next === '\t') next = this.line[++this.at];
    return next;
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private expect(character: string): void {
    if (!this.accept(character)) throw new SyntaxError();
  }
}

function toColumn({ name, type }: StoredColumn): StoredColumn {
  const isScalar = type === 'string' || type === 'long' || type === 'double' || type === 'boolean';
  return isScalar ? { name, type, family: type } : { name, type };
}

type JsonResult = { columns: StoredColumn[]; rows: JsonCell[][] } | { brokenJsonLine?: number };

/** Blank lines are skipped, as Spark skips them. */
export function readJsonLines(lines: string[], budget: Budget): JsonResult {
  const reader = new JsonLines();
  const rows: JsonCell[][] = [];
  let paid = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (line[0] !== '{' && !line.trim()) continue;
    try {
      rows.push(reader.readRow(line));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return rows.length || /^\s*[[{]/.test(line) ? { brokenJsonLine: index + 1 } : {};
    }
    // Keys that a line lacks count too, since the rows will be laid out as a table.
    const values = rows.length * reader.columns.length;
    budget.spendValues(values - paid);
    paid = values;
  }
  return rows.length ? { columns: reader.columns.map(toColumn), rows } : {};
}
