import type { Encoding, SchemaElement } from 'hyparquet';
import { deltaBinaryUnpack, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type { Cursor } from '../../codecs/cursor.js';
import { cutShort, Damaged } from '../../codecs/errors.js';
import type { Budget } from '../budget.js';
import type { Physical } from './types.js';

type LibraryReader = Parameters<typeof readPlain>[0];

/** The library reads through the view's whole buffer in places, so it gets one that ends where the bytes do. */
function libraryReader(bytes: Uint8Array): LibraryReader {
  return { view: new DataView(new Uint8Array(bytes).buffer), offset: 0 };
}

/** Runs and bit-packed groups, for levels and dictionary indexes. The library's version trusts each run's length. */
export function readHybrid(cursor: Cursor, width: number, count: number): Uint32Array {
  if (width > 32) throw new Damaged('a page is damaged');
  const values = new Uint32Array(count);
  const { bytes } = cursor;
  for (let filled = 0; filled < count;) {
    const header = Number(cursor.varint());
    const length = Math.floor(header / 2);
    if (header % 2 === 0) {
      values.fill(cursor.uintLE(Math.ceil(width / 8)), filled, filled + length);
      filled += length;
      continue;
    }
    const wanted = Math.min(8 * length, count - filled);
    const start = cursor.skip(Math.ceil((wanted * width) / 8));
    for (let index = 0, bit = 0; index < wanted; index++) {
      let value = 0;
      for (let got = 0; got < width;) {
        const taken = Math.min(8 - (bit & 7), width - got);
        value |= ((bytes[start + (bit >>> 3)]! >> (bit & 7)) & ((1 << taken) - 1)) << got;
        got += taken;
        bit += taken;
      }
      values[filled++] = value;
    }
  }
  return values;
}

/** Each value keeps a prefix of the one before, so a small page can stand for a great many bytes. */
function readPrefixed(reader: LibraryReader, count: number, budget: Budget): Uint8Array[] {
  const prefixes = new Int32Array(count);
  deltaBinaryUnpack(reader, count, prefixes);
  const suffixes = new Array<Uint8Array>(count);
  deltaLengthByteArray(reader, count, suffixes);
  let previous = Buffer.alloc(0);
  return suffixes.map((suffix, index) => {
    budget.spendBytes(prefixes[index]!);
    return (previous = Buffer.concat([previous.subarray(0, prefixes[index]), suffix]));
  });
}

export function readValues(
  cursor: Cursor,
  encoding: Encoding,
  count: number,
  { type, type_length: length }: SchemaElement,
  budget: Budget,
): ArrayLike<Physical> {
  if (count === 0) return [];
  if (encoding === 'RLE') {
    cursor.skip(4);
    return readHybrid(cursor, 1, count);
  }
  const reader = libraryReader(cursor.take(cursor.remaining));
  const isFixedWidth = encoding === 'PLAIN' || encoding === 'BYTE_STREAM_SPLIT';
  if (isFixedWidth && count * (type === 'BOOLEAN' ? 1 / 8 : length || 1) > reader.view.byteLength) throw cutShort();
  switch (encoding) {
    case 'PLAIN':
      // The library's own INT96 loses the day when the nanoseconds are negative.
      if (type === 'INT96') return readPlain(reader, 'FIXED_LEN_BYTE_ARRAY', count, 12) as Uint8Array[];
      return readPlain(reader, type!, count, length) as ArrayLike<Physical>;
    case 'BYTE_STREAM_SPLIT':
      return byteStreamSplit(reader, count, type!, length) as ArrayLike<Physical>;
    case 'DELTA_BINARY_PACKED': {
      const values = type === 'INT32' ? new Int32Array(count) : new BigInt64Array(count);
      deltaBinaryUnpack(reader, count, values);
      return values;
    }
    case 'DELTA_LENGTH_BYTE_ARRAY': {
      const values = new Array<Uint8Array>(count);
      deltaLengthByteArray(reader, count, values);
      return values;
    }
    case 'DELTA_BYTE_ARRAY':
      return readPrefixed(reader, count, budget);
    default:
      throw new Damaged('a page uses an encoding that Spark does not write');
  }
}
