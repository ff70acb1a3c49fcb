import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../../../settings.js';

export interface SavedRecord {
  file: string;
  line: number;
  fields: string[];
}

/** What is known of a file before it is split. */
interface Expected {
  width: number;
  likeliest: string;
  isHeader: (fields: string[]) => boolean;
  /** Whether the field at this position is a number, a date or the like, as its column should be. */
  isTyped: (field: string, at: number) => boolean;
}

/** The sides of a field on which spaces only set it off from the delimiter. */
interface Padding {
  ltrim: boolean;
  rtrim: boolean;
}

const DELIMITERS = [',', '\t', ';', '|', '\x01', ':'];
const SAMPLE_CHARACTERS = 20_000;

/** The delimiter that splits most of the first lines into the number of fields wanted, or else into more. */
function detectDelimiter(text: string, { width, likeliest, isTyped }: Expected): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split('\n', 50)
    .map((line) => line.replace(/"[^"]*"/g, ''));
  const fit = (fields: number): number => (fields === width ? 4 : fields > width ? 2 : fields > 1 ? 1 : 0);
  const score = (delimiter: string): number => lines.reduce((sum, line) => sum + fit(line.split(delimiter).length), 0);
  const best = [likeliest, ...DELIMITERS].reduce((sofar, next) => (score(next) > score(sofar) ? next : sofar));
  if (best !== ',') return best;

  // `Bern;1,5` has two fields either way, and its comma is part of a value.
  const typed = (delimiter: string): number => lines.flatMap((line) => line.split(delimiter).filter(isTyped)).length;
  const commasAreInValues = !lines.some((line) => /(?<!\d),|,(?! ?\d)/.test(line));
  const toBeat = commasAreInValues ? Math.max(0, typed(best) - 1) : typed(best);
  return ['\t', ';', '|'].find((other) => score(other) === score(best) && typed(other) > toBeat) ?? best;
}

/** Spaces are padding when every delimiter has one, a header's apart. Otherwise they are data, however dirty. */
function detectPadding(text: string, delimiter: string, { isHeader }: Expected): Padding | undefined {
  const unquoted = text.replace(/"[^"]*"/g, (quoted) => `"${quoted.replace(/\W/g, '')}"`);
  if (!unquoted.includes(`${delimiter} `)) return undefined;
  const lines = unquoted.split('\n');
  const holdsThroughout = (isPadded: (fields: string[]) => boolean): boolean =>
    lines.every((line) => isPadded(line.split(delimiter)) || isHeader(line.split(delimiter)));
  if (!holdsThroughout((fields) => fields.slice(1).every((field) => /^( |$)/.test(field)))) return undefined;
  const rtrim = holdsThroughout((fields) => fields.slice(0, -1).every((field) => /(^| )$/.test(field)));
  return { ltrim: true, rtrim };
}

export function quotedRecords(text: string, delimiter: string, file: string, padding?: Padding): SavedRecord[] {
  const records: SavedRecord[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      ...padding,
      record_delimiter: '\n',
      // One edition of retail_db has bare inch marks, and Spark writes a quote inside quotes as \".
      relax_quotes: true,
      escape: /\\" *\w/.test(text) ? '\\' : '"',
      relax_column_count: true,
      on_record: (fields: string[], { lines }) => {
        records.push({ file, line, fields });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UsageError(`Line ${line} of ${file} opens a quote that is never closed.`);
  }
  return records;
}

function recordsOf(text: string, delimiter: string, file: string): SavedRecord[] {
  if (text.includes('"')) return quotedRecords(text, delimiter, file);
  return text.split('\n').map((line, index) => ({ file, line: index + 1, fields: line.split(delimiter) }));
}

/** A quote after the padding opens a quoted value, unless the file only makes sense with it as a plain character. */
function paddedRecords(text: string, delimiter: string, file: string, padding: Padding, width: number): SavedRecord[] {
  const trim = (field: string): string => (padding.rtrim ? field.trim() : field.trimStart());
  const readings = [
    () => quotedRecords(text, delimiter, file, padding),
    () => recordsOf(text, delimiter, file).map((record) => ({ ...record, fields: record.fields.map(trim) })),
  ];
  const fitting = readings.map((read) => {
    try {
      return read().filter(({ fields }) => fields.length === width).length;
    } catch {
      return -1;
    }
  });
  return readings[fitting.indexOf(Math.max(...fitting))]!();
}

/** Splits delimited text into records of about the width expected, without the blank ones. */
export function splitRecords(
  text: string,
  file: string,
  expected: Expected,
): { records: SavedRecord[]; separator: string } {
  const { width, likeliest } = expected;
  const excelHint = /^"?sep=(.)"?$/im.exec(text.slice(0, 8));
  const body = excelHint ? text.slice(excelHint[0].length) : text;
  const delimiter = excelHint?.[1] ?? (width > 1 ? detectDelimiter(body, expected) : likeliest);
  const padding = width > 1 ? detectPadding(body, delimiter, expected) : undefined;
  const records = padding ? paddedRecords(body, delimiter, file, padding, width) : recordsOf(body, delimiter, file);
  return {
    records: records.filter(({ fields }) => fields.some((field) => field.trim() !== '')),
    separator: padding ? `${delimiter} ` : delimiter,
  };
}
