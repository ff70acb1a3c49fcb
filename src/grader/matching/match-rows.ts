import { indexes, lowerBound } from '../table.js';
import type { Cell } from '../types.js';
import { bucketRows } from './buckets.js';
import { pairUp, positionOf } from './pair-up.js';
import { type ColumnPair, type Group, rowsMatch, UNMATCHED } from './sides.js';

export interface Matching {
  /** For each actual row, the expected row that it stands for, or `UNMATCHED`. */
  partners: Int32Array;
  missing: number[];
  extra: number[];
}

export const isPerfect = ({ missing, extra }: Matching): boolean => missing.length === 0 && extra.length === 0;

/** Cuts a group wherever its expected values leave a gap along `axis` that no match can cross. */
function splitAtGaps({ expected, actual }: Group, axis: ColumnPair): Group[] {
  const sorted = Float64Array.from(expected, (row) => positionOf(axis.expected, row)).sort();
  const reach = (value: number): number => axis.rule.reach?.(value) ?? 0;
  const cuts: number[] = [];
  sorted.forEach((value, index) => {
    const end = value + reach(value);
    const next = sorted[index + 1];
    if (next !== undefined && end < next - reach(next)) cuts.push(end);
  });
  const groups = indexes(cuts.length + 1).map((): Group => ({ expected: [], actual: [] }));
  for (const row of expected) groups[lowerBound(cuts, positionOf(axis.expected, row))]?.expected.push(row);
  for (const row of actual) groups[lowerBound(cuts, positionOf(axis.actual, row))]?.actual.push(row);
  return groups;
}

/** The column along which the group is spread the thinnest, so that each row has the fewest neighbours. */
function widestAxis({ expected }: Group, axes: ColumnPair[]): ColumnPair | undefined {
  if (axes.length < 2) return axes[0];
  const spreads = axes.map((axis) => {
    const steps = expected.map((row) => {
      const position = positionOf(axis.expected, row);
      return Math.round(position / (axis.rule.reach?.(position) || 1));
    });
    return new Set(steps).size;
  });
  return axes[spreads.indexOf(Math.max(...spreads))];
}

function listFrom(first: number, next: Int32Array): number[] {
  const rows = [];
  for (let row = first; row !== -1; row = next[row] as number) rows.push(row);
  return rows;
}

/** Rows that were alone in a bucket are paired unseen, and checked here a column at a time, which suits the cache. */
function dropMismatches({ rule, expected, actual }: ColumnPair, partners: Int32Array): void {
  for (let row = 0; row < partners.length; row++) {
    const partner = partners[row] as number;
    if (partner === UNMATCHED || expected[partner] === actual[row]) continue;
    if (!rule.matches(expected[partner] as Cell, actual[row] as Cell)) partners[row] = UNMATCHED;
  }
}

/** Compares two multisets of rows, leaving as few as possible without a partner. */
export function matchRows(columns: ColumnPair[], expectedCount: number, actualCount: number): Matching {
  const partners = new Int32Array(actualCount).fill(UNMATCHED);
  const axes = columns.filter(({ rule }) => rule.reach);

  const settle = (group: Group, depth: number): void => {
    const { expected, actual } = group;
    const pairs = actual.slice(0, expected.length);
    const axis = axes[depth];
    if (pairs.every((row, index) => rowsMatch(columns, expected[index] as number, row))) {
      pairs.forEach((row, index) => (partners[row] = expected[index] as number));
    } else if (axis) {
      for (const part of splitAtGaps(group, axis)) settle(part, depth + 1);
    } else {
      pairUp(columns, group, widestAxis(group, axes), partners);
    }
  };

  const { firstExpected, firstActual, nextExpected, nextActual } = bucketRows(columns, expectedCount, actualCount);
  for (let bucket = 0; bucket < expectedCount; bucket++) {
    const expected = firstExpected[bucket] as number;
    const actual = firstActual[bucket] as number;
    if (actual === -1) continue;
    if (nextExpected[expected] === -1 && nextActual[actual] === -1) partners[actual] = expected;
    else settle({ expected: listFrom(expected, nextExpected), actual: listFrom(actual, nextActual) }, 0);
  }
  for (const column of columns) dropMismatches(column, partners);

  const taken = new Uint8Array(expectedCount);
  const [missing, extra]: [number[], number[]] = [[], []];
  partners.forEach((partner, row) => (partner === UNMATCHED ? extra.push(row) : (taken[partner] = 1)));
  taken.forEach((isTaken, row) => isTaken || missing.push(row));
  return { partners, missing, extra };
}
