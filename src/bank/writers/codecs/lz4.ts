import { build, type Bytes } from '../bytes.js';

const SHORTEST_MATCH = 4;
const FARTHEST_MATCH = 0xffff;

// Java's decoder holds a block to both of these rules about its end, and the encoders on npm break the first.
const LAST_MATCH_START = 12;
const LAST_LITERALS = 5;

function appendLength(output: Bytes, length: number): void {
  for (let left = length - 15; left >= 0; left -= 255) output.appendUint8(Math.min(left, 255));
}

function appendLiterals(output: Bytes, literals: Uint8Array, extraMatch: number): void {
  output.appendUint8((Math.min(literals.length, 15) << 4) | Math.min(extraMatch, 15));
  appendLength(output, literals.length);
  output.appendBytes(literals);
}

/** One LZ4 block, taking the first match it finds. */
export function lz4(input: Uint8Array): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const lastSeen = new Int32Array(1 << 16).fill(-1);
  return build((output) => {
    let written = 0;
    for (let at = 0; at < input.length - LAST_MATCH_START;) {
      const hash = Math.imul(view.getInt32(at), 0x9e3779b1) >>> 16;
      const from = lastSeen[hash]!;
      lastSeen[hash] = at;
      if (from < 0 || at - from > FARTHEST_MATCH || view.getInt32(from) !== view.getInt32(at)) {
        at++;
        continue;
      }
      let length = SHORTEST_MATCH;
      while (at + length < input.length - LAST_LITERALS && input[from + length] === input[at + length]) length++;
      appendLiterals(output, input.subarray(written, at), length - SHORTEST_MATCH);
      output.appendUint8((at - from) & 255);
      output.appendUint8((at - from) >> 8);
      appendLength(output, length - SHORTEST_MATCH);
      written = at += length;
    }
    appendLiterals(output, input.subarray(written), 0);
  });
}
