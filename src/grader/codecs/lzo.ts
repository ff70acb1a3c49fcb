import { Cursor } from './cursor.js';
import { Output } from './output.js';

const FAR = 0x4000;

/** A length field of zero is continued: each zero byte adds 255, and the first other byte ends it. */
function readLength(cursor: Cursor, instruction: number, mask: number): number {
  if (instruction & mask) return instruction & mask;
  let length = mask;
  let byte: number;
  while ((byte = cursor.byte()) === 0) length += 255;
  return length + byte;
}

/** One LZO1X block with no framing. The decoders on npm need a native build or a bundler. */
export function lzo(input: Buffer, limit: number): Buffer {
  const cursor = new Cursor(input);
  const output = new Output(limit);
  // An instruction below 16 means three different things, by how many literals came just before it.
  let literals = (input[0] ?? 0) > 17 ? cursor.byte() - 17 : 0;
  for (;;) {
    output.write(input, cursor.skip(literals), literals);
    const instruction = cursor.byte();
    let trailer = instruction;
    if (instruction >= 64) {
      output.repeat((cursor.byte() << 3) + ((instruction >> 2) & 7) + 1, (instruction >> 5) + 1);
    } else if (instruction >= 32) {
      const length = readLength(cursor, instruction, 31) + 2;
      trailer = cursor.uintLE(2);
      output.repeat((trailer >> 2) + 1, length);
    } else if (instruction >= 16) {
      const length = readLength(cursor, instruction, 7) + 2;
      trailer = cursor.uintLE(2);
      const beyond = ((instruction & 8) << 11) + (trailer >> 2);
      if (beyond === 0) return output.bytes;
      output.repeat(FAR + beyond, length);
    } else if (literals > 0) {
      const distance = (cursor.byte() << 2) + (instruction >> 2) + 1;
      if (literals < 4) output.repeat(distance, 2);
      else output.repeat(distance + 2048, 3);
    } else {
      literals = readLength(cursor, instruction, 15) + 3;
      continue;
    }
    literals = trailer & 3;
  }
}
