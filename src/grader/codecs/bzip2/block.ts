import type { Output } from '../output.js';
import type { Bits } from './bits.js';
import { undoRandomising } from './randomised.js';
import { damaged, moveToFront, symbolReader } from './symbols.js';

/** The byte values in use: a bit for each row of sixteen, then the bits of the rows that have any. */
function readAlphabet(bits: Bits): Uint8Array {
  const readPlaces = (): number[] => [...Array(16).keys()].filter(() => bits.read(1));
  return Uint8Array.from(readPlaces().flatMap((row) => readPlaces().map((column) => 16 * row + column)));
}

/** Undoes move-to-front. The symbols 0 and 1 are the digits of a count of repeats, and the highest ends the block. */
function readLastColumn(bits: Bits, largest: number): Uint8Array {
  const recent = readAlphabet(bits);
  if (!recent.length) throw damaged();
  const end = recent.length + 1;
  const next = symbolReader(bits, end + 1);
  const column = Buffer.allocUnsafe(largest);
  let length = 0;
  for (let symbol = next(), weight = 1; symbol !== end; symbol = next()) {
    const isRepeat = symbol < 2;
    const byte = isRepeat ? recent[0]! : moveToFront(recent, symbol - 1);
    const stop = length + (isRepeat ? weight * (symbol + 1) : 1);
    if (stop > largest) throw damaged();
    while (length < stop) column[length++] = byte;
    weight = isRepeat ? 2 * weight : 1;
  }
  return column.subarray(0, length);
}

/** Undoes the Burrows-Wheeler transform. Of the block's sorted rotations, the one at `origin` is the block itself. */
function unsort(lastColumn: Uint8Array, origin: number): Uint8Array {
  const { length } = lastColumn;
  if (origin >= length) throw damaged();
  const starts = new Int32Array(257);
  for (let row = 0; row < length; row++) starts[lastColumn[row]! + 1]!++;
  for (let byte = 1; byte < 256; byte++) starts[byte]! += starts[byte - 1]!;
  // One word holds both the next row and its byte, which halves the misses of the cache.
  const links = new Int32Array(length);
  for (let row = 0; row < length; row++) links[starts[lastColumn[row]!]!++] = (row << 8) | lastColumn[row]!;
  const block = new Uint8Array(length);
  for (let at = 0, link = origin << 8; at < length; at++) block[at] = link = links[link >> 8]!;
  return block;
}

/** Four equal bytes are followed by a count of how many more there were. */
function expandRuns(block: Uint8Array, output: Output): void {
  let start = 0;
  for (let at = 0, run = 0; at < block.length; at++) {
    if (run < 4) {
      run = run > 0 && block[at] === block[at - 1] ? run + 1 : 1;
      continue;
    }
    output.write(block, start, at - start);
    output.repeat(1, block[at]!);
    [start, run] = [at + 1, 0];
  }
  output.write(block, start, block.length - start);
}

/** Unpacks the block whose mark and checksum have been read. */
export function readBlock(bits: Bits, largest: number, output: Output): void {
  const isRandomised = bits.read(1);
  const origin = bits.read(24);
  const block = unsort(readLastColumn(bits, largest), origin);
  if (isRandomised) undoRandomising(block);
  expandRuns(block, output);
}
