import { Cursor } from './cursor.js';
import { Damaged } from './errors.js';
import { Output } from './output.js';

type BlockDecoder = (input: Buffer, limit: number) => Buffer;

/**
 * Hadoop's own framing for Snappy and LZ4, which the usual tools do not read. Each block is its unpacked size,
 * then as many chunks as it takes to reach that size, each after its packed size. An empty stream is a size of 0.
 */
function readBlocks(input: Buffer, decode: BlockDecoder, limit: number): { bytes: Buffer; firstEmpty?: number } {
  const cursor = new Cursor(input);
  const output = new Output(limit);
  let firstEmpty: number | undefined;
  while (cursor.remaining) {
    const end = output.length + cursor.int32BE();
    if (end === output.length) firstEmpty ??= end;
    while (output.length < end) output.write(decode(cursor.take(cursor.int32BE()), limit - output.length));
    if (output.length !== end) throw new Damaged('a block does not unpack to its stated size');
  }
  return { bytes: output.bytes, firstEmpty };
}

export function inHadoopBlocks(decode: BlockDecoder): BlockDecoder {
  return (input, limit) => readBlocks(input, decode, limit).bytes;
}

/** For a file that has been read whole, and so is within the limits. */
export function hasDataAfterEmptyStream(input: Buffer, decode: BlockDecoder): boolean {
  if (!input.includes(Buffer.alloc(4))) return false;
  const { bytes, firstEmpty = Infinity } = readBlocks(input, decode, Infinity);
  return firstEmpty < bytes.length;
}

/** Both sizes start with zeros, which no text does unless it is UTF-16. */
export function hasHadoopBlocks(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 8);
  return bytes.length >= 4 && bytes[0]! < 8 && !bytes[4] && !/^(\0[\t-\xff])+$/.test(head);
}

/** The framing does not name its codec, so the first chunk is tried. */
export function firstChunkFits(bytes: Buffer, decode: BlockDecoder): boolean {
  try {
    const cursor = new Cursor(bytes);
    let size = 0;
    while (size === 0) size = cursor.int32BE();
    return decode(cursor.take(cursor.int32BE()), size).length > 0;
  } catch {
    return false;
  }
}
