import { crc32 } from 'node:zlib';
import { bzip2 } from '../../codecs/bzip2/index.js';
import { Cursor } from '../../codecs/cursor.js';
import { rawDeflate } from '../../codecs/deflate.js';
import { Damaged } from '../../codecs/errors.js';
import { snappy } from '../../codecs/snappy.js';
import { xz } from '../../codecs/xz.js';
import { zstd } from '../../codecs/zstd.js';
import { type Codec, type Reading, type Table, type TableReader, UNCOMPRESSED, type Value } from '../reader.js';
import { compileFields, readItems, readLength, readString } from './schema.js';

const MAGIC = 'Obj\x01';
const SYNC_LENGTH = 16;

function snappyWithChecksum(input: Buffer, limit: number): Buffer {
  const output = snappy(input.subarray(0, -4), limit);
  if (crc32(output) !== input.readUInt32BE(input.length - 4)) throw new Damaged('a block fails its checksum');
  return output;
}

const CODECS = new Map<string, Codec>([
  ['null', UNCOMPRESSED],
  ['snappy', { compression: 'snappy', decode: snappyWithChecksum }],
  ['deflate', { compression: 'deflate', decode: rawDeflate }],
  ['bzip2', { compression: 'bzip2', decode: bzip2 }],
  ['xz', { compression: 'xz', decode: xz }],
  ['zstandard', { compression: 'zstd', decode: zstd }],
]);

async function read(bytes: Buffer, reading: Reading): Promise<Table> {
  const { budget } = reading;
  const cursor = new Cursor(bytes, MAGIC.length);
  const metadata = new Map(readItems(cursor, budget, () => [readString(cursor), readString(cursor)] as const));
  const sync = cursor.take(SYNC_LENGTH);
  const codecName = metadata.get('avro.codec') ?? 'null';
  const codec = CODECS.get(codecName);
  if (!codec) throw new Damaged(`its codec, "${codecName.slice(0, 40)}", is not one of Avro's`);
  reading.compression = codec.compression;
  const columns = compileFields(metadata.get('avro.schema'), budget);

  const rows: Value[][] = [];
  while (cursor.remaining) {
    const count = readLength(cursor);
    const packed = cursor.take(readLength(cursor));
    if (!cursor.take(SYNC_LENGTH).equals(sync)) throw new Damaged('a sync marker is wrong');
    budget.spendRows(count);
    budget.spendValues(count * columns.length);
    const block = new Cursor(await budget.unpack(codec.decode, packed));
    for (let index = 0; index < count; index++) rows.push(columns.map((column) => column.read(block, 0)));
    if (block.remaining) throw new Damaged('a block holds more records than it says');
  }
  return { columns, rows };
}

export const avro: TableReader = { format: 'avro', label: 'Avro', magic: MAGIC, read };
