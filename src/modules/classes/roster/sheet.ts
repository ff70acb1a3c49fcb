import { quotedRecords } from '../../../bank/data/reading/records.js';
import { UsageError } from '../../../settings.js';
import { type Field, fieldsOf } from './headings.js';

export interface Row {
  line: number;
  cells: string[];
}

/** A class list as rows of cells, none of them blank throughout. */
export interface Sheet {
  /** What stands above the header. */
  preamble: Row[];
  header?: Row & { fields: (Field | undefined)[] };
  rows: Row[];
  /** Its commas have a space after them, as in "Lovelace, Ada". */
  isTyped: boolean;
}

/** A comma is last, since names hold it too. */
const SEPARATORS = ['\t', ';', '|', ','];
/** These count only where they split a header into known columns. */
const RARE_SEPARATORS = [':', '\x01', '，', '；', '~', '^', '/'];
const MAX_PREAMBLE = 20;
const MAX_COLUMNS = 500;
/** More than any cell that is kept may have, so one that is cut short is still refused. */
const MAX_CELL_LENGTH = 300;
const MAX_LINES = 20_000;

/** Takes out what cannot be seen, and the `="…"` that keeps a spreadsheet from reading an id as a number. */
const tidy = (cell: string): string =>
  cell
    .trim()
    .slice(0, MAX_CELL_LENGTH)
    .normalize('NFC')
    .replace(/[\u200B\u2060\uFEFF\u00AD\p{Bidi_Control}]/gu, '')
    .replace(/[^\S\n]+/g, ' ')
    .trim()
    .replace(/^="([^"]*)"$/, '$1');

const rowsOf = (text: string, separator: string): Row[] =>
  quotedRecords(text, separator, 'the class list', { ltrim: true, rtrim: false })
    .map(({ line, fields }) => ({ line, cells: fields.slice(0, MAX_COLUMNS).map(tidy) }))
    .filter(({ cells }) => cells.some(Boolean));

/** "Ada Lovelace, Alan Turing, Grace Hopper" on its one line is three rows, and so is a line of addresses. */
function upright(rows: Row[]): Row[] {
  const [only, ...others] = rows;
  const cells = only?.cells.filter(Boolean) ?? [];
  const areAll = (pattern: RegExp): boolean => cells.every((cell) => pattern.test(cell));
  const isList = others.length === 0 && ((cells.length > 2 && areAll(/ /)) || areAll(/@/)) && weightOf(cells) === 0;
  return only && isList ? cells.map((cell) => ({ line: only.line, cells: [cell] })) : rows;
}

/** How sure it is that these cells are a header. "Course; Spark" above the real one counts for nothing. */
function weightOf(cells: string[]): number {
  if (cells.some((cell) => cell.includes('@'))) return 0;
  const fields = fieldsOf(cells).filter((field) => field && field !== 'other');
  // Jan Last is a person.
  const isCoincidence = cells.length > 1 && fields.length === 1 && (fields[0] === 'first' || fields[0] === 'last');
  return isCoincidence ? 0 : fields.length;
}

function findHeader(rows: string[][]): { at: number; weight: number } {
  const weights = rows.slice(0, MAX_PREAMBLE).map(weightOf);
  const weight = Math.max(0, ...weights);
  const first = weights.indexOf(weight);
  // "Students", and then "Name".
  const isTitled = weights[first + 1] === weight && rows[first]?.filter(Boolean).length === 1;
  return { at: weight === 0 ? -1 : first + Number(isTitled), weight };
}

function separatorOfHeader(lines: string[]): string | undefined {
  const top = lines.slice(0, MAX_PREAMBLE).map((line) => line.replaceAll('"', ''));
  const readings = [...SEPARATORS, ...RARE_SEPARATORS].map((separator) => {
    const { at, weight } = findHeader(top.map((line) => line.split(separator, MAX_COLUMNS).map(tidy)));
    return { separator, weight, splits: Number(top[at]?.includes(separator) ?? false) };
  });
  // Under a header of one cell the tab wins, and the comma of "Lovelace, Ada" stays part of the name.
  const [best] = readings
    .filter(({ separator, weight }) => weight > (SEPARATORS.includes(separator) ? 0 : 1))
    .sort((a, b) => b.weight - a.weight || b.splits - a.splits);
  return best?.separator;
}

/** The one that gives the best header, or else the first that most lines hold. No name holds a tab. */
function detectSeparator(text: string): string {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '').trim());
  const holding = (separator: string): number => unquoted.filter((line) => line.includes(separator)).length;
  const isLikely = (separator: string): boolean => holding(separator) >= (separator === '\t' ? 1 : lines.length / 2);
  return separatorOfHeader(lines) ?? SEPARATORS.find(isLikely) ?? ',';
}

export function readSheet(saved: string): Sheet {
  if (saved.split('\n', MAX_LINES + 1).length > MAX_LINES) {
    throw new UsageError(`The class list has more than ${MAX_LINES} lines, which is the limit.`);
  }
  const excelHint = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i.exec(saved);
  const text = saved.slice(excelHint?.[0].length);
  const separator = excelHint?.[1] ?? detectSeparator(text);
  const rows = upright(rowsOf(text, separator));
  const { at } = findHeader(rows.map(({ cells }) => cells));
  const header = rows[at];
  return {
    preamble: rows.slice(0, Math.max(0, at)),
    header: header && { ...header, fields: fieldsOf(header.cells) },
    rows: rows.slice(at + 1),
    isTyped: separator === ',' && /\p{L}, \p{L}/u.test(text.replace(/"[^"]*"/g, '')),
  };
}
