import type { Cell, Row } from '../../../grader/types.js';
import { UsageError } from '../../../settings.js';
import type { Column } from '../../types.js';
import { type SavedRecord, splitRecords } from './records.js';
import { VALUE_READERS, type ValueReader } from './values.js';

export interface SavedColumn extends Column {
  /** In place of the type's own. */
  reader?: ValueReader;
  required?: boolean;
}

export interface SavedTable {
  columns: SavedColumn[];
  delimiter?: string;
  /** Gives a record with too many fields its true ones, when that can be done without guessing. */
  repair?: (fields: string[]) => string[] | undefined;
}

/** Where the data starts, and which field each column is in. */
interface Heading {
  firstRecord: number;
  positions: number[];
  width: number;
  header?: string;
}

const TITLE_LINES = 10;
const NULL_SPELLINGS = /^(null|\\N|n\/?a|nan|none)?$/i;

/** `Order ID`, `orderId` and Hive's `orders.order_id` all name `order_id`. */
const plainName = (name: string): string => name.toLowerCase().replace(/^\w+\.(?=\w)|[^\p{L}\p{N}]/gu, '');

/** Most of its words are parts of the columns' names, or all are Spark's `_c0`. A bad first row is never skipped as one. */
function looksLikeHeader(fields: string[], columns: Column[]): boolean {
  const names = columns.map(({ name }) => plainName(name));
  const labels = fields
    .map(plainName)
    .filter((word) => /^\p{L}{2}/u.test(word) && names.some((name) => name.includes(word)));
  const isData = (field: string, at: number): boolean => {
    const type = columns[at]?.type ?? 'string';
    return type !== 'string' && VALUE_READERS[type].read(field.trim()) !== undefined;
  };
  if (fields.length === 0 || fields.some(isData)) return false;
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

function fitted({ fields, line }: SavedRecord, width: number, table: SavedTable, name: string): string[] {
  if (fields.length === width) return fields;
  if (fields.length > width && fields.slice(width).every((field) => field.trim() === '')) return fields;
  const repaired = fields.length > width ? table.repair?.(fields) : undefined;
  if (repaired) return repaired;
  const advice = fields.length > width ? ' Put quotes around a value that holds the delimiter.' : '';
  throw new UsageError(
    `Line ${line} of ${name} has ${fields.length} field${fields.length === 1 ? '' : 's'}, not ${width} ` +
      `(${table.columns.map((column) => column.name).join(', ')}).${advice}`,
  );
}

function readCell(field: string, column: SavedColumn, line: number, name: string): Cell {
  const text = column.type === 'string' ? field : field.trim();
  if (column.type === 'string' ? text === '' : NULL_SPELLINGS.test(text)) {
    if (column.required) throw new UsageError(`Line ${line} of ${name} has no ${column.name}.`);
    return null;
  }
  const reader = column.reader ?? VALUE_READERS[column.type];
  const cell = reader.read(text);
  if (cell !== undefined) return cell;
  const shown = JSON.stringify(text.slice(0, 60));
  const advice = line === 1 ? " If that line is a header, use the columns' own names in it." : '';
  throw new UsageError(
    `Line ${line} of ${name} has ${shown} for ${column.name}, which is not ${reader.expected}.${advice}`,
  );
}

/** Reads delimited text whose columns are known, and whose delimiter, header and quoting are not. */
export function readRows(text: string, name: string, table: SavedTable): Row[] {
  const records = splitRecords(text, name, table.columns.length, table.delimiter);
  const { firstRecord, positions, width, header } = findHeading(records, table.columns, name);
  return records
    .slice(firstRecord)
    .filter(({ fields }) => header === undefined || fields.join() !== header)
    .map((record) => {
      const fields = fitted(record, width, table, name);
      return table.columns.map((column, index) => readCell(fields[positions[index]!]!, column, record.line, name));
    });
}
