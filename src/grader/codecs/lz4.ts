import { Cursor } from './cursor.js';
import { Output } from './output.js';

const SHORTEST_MATCH = 4;

function readLength(cursor: Cursor, nibble: number): number {
  let length = nibble;
  for (let more = nibble === 15; more;) {
    const byte = cursor.byte();
    length += byte;
    more = byte === 255;
  }
  return length;
}

/** One LZ4 block with no framing. The decoders on npm check no bounds, and fill a damaged block with zeros. */
export function lz4(input: Buffer, limit: number): Buffer {
  const cursor = new Cursor(input);
  const output = new Output(limit);
  for (;;) {
    const token = cursor.byte();
    const literals = readLength(cursor, token >> 4);
    output.write(input, cursor.skip(literals), literals);
    if (!cursor.remaining) return output.bytes;
    const distance = cursor.byte() | (cursor.byte() << 8);
    output.repeat(distance, readLength(cursor, token & 15) + SHORTEST_MATCH);
  }
}
