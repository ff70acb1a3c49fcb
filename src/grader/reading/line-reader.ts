import { cellAt, indexes } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { QUOTINGS, splitLoosely, splitPlainly, type Splitter } from './quoting.js';

/** Stands where a line ends too early. It must not be null or empty, since those could be right. */
export const NO_FIELD = '(no such field)';

const MOST_BARE_DELIMITERS = 1000;
const MOST_BARE_READINGS = 64;

/** Whether text could be a value of the column: one that the answer holds, or for other types any that parses. */
export const isPlausible = ({ type, rule, holds }: AnswerColumn, text: string): boolean =>
  type === 'string' ? holds(text) : rule.isValue(rule.read(text));

/**
 * Splits lines of delimited text. A statement does not say how to quote, and `"a",b` alone does not tell whether its
 * quotes are syntax or data. So each way of reading a line is tried, and the one that gives the answer's strings wins.
 */
export class LineReader {
  private splitters: Splitter[] = [(line) => this.splitBare(line), ...QUOTINGS];
  private rowKeys?: Map<string, number>;

  constructor(
    readonly columns: AnswerColumn[],
    readonly delimiter: string,
  ) {}

  /** Puts first the quoting that explains most lines, for the lines that can be read in two ways. */
  learnQuoting(lines: string[]): void {
    const scores = new Map(
      this.splitters.map((split) => [split, lines.filter((line) => this.fits(split(line, this.delimiter))).length]),
    );
    this.splitters.sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
    // Looking at samples has claimed rows that the real reading will need.
    this.rowKeys = undefined;
  }

  /** The fields of a line that can be read as plausible values. */
  recognise(line: string): string[] | undefined {
    for (const split of this.splitters) {
      const fields = split(line, this.delimiter);
      if (this.fits(fields)) return fields;
    }
    return undefined;
  }

  /** The fields of a line, as many as it seems to have. */
  split(line: string): string[] {
    const plain = splitPlainly(line, this.delimiter);
    if (plain.length === this.columns.length && !line.includes('"') && !line.includes('\\\\')) return plain;
    return this.recognise(line) ?? splitLoosely(line, this.delimiter);
  }

  private fits(fields: string[] | undefined): fields is string[] {
    return (
      fields?.length === this.columns.length &&
      this.columns.every((column, index) => isPlausible(column, fields[index] as string))
    );
  }

  /** `",".join(row)` and Hive leave a delimiter inside a value as it is, so some pieces have to be joined again. */
  private splitBare(line: string): string[] | undefined {
    const pieces = line.split(this.delimiter);
    const surplus = pieces.length - this.columns.length;
    if (surplus <= 0) return pieces;
    const lastString = this.columns.findLastIndex(({ type }) => type === 'string');
    const readings: string[][] = [];
    const extend = (fields: string[], start: number): void => {
      const column = this.columns[fields.length];
      if (!column) {
        if (start === pieces.length) readings.push(fields);
        return;
      }
      // The last string column has no choice: it takes whatever surplus is left.
      const furthest = column.type === 'string' ? fields.length + surplus + 1 : start + 1;
      const firstEnd = fields.length === lastString ? furthest : start + 1;
      const lastEnd = Math.min(furthest, firstEnd + MOST_BARE_DELIMITERS);
      for (let end = firstEnd; end <= lastEnd && readings.length < MOST_BARE_READINGS; end++) {
        const value = pieces.slice(start, end).join(this.delimiter);
        if (isPlausible(column, value)) extend([...fields, value], end);
      }
    };
    extend([], 0);
    return readings.length > 1 ? (readings.find((fields) => this.claimRow(fields)) ?? readings[0]) : readings[0];
  }

  /** `a,b,c` is both ("a,b", "c") and ("a", "b,c"). Each row of the answer accounts for one such line. */
  private claimRow(fields: string[]): boolean {
    const keyOf = (cell: (column: AnswerColumn, index: number) => Cell): string =>
      JSON.stringify(this.columns.map((column, index) => column.rule.key(cell(column, index))));
    if (!this.rowKeys) {
      this.rowKeys = new Map();
      for (const row of indexes(this.columns[0]?.cells.length ?? 0)) {
        const key = keyOf(({ cells }) => cellAt(cells, row));
        this.rowKeys.set(key, (this.rowKeys.get(key) ?? 0) + 1);
      }
    }
    const key = keyOf(({ rule }, index) => rule.read(fields[index] ?? null));
    const left = this.rowKeys.get(key) ?? 0;
    if (left > 0) this.rowKeys.set(key, left - 1);
    return left > 0;
  }
}
