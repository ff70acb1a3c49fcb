import { Decompress } from 'fzstd';
import { Cursor } from './cursor.js';
import { Damaged } from './errors.js';
import { type Decoder, Output } from './output.js';

const MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const RUN_BLOCK = 1;

/** Zstandard's own default. The library would allocate whatever a frame asks for, up to 2 GiB. */
const LARGEST_WINDOW = 2 ** 27;

/** Moves past one frame, whose magic number has been read. */
function skipFrame(cursor: Cursor): void {
  const flags = cursor.byte();
  const singleSegment = (flags >> 5) & 1;
  const declaredWindow = singleSegment ? 0 : 2 ** (10 + (cursor.byte() >> 3));
  cursor.skip([0, 1, 2, 4][flags & 3]!);
  const contentSize = cursor
    .take([singleSegment, 2, 4, 8][flags >> 6]!)
    .reduceRight((sum, byte) => sum * 256 + byte, 0);
  if ((declaredWindow || contentSize) > LARGEST_WINDOW) throw new Damaged('its Zstandard window is over 128 MiB');
  for (let last = 0; !last;) {
    const header = cursor.uintLE(3);
    last = header & 1;
    cursor.skip(((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  if (flags & 4) cursor.skip(4);
}

export const startsWithSkippableFrame = (bytes: Buffer): boolean =>
  bytes.length >= 8 && bytes.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC;

export const zstd: Decoder = (input, limit) => {
  const cursor = new Cursor(input);
  const output = new Output(limit);
  while (cursor.remaining) {
    const start = cursor.offset;
    const magic = cursor.uintLE(4);
    if (magic >>> 4 === SKIPPABLE_MAGIC) {
      cursor.skip(cursor.uintLE(4));
      continue;
    }
    if (magic !== MAGIC) throw new Damaged('its data is not Zstandard');
    skipFrame(cursor);
    new Decompress((block) => output.write(block)).push(input.subarray(start, cursor.offset), true);
  }
  return output.bytes;
};
