import { crc32 } from 'node:zlib';
import type { Cell, ColumnType } from '../../grader/types.js';
import { appendSignedVarint, build, type Bytes, inSlices, int32BE, SYNC_MARKER } from './bytes.js';
import { bytesForDigits, epochDays, epochMicros, twosComplement, unscaled } from './cells.js';
import { bzip2, none, rawDeflate, snappy, xz, zstd } from './codecs/index.js';
import type { Codec, Column, Compressor, Writer } from './types.js';

const ROWS_A_BLOCK = 4000;

function appendWithLength(bytes: Bytes, value: Uint8Array): void {
  appendSignedVarint(bytes, value.length);
  bytes.appendBytes(value);
}

const APPENDERS: Record<ColumnType, (bytes: Bytes, cell: NonNullable<Cell>, column: Column) => void> = {
  string: (bytes, cell) => appendWithLength(bytes, Buffer.from(String(cell))),
  int: (bytes, cell) => appendSignedVarint(bytes, Number(cell)),
  long: (bytes, cell) => appendSignedVarint(bytes, BigInt(cell)),
  float: (bytes, cell) => bytes.appendFloat32(Number(cell)),
  double: (bytes, cell) => bytes.appendFloat64(Number(cell)),
  boolean: (bytes, cell) => bytes.appendUint8(Number(cell)),
  date: (bytes, cell) => appendSignedVarint(bytes, epochDays(cell)),
  timestamp: (bytes, cell) => appendSignedVarint(bytes, epochMicros(cell)),
  decimal: (bytes, cell, { precision, scale }) =>
    appendWithLength(bytes, twosComplement(unscaled(cell, scale), bytesForDigits(precision))),
};

function avroType({ type, precision, scale }: Column): string | object {
  if (type === 'decimal') return { type: 'bytes', logicalType: 'decimal', precision, scale };
  if (type === 'date') return { type: 'int', logicalType: 'date' };
  return type === 'timestamp' ? { type: 'long', logicalType: 'timestamp-micros' } : type;
}

const codec = (name: string, compress: Compressor) => ({ name, compress, suffix: '.avro' });

export const avro: Writer<Codec & { name: string }> = {
  codecs: {
    none: codec('null', none),
    snappy: codec('snappy', (bytes) => Buffer.concat([snappy(bytes), int32BE(crc32(bytes))])),
    deflate: codec('deflate', rawDeflate),
    bzip2: codec('bzip2', bzip2),
    xz: codec('xz', xz),
    zstd: codec('zstandard', zstd),
  },
  write: (columns, rows, { name, compress }) =>
    build((file) => {
      const fields = columns.map((column) => ({ name: column.name, type: ['null', avroType(column)], default: null }));
      const schema = JSON.stringify({ type: 'record', name: 'topLevelRecord', fields });
      file.appendBytes(Buffer.from('Obj\x01'));
      appendSignedVarint(file, 2);
      for (const text of ['avro.schema', schema, 'avro.codec', name]) appendWithLength(file, Buffer.from(text));
      appendSignedVarint(file, 0);
      file.appendBytes(SYNC_MARKER);
      for (const block of inSlices(rows, ROWS_A_BLOCK)) {
        const records = build((bytes) => {
          for (const row of block) {
            columns.forEach((column, index) => {
              appendSignedVarint(bytes, row[index] === null ? 0 : 1);
              if (row[index] !== null) APPENDERS[column.type](bytes, row[index]!, column);
            });
          }
        });
        appendSignedVarint(file, block.length);
        appendWithLength(file, compress(records));
        file.appendBytes(SYNC_MARKER);
      }
    }),
};
