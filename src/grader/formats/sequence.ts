import { Cursor, type Integer, narrow } from '../codecs/cursor.js';
import { Damaged } from '../codecs/errors.js';
import { codecOfClass } from '../codecs/hadoop.js';
import {
  BINARY_TYPE,
  type Codec,
  type Reading,
  scalarType,
  type StoredType,
  type Table,
  type TableReader,
  UNCOMPRESSED,
  type Value,
} from './reader.js';
import { binaryCell, floatCell, longCell } from './values.js';

const VERSION = 6;
const SYNC_LENGTH = 16;
const SYNC_ESCAPE = -1;

/** Hadoop's variable-length number: one byte, or a byte for sign and length and then the digits. */
function readVLong(cursor: Cursor): Integer {
  const first = (cursor.byte() << 24) >> 24;
  if (first >= -112) return first;
  const isNegative = first < -120;
  let value = 0n;
  for (let left = (isNegative ? -120 : -112) - first; left > 0; left--) value = (value << 8n) | BigInt(cursor.byte());
  return narrow(isNegative ? ~value : value);
}

const readVInt = (cursor: Cursor): number => Number(readVLong(cursor));
const readText = (cursor: Cursor): string => cursor.text(readVInt(cursor));

interface Writable extends StoredType {
  read: (cursor: Cursor, length: number) => Value;
}

const WRITABLES = new Map<string, Writable>([
  ['Text', { ...scalarType('string'), read: readText }],
  ['IntWritable', { ...scalarType('int'), read: (cursor) => cursor.int32BE() }],
  ['LongWritable', { ...scalarType('long'), read: (cursor) => longCell(cursor.take(8).readBigInt64BE()) }],
  ['VIntWritable', { ...scalarType('int'), read: readVInt }],
  ['VLongWritable', { ...scalarType('long'), read: (cursor) => longCell(readVLong(cursor)) }],
  ['ShortWritable', { ...scalarType('int', 'smallint'), read: (cursor) => cursor.take(2).readInt16BE() }],
  ['ByteWritable', { ...scalarType('int', 'tinyint'), read: (cursor) => cursor.take(1).readInt8() }],
  ['FloatWritable', { ...scalarType('float'), read: (cursor) => floatCell(cursor.take(4).readFloatBE()) }],
  ['DoubleWritable', { ...scalarType('double'), read: (cursor) => cursor.take(8).readDoubleBE() }],
  ['BooleanWritable', { ...scalarType('boolean'), read: (cursor) => cursor.byte() !== 0 }],
  ['BytesWritable', { ...BINARY_TYPE, read: (cursor) => binaryCell(cursor.take(cursor.int32BE())) }],
  ['NullWritable', { type: 'null', read: () => null }],
]);

/** Only its own class can decode any other Writable, so that is shown as bytes. */
function findWritable(className: string): Writable {
  const known = WRITABLES.get(className.replace('org.apache.hadoop.io.', ''));
  return known ?? { type: className, read: (cursor, length) => binaryCell(cursor.take(length)) };
}

function readField(writable: Writable, cursor: Cursor, length: number): Value {
  const end = cursor.offset + length;
  const value = writable.read(cursor, length);
  if (cursor.offset !== end) throw new Damaged('a record does not have its stated length');
  return value;
}

interface Header {
  key: Writable;
  value: Writable;
  codec: Codec;
  inBlocks: boolean;
  sync: Buffer;
}

function readHeader(cursor: Cursor): Header {
  const version = cursor.take(4)[3];
  if (version !== VERSION) throw new Damaged(`it is of version ${version}, and only version ${VERSION} is read`);
  const [key, value] = [findWritable(readText(cursor)), findWritable(readText(cursor))];
  const [isCompressed, inBlocks] = [cursor.byte() !== 0, cursor.byte() !== 0];
  const codecClass = isCompressed ? readText(cursor) : '';
  const codec = isCompressed ? codecOfClass(codecClass) : UNCOMPRESSED;
  if (!codec) throw new Damaged(`its codec, ${codecClass.slice(0, 80)}, is not one that Spark ships`);
  for (let metadata = 2 * cursor.int32BE(); metadata > 0; metadata--) readText(cursor);
  return { key, value, codec, inBlocks, sync: cursor.take(SYNC_LENGTH) };
}

async function read(bytes: Buffer, reading: Reading): Promise<Table> {
  const { budget } = reading;
  const cursor = new Cursor(bytes);
  const { key, value, codec, inBlocks, sync } = readHeader(cursor);
  reading.compression = codec.compression;
  if (codec === UNCOMPRESSED) budget.spendBytes(bytes.length);
  const unpack = async (length: number) => new Cursor(await budget.unpack(codec.decode, cursor.take(length)));
  const rows: Value[][] = [];

  async function readBlock(): Promise<void> {
    const count = readVInt(cursor);
    budget.spendRows(count);
    const keyLengths = await unpack(readVInt(cursor));
    const keys = await unpack(readVInt(cursor));
    const valueLengths = await unpack(readVInt(cursor));
    const values = await unpack(readVInt(cursor));
    for (let index = 0; index < count; index++) {
      rows.push([readField(key, keys, readVInt(keyLengths)), readField(value, values, readVInt(valueLengths))]);
    }
    if (keyLengths.remaining) throw new Damaged('a block holds more records than it says');
  }

  while (cursor.remaining) {
    const recordLength = cursor.int32BE();
    if (recordLength === SYNC_ESCAPE || inBlocks) {
      if (!cursor.take(SYNC_LENGTH).equals(sync)) throw new Damaged('a sync marker is wrong');
      if (inBlocks && cursor.remaining) await readBlock();
      continue;
    }
    budget.spendRows(1);
    const keyLength = cursor.int32BE();
    const first = readField(key, cursor, keyLength);
    const unpacked = codec === UNCOMPRESSED ? undefined : await unpack(recordLength - keyLength);
    rows.push([first, readField(value, unpacked ?? cursor, unpacked?.remaining ?? recordLength - keyLength)]);
  }
  return {
    columns: [
      { name: 'key', ...key },
      { name: 'value', ...value },
    ],
    rows,
  };
}

export const sequence: TableReader = { format: 'sequence', label: 'SequenceFile', magic: 'SEQ', read };
