import { failed, type Ruling } from '../ruling.js';
import { indexes, sampleOf, someCell } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { counted, delimiterLabel, quoted } from '../words.js';
import { delimiterHint, MISSING_HEADER_HINT, printedObjectHint, STRAY_HEADER_HINT } from '../diagnoses/layout.js';
import { LineReader, NO_FIELD } from './line-reader.js';
import type { Sheet, Span } from './sheet.js';
import { findDelimiter, findHeader, findWidth, isPrintedObjects } from './text-layout.js';

const SAMPLE_LINES = 40;
const QUOTING_SAMPLE_LINES = 500;
/** A file with more fields than this is wrong whatever they hold, and each field costs an array. */
const MOST_SPARE_FIELDS = 50;

export interface Lines {
  name: string;
  lines: string[];
}

interface TextLayout {
  delimiter: string;
  header: boolean;
}

/** Puts together the lines of a record that has a line break in one of its values. */
function joinRecords(lines: string[], reader: LineReader, mostBreaks: number): string[] {
  const records: string[] = [];
  for (let at = 0; at < lines.length;) {
    const joined = (count: number): string => lines.slice(at, at + count).join('\n');
    const counts = indexes(Math.min(mostBreaks + 1, lines.length - at)).map((index) => index + 1);
    const count = counts.findLast((candidate) => reader.recognise(joined(candidate))) ?? 1;
    records.push(joined(count));
    at += count;
  }
  return records;
}

function mostLineBreaks(columns: AnswerColumn[]): number {
  const breaks = (cell: Cell): number => String(cell).split('\n').length - 1;
  return columns
    .filter(({ type, cells }) => type === 'string' && someCell(cells, (cell) => String(cell).includes('\n')))
    .map(({ cells }) => Array.from(cells, breaks).reduce((a, b) => Math.max(a, b)))
    .reduce((a, b) => a + b, 0);
}

function toRecords(files: Lines[], reader: LineReader): Lines[] {
  const { columns } = reader;
  const mostBreaks = mostLineBreaks(columns);
  const blankIsRecord = columns.length === 1 && columns[0]?.holds(columns[0].rule.read(''));
  return files.map(({ name, lines }) => {
    const records = mostBreaks > 0 ? joinRecords(lines, reader, mostBreaks) : lines;
    // An editor or a `print` leaves blank lines at the end of a file.
    const end = blankIsRecord ? records.length : records.findLastIndex((line) => line !== '') + 1;
    return { name, lines: end < records.length ? records.slice(0, end) : records };
  });
}

/** Lines from all over the output. The first line of a file may be a header, so it is left out where there are others. */
function sampleLines(files: Lines[]): string[] {
  const taken = (skip: number): string[] =>
    sampleOf(
      files.filter(({ lines }) => lines.length > skip),
      SAMPLE_LINES,
    ).flatMap(({ lines }) => sampleOf(lines, SAMPLE_LINES + 1).slice(skip));
  const [body, all] = [taken(1), taken(0)].map((lines) => lines.filter((line) => line !== '')) as [string[], string[]];
  return sampleOf(body.length > 0 ? body : all, SAMPLE_LINES);
}

function headerFault(files: Lines[], headers: (string[] | undefined)[], wanted: boolean): Ruling | undefined {
  const at = wanted ? files.findIndex(({ lines }) => lines.length > 0) : headers.findIndex(Boolean);
  const file = files[at];
  if (!file || Boolean(headers[at]) === wanted) return undefined;
  const line = quoted(file.lines[0] ?? '');
  return wanted
    ? failed(`${file.name} starts with the record ${line}; the task asks for a header line.`, MISSING_HEADER_HINT)
    : failed(`${file.name} starts with the header ${line}; the task asks for no header.`, STRAY_HEADER_HINT);
}

/** The first header decides: a later file has one if it starts with the same line. */
function findHeaders(files: Lines[], reader: LineReader, wanted: boolean): (string[] | undefined)[] {
  const hasSpareLine = files.reduce((sum, { lines }) => sum + lines.length, 0) > (reader.columns[0]?.cells.length ?? 0);
  let first: { line?: string; names: string[] } | undefined;
  return files.map(({ lines }) => {
    if (first) return lines[0] === first.line ? first.names : undefined;
    const names = findHeader(lines, reader, wanted, hasSpareLine);
    if (names) first = { line: lines[0], names };
    return names;
  });
}

function appendLine(cells: Cell[][], fields: string[], delimiter: string): void {
  const last = cells.length - 1;
  for (let index = 0; index < last; index++) cells[index]?.push(fields[index] ?? NO_FIELD);
  // Surplus fields stay visible in the last cell, where they cannot be mistaken for a right value.
  const surplus = fields.length > cells.length;
  cells[last]?.push(surplus ? `${fields.slice(last).join(delimiter)} (too many fields)` : (fields[last] ?? NO_FIELD));
}

/** Reads delimited text with the layout it really has, and says how that differs from the one asked for. */
export function readTextSheet(parts: Lines[], columns: AnswerColumn[], asked: TextLayout): Sheet {
  const files = toRecords(parts, new LineReader(columns, asked.delimiter));
  const sample = sampleLines(files);
  const example = files.find(({ lines }) => lines.length > 0);
  const opening = `${example?.name} has lines such as ${quoted(sample[0] ?? '')}`;
  const task = `the task asks for fields separated by ${delimiterLabel(asked.delimiter)}`;
  if (isPrintedObjects(sample, columns, asked.delimiter)) {
    const layoutFault = failed(`${opening}; ${task}.`, printedObjectHint(sample[0] ?? '', asked.delimiter));
    return { length: 0, fields: [], spans: [], layoutFault, illegible: true };
  }

  const delimiter = findDelimiter(sample, columns, asked.delimiter);
  const reader = new LineReader(columns, delimiter);
  const headers = findHeaders(files, reader, asked.header);
  const names = headers.find(Boolean);
  const width = Math.min(findWidth(sample, reader) ?? columns.length, columns.length + MOST_SPARE_FIELDS);
  const withQuotes = files.flatMap(({ lines }) => lines.filter((line) => line.includes('"')));
  reader.learnQuoting(sampleOf(withQuotes, QUOTING_SAMPLE_LINES));

  const cells = indexes(width).map((): Cell[] => []);
  const overlong = new Set<number>();
  let length = 0;
  const spans = files.map(({ name, lines }, index): Span => {
    const [start, skip] = [length, headers[index] ? 1 : 0];
    for (let at = skip; at < lines.length; at++) {
      const fields = reader.split(lines[at] as string);
      if (fields.length > width) overlong.add(start + at - skip);
      appendLine(cells, fields, delimiter);
    }
    length += lines.length - skip;
    return { name, start, end: length, firstLine: skip + 1 };
  });

  let layoutFault = headerFault(files, headers, asked.header);
  if (delimiter !== asked.delimiter) {
    const message = `${opening}, separated by ${delimiterLabel(delimiter)}; ${task}.`;
    layoutFault = failed(message, delimiterHint(asked.delimiter));
  } else if (names && names.length !== width) {
    const found = `The header ${quoted(names.join(delimiter))} has ${counted(names.length, 'field')}`;
    layoutFault ??= failed(`${found} and the records have ${width}; ${task}, in the header too.`);
  }
  const named = asked.header && names?.length === width;
  const fields = cells.map((column, index) => ({ name: named ? names[index] : undefined, types: [], cells: column }));
  return { length, fields, spans, overlong, layoutFault };
}
