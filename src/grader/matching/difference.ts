import { cellAt } from '../table.js';
import type { Cell, NearMatch, Row, RowDifference } from '../types.js';
import type { Answer } from '../values/answer.js';
import { roundTo } from '../values/numerals.js';
import { shortened } from '../words.js';
import type { Written } from './compare.js';
import type { Matching } from './match-rows.js';
import type { Nearness } from './near-rows.js';

const SAMPLES = 5;
const LONGEST_CELL = 300;

/** JSON has no NaN or infinity, and would turn them into null. */
function displayed(cell: Cell): Cell {
  if (typeof cell === 'string') return shortened(cell, LONGEST_CELL);
  return typeof cell === 'number' && !Number.isFinite(cell) ? String(cell) : cell;
}

export function describeDifference(
  answer: Answer,
  written: Written,
  matching: Matching,
  { pairs, missing, extra }: Nearness,
): RowDifference {
  const expectedRow = (row: number): Row =>
    answer.fields.map(({ cells, decimals }) => {
      const cell = cellAt(cells, row);
      return displayed(typeof cell === 'number' && decimals !== undefined ? roundTo(cell, decimals) : cell);
    });
  const actualRow = (row: number): Row => written.columns.map((column) => displayed(cellAt(column, row)));
  return {
    columns: answer.fields.map(({ name }) => name),
    expectedCount: answer.length,
    actualCount: written.length,
    missingCount: matching.missing.length,
    extraCount: matching.extra.length,
    missing: missing.slice(0, SAMPLES).map(expectedRow),
    extra: extra.slice(0, SAMPLES).map(actualRow),
    near: pairs.slice(0, SAMPLES).map(({ expected, actual, differing }): NearMatch => ({
      expected: expectedRow(expected),
      actual: actualRow(actual),
      differing,
    })),
  };
}
