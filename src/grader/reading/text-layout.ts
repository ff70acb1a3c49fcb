import { cellAt, sampleOf, shareOf } from '../table.js';
import type { AnswerColumn } from '../values/answer.js';
import { parseNumber } from '../values/numerals.js';
import { sameName } from '../words.js';
import { isPlausible, LineReader } from './line-reader.js';
import { splitLoosely } from './quoting.js';

const USUAL_DELIMITERS = ['\t', ',', '|', '\u0001', ';'];
const OTHER_DELIMITERS = [
  ', ',
  ' , ',
  ' | ',
  '| ',
  '\t ',
  ' \t ',
  '; ',
  ':',
  '::',
  '||',
  ' ',
  '\\t',
  '/t',
  '#',
  '~',
  '-',
];

const LONGEST_GUESSED_LINE = 2000;

/** A printed tuple, list, `Row` or case class. */
const PRINTED_OBJECT = /^(\w*\(.*\)|\[.*\]|\{.*\})$/s;

/** The share of cells that look right when the lines are read with this delimiter. */
function fitOf(lines: string[], columns: AnswerColumn[], delimiter: string): number {
  const reader = new LineReader(columns, delimiter);
  const shares = lines.map((line) => {
    const fields = reader.split(line);
    if (fields.length !== columns.length) return 0;
    return columns.filter((column, index) => isPlausible(column, fields[index] as string)).length / columns.length;
  });
  return shares.reduce((sum, share) => sum + share, 0) / (lines.length || 1);
}

export const isPrinted = (text: string): boolean => PRINTED_OBJECT.test(text);

export function isPrintedObjects(lines: string[], columns: AnswerColumn[], delimiter: string): boolean {
  if (shareOf(lines, isPrinted) <= 0.5 || fitOf(lines, columns, delimiter) === 1) return false;
  const rightLines = sampleOf(columns[0]?.cells ?? [], 1).map(() =>
    columns.map(({ cells }) => cellAt(cells, 0)).join(),
  );
  return !rightLines.some(isPrinted);
}

/**
 * The delimiter that the lines really use. Right lines fit `asked` fully, so no other can be preferred for them.
 * Where a record has a field outside its line, `complete` adds it.
 */
export function findDelimiter(
  lines: string[],
  columns: AnswerColumn[],
  asked: string,
  complete: (lines: string[], delimiter: string) => string[] = (whole) => whole,
): string {
  const ownFit = fitOf(complete(lines, asked), columns, asked);
  if (columns.length < 2 || lines.length === 0 || ownFit === 1) return asked;
  const candidates = [...USUAL_DELIMITERS, ...OTHER_DELIMITERS];
  const openings = lines.map((line) => line.slice(0, LONGEST_GUESSED_LINE));
  const fits = candidates.map((delimiter) => fitOf(complete(openings, delimiter), columns, delimiter));
  const best = Math.max(...fits);
  if (best >= 0.6 && best >= ownFit + 0.25) return candidates[fits.indexOf(best)] as string;
  const isCommon = (delimiter: string): boolean => shareOf(lines, (line) => line.includes(delimiter)) > 0.5;
  return isCommon(asked) ? asked : (USUAL_DELIMITERS.find(isCommon) ?? asked);
}

/** How many fields most of the lines have. */
export function findWidth(lines: string[], reader: LineReader): number | undefined {
  const widths = lines.map((line) => reader.split(line).length);
  const frequency = (width: number): number => shareOf(widths, (other) => other === width);
  if (frequency(reader.columns.length) >= 0.5) return reader.columns.length;
  return widths.toSorted((a, b) => frequency(b) - frequency(a))[0];
}

/** The names on the first line of a file, if that line is a header and not a record. */
export function findHeader(
  lines: string[],
  reader: LineReader,
  wanted: boolean,
  hasSpareLine: boolean,
): string[] | undefined {
  const [first, second] = lines;
  if (!first) return undefined;
  const { columns, delimiter } = reader;
  const names = splitLoosely(first, delimiter);
  const isAskedFor = (name: string): boolean => columns.some((column) => sameName(column.name, name));
  if (wanted && names.every(isAskedFor)) return names;
  if (reader.recognise(first)) return undefined;
  // pandas' index has an empty name, and so has what follows a delimiter at the end of the line.
  const titles = names.filter((name) => name !== '');
  if (titles.length > 0 && titles.every((name) => isAskedFor(name) || /^_(c|col)?\d+$/.test(name))) return names;
  // With no line to spare, an odd first line is a wrong record.
  if (!wanted && !hasSpareLine && !names.some(isAskedFor)) return undefined;

  // Names of the learner's own: no number or known value among them, unlike the line below.
  const isData = (text: string): boolean => /^\d/.test(text) || parseNumber(text) !== undefined;
  const isKnown = (text: string): boolean => columns.some(({ type, holds }) => type === 'string' && holds(text));
  if (names.some((name) => name === '' || isData(name) || isKnown(name))) return undefined;
  const dataFollows = second !== undefined && splitLoosely(second, delimiter).some(isData);
  return wanted || dataFollows || names.some(isAskedFor) ? names : undefined;
}
