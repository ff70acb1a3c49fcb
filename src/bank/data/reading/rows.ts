import { UsageError } from '../../../settings.js';
import type { Column } from '../../types.js';
import { type Author, isReadable, isValue, type SavedColumn } from './columns.js';
import { type SavedRecord, splitRecords } from './records.js';
import { endsInTotal } from './totals.js';

export interface SavedTable {
  columns: SavedColumn[];
  delimiter?: string;
  /** Gives a record with too many fields its true ones, when that can be done without guessing. */
  repair?: (fields: string[], separator: string) => string[] | undefined;
}

/** Where the data starts, and which field each column is in. */
interface Heading {
  firstRecord: number;
  positions: number[];
  width: number;
  header?: string;
}

const TITLE_LINES = 10;

/** `Order ID`, `orderId` and Hive's `orders.order_id` all name `order_id`. */
const plainName = (name: string): string => name.toLowerCase().replace(/^\w+\.(?=\w)|[^\p{L}\p{N}]/gu, '');

const isTyped = (field: string, column: Column | undefined): boolean =>
  column !== undefined && column.type !== 'string' && isValue(field.trim(), { name: column.name, type: column.type });

/** Most of its words are parts of the columns' names, or all are Spark's `_c0`. A bad first row is never one. */
function looksLikeHeader(fields: string[], columns: Column[]): boolean {
  const names = columns.map(({ name }) => plainName(name));
  const labels = fields
    .map(plainName)
    .filter((word) => /^\p{L}{2}/u.test(word) && names.some((name) => name.includes(word)));
  if (fields.length === 0 || fields.some((field, at) => isTyped(field, columns[at]))) return false;
  return labels.length > fields.length / 2 || fields.every((field, at) => field === `_c${at}`);
}

function findHeading(records: SavedRecord[], columns: Column[], name: string): Heading {
  const positionsIn = (fields: string[]): number[] =>
    columns.map((column) => fields.map(plainName).indexOf(plainName(column.name)));
  for (const [index, { fields }] of records.slice(0, TITLE_LINES).entries()) {
    const positions = positionsIn(fields);
    if (!positions.includes(-1))
      return { firstRecord: index + 1, positions, width: fields.length, header: fields.join() };
  }

  const inOrder = { positions: columns.map((_, index) => index), width: columns.length };
  const { fields = [], line = 1 } = records[0] ?? {};
  if (!looksLikeHeader(fields, columns)) return { firstRecord: 0, ...inOrder };

  // A header in other words is taken to be in the usual order, unless the names it does share say otherwise.
  const positions = positionsIn(fields);
  if (fields.length !== columns.length || positions.some((position, index) => position >= 0 && position !== index)) {
    const missing = columns.filter((_, index) => positions[index] === -1).map((column) => column.name);
    throw new UsageError(`The header on line ${line} of ${name} does not name ${missing.join(', ')}.`);
  }
  return { firstRecord: 1, header: fields.join(), ...inOrder };
}

function fitted(record: SavedRecord, width: number, table: SavedTable, separator: string): string[] | undefined {
  const { fields } = record;
  if (fields.length < width) return undefined;
  return fields.slice(width).every((field) => field.trim() === '') ? fields : table.repair?.(fields, separator);
}

function misfit({ file, line, fields }: SavedRecord, width: number, table: SavedTable): never {
  const advice = fields.length > width ? ' Put quotes around a value that holds the delimiter.' : '';
  throw new UsageError(
    `Line ${line} of ${file} has ${fields.length} field${fields.length === 1 ? '' : 's'}, not ${width} ` +
      `(${table.columns.map((column) => column.name).join(', ')}).${advice}`,
  );
}

/**
 * The records of delimited text whose columns are known, and whose delimiter, header and quoting are not.
 * Their fields are in the order of the columns.
 */
export function readRecords(text: string, name: string, table: SavedTable, { warn }: Author): SavedRecord[] {
  const { columns } = table;
  const { records, separator } = splitRecords(text, name, {
    width: columns.length,
    likeliest: table.delimiter ?? ',',
    isHeader: (fields) => looksLikeHeader(fields, columns),
    isTyped: (field, at) => isTyped(field, columns[at]),
  });
  const { firstRecord, positions, width, header } = findHeading(records, columns, name);
  const arranged = (record: SavedRecord): SavedRecord | undefined => {
    const fields = fitted(record, width, table, separator);
    return fields && { ...record, fields: positions.map((position) => fields[position]!) };
  };

  const body = records.slice(firstRecord).filter(({ fields }) => header === undefined || fields.join() !== header);
  if (endsInTotal(body)) {
    // A firm may be called Total, so a line that can be a record stays one.
    const last = body.at(-1)!;
    const record = arranged(last);
    const isKept = record !== undefined && isReadable(record, columns);
    const outcome = isKept ? 'It is read as a record; delete it if it is none.' : 'It is left out.';
    warn(`Line ${last.line} of ${name} looks like a total of the lines above. ${outcome}`);
    if (!isKept) body.pop();
  }
  return body.map((record) => arranged(record) ?? misfit(record, width, table));
}
