import type { StoredColumn, TableFile } from '../formats/types.js';
import type { Cell, ColumnType, HiveTable } from '../types.js';
import { parseNumber, roundTo } from '../values/numerals.js';
import { sameName } from '../words.js';
import type { Field, Sheet } from './sheet.js';

const FAMILIES: [RegExp, ColumnType][] = [
  [/^(string|varchar|char)\b/, 'string'],
  [/^(tinyint|smallint|int|integer)$/, 'int'],
  [/^(bigint|long)$/, 'long'],
  [/^float$/, 'float'],
  [/^double$/, 'double'],
  [/^decimal\b/, 'decimal'],
  [/^boolean$/, 'boolean'],
  [/^date$/, 'date'],
  [/^timestamp/, 'timestamp'],
];

export const declaredColumns = ({ columns }: HiveTable): StoredColumn[] =>
  columns.map(({ name, type }) => ({
    name,
    type,
    family: FAMILIES.find(([pattern]) => pattern.test(type.toLowerCase()))?.[1],
  }));

/** The columns whose values are in the files, not in the names of directories. */
export const dataColumns = (table: HiveTable): StoredColumn[] =>
  declaredColumns(table).filter(({ name }) => !table.partitionBy.some((partition) => sameName(partition, name)));

/** Hive writes ORC with the names `_col0`, `_col1` and so on, and reads such files by position. */
export function withTableNames(file: TableFile, names: string[]): TableFile {
  if (file.format !== 'orc' || !file.columns.every(({ name }) => /^_col\d+$/.test(name))) return file;
  return { ...file, columns: file.columns.map((column, index) => ({ ...column, name: names[index] ?? column.name })) };
}

/** A query rounds text to the scale of a `decimal` column, and a bare `DECIMAL` has a scale of 0. */
function asQueried(cells: Cell[], type: string): Cell[] {
  const scale = /^decimal\(\d+, ?(\d+)\)$/i.exec(type)?.[1];
  if (scale === undefined) return cells;
  const tooFine = new RegExp(`\\.\\d{${scale}}\\d*[1-9]`);
  return cells.map((cell) => {
    const value = tooFine.test(String(cell)) ? parseNumber(String(cell)) : undefined;
    return value === undefined ? cell : roundTo(value, Number(scale));
  });
}

/** The sheet as a query on the table sees it: text by position, other formats by name, and nothing else. */
export function throughTable(sheet: Sheet, table: HiveTable, delimited: boolean): Sheet {
  const fields = dataColumns(table).flatMap(({ name, ...declared }, index): Field[] => {
    const stored = delimited ? sheet.fields[index] : sheet.fields.find((field) => sameName(field.name ?? '', name));
    return stored
      ? [{ ...stored, name, cells: delimited ? asQueried(stored.cells, declared.type) : stored.cells }]
      : [];
  });
  return { ...sheet, fields };
}
