import { CsvError, parse } from 'csv-parse/sync';
import { UsageError } from '../../../settings.js';

export interface SavedRecord {
  line: number;
  fields: string[];
}

const DELIMITERS = [',', '\t', ';', '|', '\x01', ':'];
const SAMPLE_CHARACTERS = 20_000;

/** The delimiter that splits most of the first lines into the number of fields wanted, or else into more. */
function detectDelimiter(text: string, width: number, likeliest: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split('\n', 50)
    .map((line) => line.replace(/"[^"]*"/g, ''));
  const fit = (fields: number): number => (fields === width ? 4 : fields > width ? 2 : fields > 1 ? 1 : 0);
  const score = (delimiter: string): number => lines.reduce((sum, line) => sum + fit(line.split(delimiter).length), 0);
  return [likeliest, ...DELIMITERS].reduce((best, delimiter) => (score(delimiter) > score(best) ? delimiter : best));
}

function quotedRecords(text: string, delimiter: string, name: string): SavedRecord[] {
  const records: SavedRecord[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      // One edition of retail_db has bare inch marks, and Spark writes a quote inside quotes as \".
      relax_quotes: true,
      escape: /\\" *\w/.test(text) ? '\\' : '"',
      relax_column_count: true,
      on_record: (fields: string[], { lines }) => {
        records.push({ line, fields });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new UsageError(`Line ${line} of ${name} opens a quote that is never closed.`);
  }
  return records;
}

/** Splits delimited text into records of about `width` fields, without the blank ones. */
export function splitRecords(text: string, name: string, width: number, likeliest = ','): SavedRecord[] {
  const excelHint = /^"?sep=(.)"?$/im.exec(text.slice(0, 8));
  const body = excelHint ? text.slice(excelHint[0].length) : text;
  const delimiter = excelHint?.[1] ?? (width > 1 ? detectDelimiter(body, width, likeliest) : likeliest);
  const records = body.includes('"')
    ? quotedRecords(body, delimiter, name)
    : body.split('\n').map((line, index) => ({ line: index + 1, fields: line.split(delimiter) }));
  return records.filter(({ fields }) => fields.some((field) => field.trim() !== ''));
}
