import type { Decoder } from '../codecs/output.js';
import type { Cell, ColumnType, Compression } from '../types.js';
import type { Budget } from './budget.js';
import type { StoredColumn, TableFile } from './types.js';

export type Value = Cell | Value[] | { [key: string]: Value };

export type StoredType = Omit<StoredColumn, 'name'>;

/** One file being read. A reader notes the codec as soon as it knows it, so that an error can still name it. */
export interface Reading {
  budget: Budget;
  compression?: Compression;
}

export interface Table {
  columns: StoredColumn[];
  rows: Value[][];
}

/** A format that carries its own schema and codec. */
export interface TableReader {
  format: TableFile['format'];
  label: string;
  magic: string;
  read: (bytes: Buffer, reading: Reading) => Promise<Table>;
}

export interface Codec {
  compression: Compression;
  decode: Decoder;
}

export const UNCOMPRESSED: Codec = { compression: 'none', decode: (input) => input };

export const scalarType = (family: ColumnType, type: string = family): StoredType => ({ type, family });

export const decimalType = (precision: number, scale: number): StoredType =>
  scalarType('decimal', `decimal(${precision},${scale})`);

export const BINARY_TYPE: StoredType = { type: 'binary' };

export const nestedType = (kind: 'array' | 'map' | 'uniontype', parts: StoredType[]): StoredType => ({
  type: `${kind}<${parts.map(({ type }) => type).join(',')}>`,
});

export const structType = (fields: StoredColumn[]): StoredType => ({
  type: `struct<${fields.map(({ name, type }) => `${name}:${type}`).join(',')}>`,
});

export const isNested = ({ type }: StoredType): boolean => /^(array|map|struct|uniontype)</.test(type);

export const toColumn = ({ name, type, family }: StoredColumn): StoredColumn =>
  family ? { name, type, family } : { name, type };

/** Adds the rows of a stripe or row group, which was read a column at a time. */
export function appendRows(rows: Value[][], columns: Value[][], count: number): void {
  for (let index = 0; index < count; index++) {
    const row = new Array<Value>(columns.length);
    for (let column = 0; column < columns.length; column++) row[column] = columns[column]![index]!;
    rows.push(row);
  }
}
