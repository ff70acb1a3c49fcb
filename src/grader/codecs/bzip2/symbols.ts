import { Damaged } from '../errors.js';
import type { Bits } from './bits.js';

const LONGEST_CODE = 20;
const SYMBOLS_A_SELECTOR = 50;

export const damaged = (): Damaged => new Damaged('its bzip2 data is damaged');

export function moveToFront(items: Uint8Array, place: number): number {
  const item = items[place];
  if (item === undefined) throw damaged();
  for (let at = place; at > 0; at--) items[at] = items[at - 1]!;
  return (items[0] = item);
}

/** Canonical Huffman codes: how many there are of each length, and their symbols from the shortest code on. */
interface Codes {
  counts: Uint16Array;
  symbols: number[];
}

/** Each length is given as steps up or down from the one before. */
function readCodes(bits: Bits, symbolCount: number): Codes {
  const counts = new Uint16Array(LONGEST_CODE + 1);
  const lengths: number[] = [];
  for (let length = bits.read(5); lengths.length < symbolCount;) {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > LONGEST_CODE) throw damaged();
    lengths.push(length);
    counts[length]!++;
  }
  return { counts, symbols: [...lengths.keys()].sort((a, b) => lengths[a]! - lengths[b]!) };
}

function readSymbol(bits: Bits, { counts, symbols }: Codes): number {
  // `rank` is the code's place among those of its length, once the shorter codes are taken away.
  for (let length = 1, rank = 0, shorter = 0; length <= LONGEST_CODE; length++) {
    const count = counts[length]!;
    rank = 2 * rank + bits.read(1);
    if (rank < count) return symbols[shorter + rank]!;
    rank -= count;
    shorter += count;
  }
  throw damaged();
}

/** Reads a block's tables of codes, and the selectors that change between them. Each call then gives one symbol. */
export function symbolReader(bits: Bits, symbolCount: number): () => number {
  const recent = Uint8Array.from({ length: bits.read(3) }, (_, table) => table);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let place = 0;
    while (bits.read(1)) place++;
    return moveToFront(recent, place);
  });
  const tables = Array.from(recent, () => readCodes(bits, symbolCount));
  let read = 0;
  return () => {
    const selector = selectors[Math.floor(read++ / SYMBOLS_A_SELECTOR)];
    if (selector === undefined) throw damaged();
    return readSymbol(bits, tables[selector]!);
  };
}
