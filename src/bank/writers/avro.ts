import { crc32 } from 'node:zlib';
import type { Cell, ColumnType, Row } from '../../grader/types.js';
import { parseShape, type Shape } from '../nested.js';
import { appendSignedVarint, build, type Bytes, inSlices, int32BE, SYNC_MARKER } from './bytes.js';
import {
  bytesForDigits,
  epochDays,
  epochMicros,
  exactLong,
  type Nested,
  nestedValue,
  twosComplement,
  unscaled,
} from './cells.js';
import { bzip2, none, rawDeflate, snappy, xz, zstd } from './codecs/index.js';
import type { Column, Writer } from './types.js';

const ROWS_A_BLOCK = 4000;

function appendWithLength(bytes: Bytes, value: Uint8Array): void {
  appendSignedVarint(bytes, value.length);
  bytes.appendBytes(value);
}

const APPENDERS: Record<ColumnType, (bytes: Bytes, cell: NonNullable<Cell>, column: Column) => void> = {
  string: (bytes, cell) => appendWithLength(bytes, Buffer.from(String(cell))),
  int: (bytes, cell) => appendSignedVarint(bytes, Number(cell)),
  long: (bytes, cell) => appendSignedVarint(bytes, exactLong(cell)),
  float: (bytes, cell) => bytes.appendFloat32(Number(cell)),
  double: (bytes, cell) => bytes.appendFloat64(Number(cell)),
  boolean: (bytes, cell) => bytes.appendUint8(Number(cell)),
  date: (bytes, cell) => appendSignedVarint(bytes, epochDays(cell)),
  timestamp: (bytes, cell) => appendSignedVarint(bytes, epochMicros(cell)),
  decimal: (bytes, cell, { precision, scale }) =>
    appendWithLength(bytes, twosComplement(unscaled(cell, scale), bytesForDigits(precision))),
};

/** Every value is a union with null, so it starts with the number of its branch. */
function appendValue(bytes: Bytes, value: Nested, shape: Shape | ColumnType, column: Column): void {
  appendSignedVarint(bytes, value === null ? 0 : 1);
  if (value === null) return;
  if (typeof shape === 'string') return APPENDERS[shape](bytes, value as NonNullable<Cell>, column);
  if ('fields' in shape) {
    const record = value as Record<string, Nested>;
    for (const field of shape.fields) appendValue(bytes, record[field.name] ?? null, field.shape, column);
    return;
  }
  const items = value as Nested[];
  if (items.length > 0) appendSignedVarint(bytes, items.length);
  for (const item of items) appendValue(bytes, item, shape.element, column);
  appendSignedVarint(bytes, 0);
}

const optionalField = (name: string, type: string | object) => ({ name, type: ['null', type], default: null });

/** A record is named by its `path`, since no two may share a name. */
function nestedType(shape: Shape, path: string): string | object {
  if (typeof shape === 'string') return shape;
  if ('element' in shape) return { type: 'array', items: ['null', nestedType(shape.element, path)] };
  const fields = shape.fields.map(({ name, shape }) => optionalField(name, nestedType(shape, `${path}.${name}`)));
  return { type: 'record', name: `${path}.Record`, fields };
}

function avroType({ name, type, precision, scale, nested }: Column): string | object {
  if (nested) return nestedType(parseShape(nested), name);
  if (type === 'decimal') return { type: 'bytes', logicalType: 'decimal', precision, scale };
  if (type === 'date') return { type: 'int', logicalType: 'date' };
  return type === 'timestamp' ? { type: 'long', logicalType: 'timestamp-micros' } : type;
}

function records(columns: Column[], rows: Row[]): Uint8Array {
  const shapes = columns.map(({ type, nested }) => (nested ? parseShape(nested) : type));
  return build((bytes) => {
    for (const row of rows) {
      columns.forEach((column, index) => {
        const cell = row[index] ?? null;
        appendValue(bytes, column.nested ? nestedValue(cell) : cell, shapes[index]!, column);
      });
    }
  });
}

interface AvroCodec {
  name: string;
  suffix: string;
  compress: (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>;
}

const codec = (name: string, compress: AvroCodec['compress']): AvroCodec => ({ name, compress, suffix: '.avro' });

export const avro: Writer<AvroCodec> = {
  codecs: {
    none: codec('null', none),
    snappy: codec('snappy', (bytes) => Buffer.concat([snappy(bytes), int32BE(crc32(bytes))])),
    deflate: codec('deflate', rawDeflate),
    bzip2: codec('bzip2', bzip2),
    xz: codec('xz', xz),
    zstd: codec('zstandard', zstd),
  },
  async write(columns, rows, { name, compress }) {
    const fields = columns.map((column) => optionalField(column.name, avroType(column)));
    const schema = JSON.stringify({ type: 'record', name: 'topLevelRecord', fields });
    const blocks: { count: number; packed: Uint8Array }[] = [];
    for (const block of inSlices(rows, ROWS_A_BLOCK)) {
      blocks.push({ count: block.length, packed: await compress(records(columns, block)) });
    }
    return build((file) => {
      file.appendBytes(Buffer.from('Obj\x01'));
      appendSignedVarint(file, 2);
      for (const text of ['avro.schema', schema, 'avro.codec', name]) appendWithLength(file, Buffer.from(text));
      appendSignedVarint(file, 0);
      file.appendBytes(SYNC_MARKER);
      for (const { count, packed } of blocks) {
        appendSignedVarint(file, count);
        appendWithLength(file, packed);
        file.appendBytes(SYNC_MARKER);
      }
    });
  },
};
