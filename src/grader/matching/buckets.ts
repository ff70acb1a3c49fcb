import type { Column } from '../table.js';
import type { Cell } from '../types.js';
import type { Rule } from '../values/rule.js';
import type { ColumnPair } from './sides.js';

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashCell(seed: number, cell: Cell): number {
  if (typeof cell === 'string') {
    let hash = seed;
    for (let at = 0; at < cell.length; at++) hash = Math.imul(hash ^ cell.charCodeAt(at), 0x01000193);
    return mix(hash, cell.length);
  }
  if (typeof cell !== 'number' || Number.isNaN(cell)) return mix(seed, cell ? 1 : 2);
  // Adding zero turns -0 into 0.
  double[0] = cell + 0;
  return mix(mix(seed, halves[1] as number), halves[0] as number);
}

function addColumn(hashes: Int32Array, rule: Rule, column: Column): void {
  for (let row = 0; row < hashes.length; row++) {
    hashes[row] = hashCell(hashes[row] as number, rule.key(column[row] as Cell));
  }
}

interface Buckets {
  /** The first row of each bucket, on each side, or -1. */
  firstExpected: Int32Array;
  firstActual: Int32Array;
  /** For each row, the next row of its bucket, or -1. */
  nextExpected: Int32Array;
  nextActual: Int32Array;
}

/**
 * Sorts rows into buckets by a hash of their keys, as linked lists in typed arrays: a `Map` with a string for each row
 * takes several times as long. Rows that share a hash by chance do no harm, since every pair is compared in full.
 */
export function bucketRows(columns: ColumnPair[], expectedCount: number, actualCount: number): Buckets {
  const [expectedHashes, actualHashes] = [new Int32Array(expectedCount), new Int32Array(actualCount)];
  for (const { rule, expected, actual } of columns) {
    addColumn(expectedHashes, rule, expected);
    addColumn(actualHashes, rule, actual);
  }

  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * expectedCount + 2))).fill(-1);
  const slotOf = (hash: number): number => {
    let slot = hash & (slots.length - 1);
    while (slots[slot] !== -1 && expectedHashes[slots[slot] as number] !== hash) slot = (slot + 1) & (slots.length - 1);
    return slot;
  };

  // A bucket is known by the number of its last expected row. Going backwards leaves each list in row order.
  const chain = (hashes: Int32Array, opensBuckets: boolean): [Int32Array, Int32Array] => {
    const [first, next] = [new Int32Array(expectedCount).fill(-1), new Int32Array(hashes.length).fill(-1)];
    for (let row = hashes.length - 1; row >= 0; row--) {
      const slot = slotOf(hashes[row] as number);
      if (opensBuckets && slots[slot] === -1) slots[slot] = row;
      const bucket = slots[slot] as number;
      if (bucket === -1) continue;
      next[row] = first[bucket] as number;
      first[bucket] = row;
    }
    return [first, next];
  };
  const [firstExpected, nextExpected] = chain(expectedHashes, true);
  const [firstActual, nextActual] = chain(actualHashes, false);
  return { firstExpected, firstActual, nextExpected, nextActual };
}
