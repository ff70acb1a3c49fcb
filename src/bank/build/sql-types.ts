import type { Cell, ColumnType } from '../../grader/types.js';
import { parseShape, type Shape } from '../nested.js';
import type { Column } from '../types.js';

export const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const DUCKDB_TYPES: Record<ColumnType, string> = {
  string: 'VARCHAR',
  int: 'INTEGER',
  long: 'BIGINT',
  float: 'DOUBLE',
  double: 'DOUBLE',
  decimal: 'DECIMAL(38,10)',
  boolean: 'BOOLEAN',
  date: 'DATE',
  timestamp: 'TIMESTAMP',
};

/** A decimal counts as a double, which is how the data sets' money reaches a lab. */
const NATURAL_TYPES: [RegExp, ColumnType][] = [
  [/^(U?TINYINT|U?SMALLINT|INTEGER)$/, 'int'],
  [/^(UINTEGER|U?BIGINT|U?HUGEINT)$/, 'long'],
  [/^FLOAT$/, 'float'],
  [/^(DOUBLE|DECIMAL\(\d+,\d+\))$/, 'double'],
  [/^BOOLEAN$/, 'boolean'],
  [/^DATE$/, 'date'],
  [/^TIMESTAMP[\w ]*$/, 'timestamp'],
];

export const naturalType = (duckType: string): ColumnType =>
  NATURAL_TYPES.find(([pattern]) => pattern.test(duckType))?.[1] ?? 'string';

function duckTypeOf(shape: Shape): string {
  if (typeof shape === 'string') return DUCKDB_TYPES[shape];
  if ('element' in shape) return `${duckTypeOf(shape.element)}[]`;
  return `STRUCT(${shape.fields.map((field) => `${identifier(field.name)} ${duckTypeOf(field.shape)}`).join()})`;
}

/** SQL for a column's value as the text that `cellFrom` reads. */
export const asText = ({ name, nested }: Column): string =>
  `${nested ? `to_json(${identifier(name)})` : identifier(name)}::VARCHAR`;

/** SQL for a column's value as `type`. A number stays as exact as it is, and a fraction is never dropped unasked. */
export function converted(column: string, duckType: string, { name, type, nested }: Column): string {
  if (nested) return `CAST(${column} AS ${duckTypeOf(parseShape(nested))})`;
  const isFraction = ['float', 'double'].includes(naturalType(duckType));
  if (isFraction && (type === 'float' || type === 'double')) return column;
  if (type === 'decimal' && /^DECIMAL|INT/.test(duckType)) return column;
  const cast = `CAST(${column} AS ${DUCKDB_TYPES[type]})`;
  if (!isFraction || (type !== 'int' && type !== 'long')) return cast;
  const complaint = `${literal(`${name} is declared ${type}, but the SQL gives `)} || ${column}`;
  return `CASE WHEN ${column} <> trunc(${column}) THEN error(${complaint}) ELSE ${cast} END`;
}

/** Values leave DuckDB as text, which loses nothing. */
export function cellFrom(text: string | null, type: ColumnType): Cell {
  if (text === null) return null;
  if (type === 'boolean') return text === 'true';
  if (type === 'long') return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  return type === 'int' || type === 'float' || type === 'double' ? Number(text) : text;
}
