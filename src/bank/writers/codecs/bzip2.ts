// A plain bzip2 encoder with one Huffman table a block. The encoders on npm are under the GPL or need a native build.
import { build, inSlices } from '../bytes.js';

/** The first step may grow a block by a quarter, and level 1 allows 100,000 bytes. */
const BLOCK = 79_000;
const LONGEST_CODE = 17;
const SYMBOLS_A_SELECTOR = 50;

type BitWriter = (width: number, value: number) => void;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

const blockChecksum = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ byte]!, -1);

/** Four equal bytes are followed by a count of how many more there were. */
function shortenRuns(bytes: Uint8Array): number[] {
  const output: number[] = [];
  for (let at = 0, run: number; at < bytes.length; at += run) {
    for (run = 1; run < 255 && bytes[at + run] === bytes[at];) run++;
    for (let copy = 0; copy < Math.min(run, 4); copy++) output.push(bytes[at]!);
    if (run >= 4) output.push(run - 4);
  }
  return output;
}

/** A counting sort, which keeps starts of equal rank in their order. */
function sortByRank(starts: Int32Array, ranks: Int32Array): Int32Array {
  const places = new Int32Array(starts.length + 257);
  for (let at = 0; at < ranks.length; at++) places[ranks[at]! + 1]!++;
  for (let rank = 1; rank < places.length; rank++) places[rank]! += places[rank - 1]!;
  const sorted = new Int32Array(starts.length);
  for (let index = 0; index < starts.length; index++) sorted[places[ranks[starts[index]!]!]!++] = starts[index]!;
  return sorted;
}

/** The starts of all rotations, sorted. Each round ranks a prefix twice as long, by the ranks of its halves. */
function sortRotations(bytes: number[]): Int32Array {
  const { length } = bytes;
  let ranks = Int32Array.from(bytes);
  let starts = sortByRank(Int32Array.from(bytes.keys()), ranks);
  for (let span = 1, rank = 0; span < length && rank < length - 1; span *= 2) {
    for (let index = 0; index < length; index++) starts[index] = (starts[index]! - span + length) % length;
    starts = sortByRank(starts, ranks);
    const refined = new Int32Array(length);
    rank = 0;
    for (let index = 1; index < length; index++) {
      const own = starts[index]!;
      const before = starts[index - 1]!;
      if (ranks[own] !== ranks[before] || ranks[(own + span) % length] !== ranks[(before + span) % length]) rank++;
      refined[own] = rank;
    }
    ranks = refined;
  }
  return starts;
}

/** Move-to-front, with each run of zeros counted in the symbols 0 and 1. */
function toSymbols(bytes: Int32Array, alphabet: number[]): number[] {
  const recent = [...alphabet];
  const symbols: number[] = [];
  let zeros = 0;
  const endRun = (): void => {
    for (; zeros > 0; zeros = (zeros - 1) >> 1) symbols.push((zeros - 1) & 1);
  };
  for (const byte of bytes) {
    const place = recent.indexOf(byte);
    if (place === 0) {
      zeros++;
      continue;
    }
    endRun();
    symbols.push(place + 1);
    for (let index = place; index > 0; index--) recent[index] = recent[index - 1]!;
    recent[0] = byte;
  }
  endRun();
  return [...symbols, alphabet.length + 1];
}

function huffmanLengths(weights: number[]): number[] {
  const lengths = weights.map(() => 0);
  const trees = weights.map((weight, symbol) => ({ weight: weight + 1, symbols: [symbol] }));
  while (trees.length > 1) {
    trees.sort((left, right) => right.weight - left.weight);
    const [first, second] = [trees.pop()!, trees.pop()!];
    const symbols = [...first.symbols, ...second.symbols];
    for (const symbol of symbols) lengths[symbol]!++;
    trees.push({ weight: first.weight + second.weight, symbols });
  }
  return Math.max(...lengths) <= LONGEST_CODE ? lengths : huffmanLengths(weights.map((weight) => weight >> 1));
}

function writeSymbols(write: BitWriter, symbols: number[], alphabetSize: number): void {
  const weights = new Array<number>(alphabetSize).fill(0);
  for (const symbol of symbols) weights[symbol]!++;
  const lengths = huffmanLengths(weights);
  const codes: number[] = [];
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
    for (const [symbol, own] of lengths.entries()) if (own === length) codes[symbol] = code++;
  }
  // The format demands two tables, so the same one is written twice and the first is always selected.
  const selectors = Math.ceil(symbols.length / SYMBOLS_A_SELECTOR);
  write(3, 2);
  write(15, selectors);
  for (let selector = 0; selector < selectors; selector++) write(1, 0);
  for (let table = 0; table < 2; table++) {
    let current = lengths[0]!;
    write(5, current);
    for (const length of lengths) {
      for (; current !== length; current += Math.sign(length - current)) write(2, current < length ? 2 : 3);
      write(1, 0);
    }
  }
  for (const symbol of symbols) write(lengths[symbol]!, codes[symbol]!);
}

function writeBlock(write: BitWriter, block: Uint8Array): void {
  const bytes = shortenRuns(block);
  const starts = sortRotations(bytes);
  const alphabet = [...new Set(bytes)].sort((left, right) => left - right);
  // No randomisation, then the row of the original, then a map of the bytes in use with all sixteen rows present.
  write(1, 0);
  write(24, starts.indexOf(0));
  write(16, 0xffff);
  for (let byte = 0; byte < 256; byte++) write(1, Number(alphabet.includes(byte)));
  const lastColumn = starts.map((start) => bytes.at(start - 1)!);
  writeSymbols(write, toSymbols(lastColumn, alphabet), alphabet.length + 2);
}

export function bzip2(input: Uint8Array): Uint8Array {
  return build((output) => {
    let [pending, pendingBits] = [0, 0];
    const write: BitWriter = (width, value) => {
      pending = (pending << width) | value;
      for (pendingBits += width; pendingBits >= 8; pendingBits -= 8)
        output.appendUint8((pending >> (pendingBits - 8)) & 255);
    };
    const writeMark = (hex: string, checksum: number): void => {
      for (const byte of Buffer.from(hex + (checksum >>> 0).toString(16).padStart(8, '0'), 'hex')) write(8, byte);
    };
    output.appendBytes(Buffer.from('BZh1'));
    let streamChecksum = 0;
    for (const block of inSlices(input, BLOCK)) {
      const checksum = blockChecksum(block);
      streamChecksum = ((streamChecksum << 1) | (streamChecksum >>> 31)) ^ checksum;
      writeMark('314159265359', checksum);
      writeBlock(write, block);
    }
    writeMark('177245385090', streamChecksum);
    write(7, 0);
  });
}
