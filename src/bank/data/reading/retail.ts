import { readFile, stat } from 'node:fs/promises';
import type { Row } from '../../../grader/types.js';
import { UsageError } from '../../../settings.js';
import { isEncoding } from '../../../text.js';
import { type BundledTables, packBundle, standardText } from '../edition.js';
import { RETAIL_TABLES, shortName, type Table } from '../tables.js';
import { type Author, readColumns } from './columns.js';
import { dataText, MAX_TEXT_MIB } from './decode.js';
import type { Stated } from './notations/types.js';
import type { SavedRecord } from './records.js';
import { retailFolder, tableFiles } from './retail-files.js';
import { readRecords, type SavedTable } from './rows.js';
import { VALUE_READERS, type ValueReader } from './values.js';

const MAX_ROWS = 400_000;
const FLAGS = { dates: '--dates', decimalMark: '--decimal-mark' };

const money: ValueReader = {
  expected: 'an amount in dollars and cents, such as 1234.50',
  read(text) {
    const amount = VALUE_READERS.double.read(text.replace(/^\$/, ''));
    if (typeof amount !== 'number' || Math.abs(amount) >= 1e8) return undefined;
    // A trip through a 32-bit float leaves 299.9800109863281 for 299.98.
    const cents = Math.round(amount * 100);
    return Math.abs(amount * 100 - cents) < 0.05 ? cents / 100 : undefined;
  },
};

/** Solutions read these tables line by line, so a line break inside a value would fail a right answer. */
function lineOfText(tidy: (field: string) => string | null): ValueReader {
  return {
    expected: 'one line of text without control characters',
    read: (field) => (/(?=\p{ASCII})\p{Cc}/u.test(field.trim()) ? undefined : tidy(field.replace(/[\t\n]/g, ''))),
  };
}

/** A space at the end is part of the data, and one at the start is padding after the delimiter. */
const text = lineOfText((field) => field.trimStart());

const COLUMN_READERS: Record<string, ValueReader> = {
  order_date: {
    expected: VALUE_READERS.timestamp.expected,
    read(field) {
      const moment = VALUE_READERS.timestamp.read(field);
      return typeof moment === 'string' ? `${moment.slice(0, 19)}.0` : undefined;
    },
  },
  order_status: {
    expected: 'a status such as PENDING_PAYMENT',
    read: (field) => /^[A-Z_]+$/.exec(field.trim().toUpperCase().replaceAll(' ', '_'))?.[0],
  },
  product_description: lineOfText((field) => (/^\s*(null|\\N)?\s*$/i.test(field) ? null : field)),
  // A spreadsheet drops the zeros of 00725.
  customer_zipcode: lineOfText((field) => field.trim().replace(/^\d{3,4}$/, (zip) => zip.padStart(5, '0'))),
};

/** The edition without quotes splits a name at its comma. The empty description shows where the name ends. */
function rejoinProductName(fields: string[], separator: string): string[] | undefined {
  const rest = fields.slice(-3);
  return rest[0] === '' ? [...fields.slice(0, 2), fields.slice(2, -3).join(separator), ...rest] : undefined;
}

function savedForm(table: Table): SavedTable {
  return {
    columns: table.columns.map((column) => ({
      ...column,
      type: column.name === 'order_date' ? 'timestamp' : column.type,
      required: column.name !== 'product_description',
      reader: COLUMN_READERS[column.name] ?? { double: money, string: text }[column.type as string],
    })),
    repair: shortName(table) === 'products' ? rejoinProductName : undefined,
  };
}

function checkIdsDiffer(rows: Row[], records: SavedRecord[], table: Table): void {
  const fileOfId = new Map<unknown, string>();
  for (const [index, [id]] of rows.entries()) {
    const [earlier, { file }] = [fileOfId.get(id), records[index]!];
    if (earlier) {
      const where = earlier === file ? `twice in ${file}` : `in both ${earlier} and ${file}`;
      throw new UsageError(`${table.columns[0]?.name} ${id} is ${where}. Each row must be there once.`);
    }
    fileOfId.set(id, file);
  }
}

async function readTable(folder: string, table: Table, author: Author): Promise<Row[]> {
  const tooLarge = new UsageError(
    `The ${shortName(table)} table is over the limit of ${MAX_TEXT_MIB} MiB and ${MAX_ROWS.toLocaleString('en')} rows.`,
  );
  const saved = savedForm(table);
  const records: SavedRecord[] = [];
  let room = MAX_TEXT_MIB * 2 ** 20;
  for (const path of await tableFiles(folder, shortName(table))) {
    const entry = await stat(path);
    if (!entry.isFile()) throw new UsageError(`${path} is not a file.`);
    if (entry.size > room) throw tooLarge;
    const content = dataText(await readFile(path), path, author.stated.encoding);
    room -= content.length;
    if (room < 0 || records.length + content.split('\n', 2 * MAX_ROWS).length > MAX_ROWS) throw tooLarge;
    for (const record of readRecords(content, path, saved, author)) records.push(record);
  }
  if (records.length === 0) throw new UsageError(`The ${shortName(table)} table in ${folder} has no rows.`);
  const rows = readColumns(records, saved.columns, author);
  checkIdsDiffer(rows, records, table);
  return rows;
}

/** Reads the six tables, however they were saved, into a bundle that `DataSets.install` takes. */
export async function readRetailDb(
  given: string,
  stated: Stated = {},
  warn: Author['warn'] = console.warn,
): Promise<Uint8Array> {
  const { encoding } = stated;
  if (encoding && !isEncoding(encoding)) throw new UsageError(`"${encoding}" is not an encoding. Try windows-1252.`);
  const author: Author = { stated, warn, spell: (setting, style) => `${FLAGS[setting]} ${style}` };
  const tables: BundledTables = {};
  try {
    const folder = await retailFolder(given);
    for (const table of RETAIL_TABLES) {
      const rows = await readTable(folder, table, author);
      tables[table.name] = { rows: rows.length, text: await standardText(rows, table.columns) };
    }
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (!path) throw error;
    throw new UsageError(code === 'ENOENT' ? `${path} does not exist.` : `${path} cannot be read (${code}).`);
  }
  return packBundle(tables);
}
