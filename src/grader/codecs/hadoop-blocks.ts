import { Cursor } from './cursor.js';
import { Damaged } from './errors.js';
import { Output } from './output.js';

type BlockDecoder = (input: Buffer, limit: number) => Buffer;

/**
 * Hadoop's own framing for Snappy and LZ4, which the usual tools do not read. Each block is its unpacked size,
 * then as many chunks as it takes to reach that size, each after its packed size.
 */
export function inHadoopBlocks(decode: BlockDecoder): BlockDecoder {
  return (input, limit) => {
    const cursor = new Cursor(input);
    const output = new Output(limit);
    while (cursor.remaining) {
      const end = output.length + cursor.int32BE();
      while (output.length < end) output.write(decode(cursor.take(cursor.int32BE()), limit - output.length));
      if (output.length !== end) throw new Damaged('a block does not unpack to its stated size');
    }
    return output.bytes;
  };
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
    const size = cursor.int32BE();
    return decode(cursor.take(cursor.int32BE()), size).length > 0;
  } catch {
    return false;
  }
}
