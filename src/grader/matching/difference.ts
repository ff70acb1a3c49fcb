import { cellAt, indexes } from '../table.js';
import type { Cell, NearMatch, Row, RowDifference } from '../types.js';
import type { Answer } from '../values/answer.js';
import { roundTo } from '../values/numerals.js';
import { shortened } from '../words.js';
import type { Written } from './compare.js';
import type { Matching } from './match-rows.js';

const SAMPLES = 5;
/** How many missing rows get a search through every extra row. */
const SEARCHES = 12;
const LONGEST_CELL = 300;

export interface NearPair {
  expected: number;
  actual: number;
  differing: number[];
}

/** Missing rows that were probably written, but with a cell or two wrong. */
export function nearPairs(answer: Answer, written: Written, { missing, extra }: Matching): NearPair[] {
  const compared = indexes(answer.fields.length).filter((index) => written.columns[index]);
  const most = Math.floor(compared.length / 2);
  const differs = (column: number, expected: number, actual: number): boolean =>
    !answer.fields[column]?.rule.matches(
      cellAt(answer.columns[column], expected),
      cellAt(written.columns[column], actual),
    );
  // The same keys with another amount is a likelier slip than the same amount under other keys.
  const weights = answer.fields.map(({ rule }) => (rule.reach ? 1 : 1.1));

  const pairs: NearPair[] = [];
  const used = new Set<number>();
  for (const expected of missing.slice(0, SEARCHES)) {
    let best: number | undefined;
    let lowest = 1.1 * most + 0.01;
    for (const actual of extra) {
      let cost = 0;
      for (const column of compared) {
        if (differs(column, expected, actual)) cost += weights[column] as number;
        if (cost >= lowest) break;
      }
      if (cost < lowest && !used.has(actual)) [best, lowest] = [actual, cost];
      if (lowest <= 1) break;
    }
    if (best === undefined) continue;
    const actual = best;
    used.add(actual);
    pairs.push({ expected, actual, differing: compared.filter((column) => differs(column, expected, actual)) });
  }
  return pairs;
}

/** JSON has no NaN or infinity, and would turn them into null. */
function displayed(cell: Cell): Cell {
  if (typeof cell === 'string') return shortened(cell, LONGEST_CELL);
  return typeof cell === 'number' && !Number.isFinite(cell) ? String(cell) : cell;
}

export function describeDifference(
  answer: Answer,
  written: Written,
  matching: Matching,
  near: NearPair[],
): RowDifference {
  const expectedRow = (row: number): Row =>
    answer.fields.map(({ cells, decimals }) => {
      const cell = cellAt(cells, row);
      return displayed(typeof cell === 'number' && decimals !== undefined ? roundTo(cell, decimals) : cell);
    });
  const actualRow = (row: number): Row => written.columns.map((column) => displayed(cellAt(column, row)));
  const apartFrom = (side: 'expected' | 'actual', rows: number[]): number[] =>
    rows
      .slice(0, SEARCHES + SAMPLES)
      .filter((row) => !near.some((pair) => pair[side] === row))
      .slice(0, SAMPLES);
  // Rows beyond the searched ones probably have a near match too, and listing them as missing would mislead.
  const allNear = near.length === SEARCHES && matching.missing.length === matching.extra.length;
  return {
    columns: answer.fields.map(({ name }) => name),
    expectedCount: answer.length,
    actualCount: written.length,
    missingCount: matching.missing.length,
    extraCount: matching.extra.length,
    missing: allNear ? [] : apartFrom('expected', matching.missing).map(expectedRow),
    extra: allNear ? [] : apartFrom('actual', matching.extra).map(actualRow),
    near: near.slice(0, SAMPLES).map(({ expected, actual, differing }): NearMatch => ({
      expected: expectedRow(expected),
      actual: actualRow(actual),
      differing,
    })),
  };
}
