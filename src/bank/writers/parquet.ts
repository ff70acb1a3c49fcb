import { parquetWriteBuffer } from 'hyparquet-writer';
import type { Cell, ColumnType } from '../../grader/types.js';
import { bytesForDigits, epochDays, epochMicros, unscaled } from './cells.js';
import { gzip, inHadoopBlocks, lz4, none, snappy, zstd } from './codecs/index.js';
import type { Codec, Column, Writer } from './types.js';

type Options = Parameters<typeof parquetWriteBuffer>[0];
type Element = Omit<NonNullable<Options['schema']>[number], 'name'>;

const TYPES: Record<ColumnType, [Element, (cell: NonNullable<Cell>, column: Column) => unknown]> = {
  string: [{ type: 'BYTE_ARRAY', converted_type: 'UTF8' }, String],
  int: [{ type: 'INT32' }, Number],
  long: [{ type: 'INT64' }, (cell) => BigInt(cell)],
  float: [{ type: 'FLOAT' }, (cell) => Math.fround(Number(cell))],
  double: [{ type: 'DOUBLE' }, Number],
  boolean: [{ type: 'BOOLEAN' }, Boolean],
  date: [{ type: 'INT32', converted_type: 'DATE' }, epochDays],
  timestamp: [{ type: 'INT64', converted_type: 'TIMESTAMP_MICROS' }, epochMicros],
  decimal: [{ type: 'FIXED_LEN_BYTE_ARRAY', converted_type: 'DECIMAL' }, (cell, { scale }) => unscaled(cell, scale)],
};

function element({ name, type, precision, scale }: Column): Element & { name: string } {
  const size = type === 'decimal' ? { precision, scale, type_length: bytesForDigits(precision) } : {};
  return { name, repetition_type: 'OPTIONAL', ...TYPES[type][0], ...size };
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
    const columnData = columns.map((column, index) => ({
      name: column.name,
      data: rows.map((row) => (row[index] === null ? null : TYPES[column.type][1](row[index]!, column))),
    }));
    const schema = [{ name: 'schema', num_children: columns.length }, ...columns.map(element)];
    const options = { codec: name, compressors: { [name]: compress }, rowGroupSize: 1_000_000 };
    return new Uint8Array(parquetWriteBuffer({ columnData, schema, ...options }));
  },
};
