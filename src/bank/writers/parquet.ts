import { parquetWriteBuffer } from 'hyparquet-writer';
import type { Cell, ColumnType } from '../../grader/types.js';
import { parseShape, type Shape } from '../nested.js';
import { bytesForDigits, epochDays, epochMicros, exactLong, type Nested, nestedValue, unscaled } from './cells.js';
import { gzip, inHadoopBlocks, lz4, none, snappy, zstd } from './codecs/index.js';
import type { Codec, Column, Writer } from './types.js';

type Options = Parameters<typeof parquetWriteBuffer>[0];
type Element = Omit<NonNullable<Options['schema']>[number], 'name'>;

const TYPES: Record<ColumnType, [Element, (cell: NonNullable<Cell>, column: Column) => unknown]> = {
  string: [{ type: 'BYTE_ARRAY', converted_type: 'UTF8' }, String],
  int: [{ type: 'INT32' }, Number],
  long: [{ type: 'INT64' }, exactLong],
  float: [{ type: 'FLOAT' }, (cell) => Math.fround(Number(cell))],
  double: [{ type: 'DOUBLE' }, Number],
  boolean: [{ type: 'BOOLEAN' }, Boolean],
  date: [{ type: 'INT32', converted_type: 'DATE' }, epochDays],
  timestamp: [{ type: 'INT64', converted_type: 'TIMESTAMP_MICROS' }, epochMicros],
  decimal: [{ type: 'FIXED_LEN_BYTE_ARRAY', converted_type: 'DECIMAL' }, (cell, { scale }) => unscaled(cell, scale)],
};

const shapeOf = ({ type, nested }: Column): Shape | ColumnType => (nested ? parseShape(nested) : type);

/** A schema is its tree written depth first, and an array has the three levels that Spark gives it. */
function elements(name: string, shape: Shape | ColumnType, column: Column): (Element & { name: string })[] {
  const optional = { name, repetition_type: 'OPTIONAL' } as const;
  if (typeof shape === 'string') {
    const { precision, scale } = column;
    const size = shape === 'decimal' ? { precision, scale, type_length: bytesForDigits(precision) } : {};
    return [{ ...optional, ...TYPES[shape][0], ...size }];
  }
  if ('fields' in shape) {
    const fields = shape.fields.flatMap((field) => elements(field.name, field.shape, column));
    return [{ ...optional, num_children: shape.fields.length }, ...fields];
  }
  return [
    { ...optional, converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    ...elements('element', shape.element, column),
  ];
}

function stored(value: Nested, shape: Shape | ColumnType, column: Column): unknown {
  if (value === null) return null;
  if (typeof shape === 'string') return TYPES[shape][1](value as NonNullable<Cell>, column);
  if ('element' in shape) return (value as Nested[]).map((item) => stored(item, shape.element, column));
  const record = value as Record<string, Nested>;
  return Object.fromEntries(shape.fields.map(({ name, shape }) => [name, stored(record[name] ?? null, shape, column)]));
}

export const parquet: Writer<Codec & { name: NonNullable<Options['codec']> }> = {
  codecs: {
    none: { name: 'UNCOMPRESSED', compress: none, suffix: '.parquet' },
    snappy: { name: 'SNAPPY', compress: snappy, suffix: '.snappy.parquet' },
    gzip: { name: 'GZIP', compress: gzip, suffix: '.gz.parquet' },
    lz4: { name: 'LZ4', compress: inHadoopBlocks(lz4), suffix: '.lz4.parquet' },
    zstd: { name: 'ZSTD', compress: zstd, suffix: '.zstd.parquet' },
  },
  write(columns, rows, { name, compress }) {
    const columnData = columns.map((column, index) => {
      const shape = shapeOf(column);
      const values = rows.map((row) => (column.nested ? nestedValue(row[index] ?? null) : (row[index] ?? null)));
      return { name: column.name, data: values.map((value) => stored(value, shape, column)) };
    });
    const fields = columns.flatMap((column) => elements(column.name, shapeOf(column), column));
    const schema = [{ name: 'schema', num_children: columns.length }, ...fields];
    const options = { codec: name, compressors: { [name]: compress }, rowGroupSize: 1_000_000 };
    return new Uint8Array(parquetWriteBuffer({ columnData, schema, ...options }));
  },
};
