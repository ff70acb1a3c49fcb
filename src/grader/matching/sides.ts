import { cellAt, type Column } from '../table.js';
import type { Rule } from '../values/rule.js';

/** One column on both sides of a comparison. */
export interface ColumnPair {
  rule: Rule;
  expected: Column;
  actual: Column;
}

/** Row numbers on each side that can match only each other. */
export interface Group {
  expected: number[];
  actual: number[];
}

export const UNMATCHED = -1;

export function rowsMatch(columns: ColumnPair[], expectedRow: number, actualRow: number): boolean {
  for (const { rule, expected, actual } of columns) {
    if (!rule.matches(cellAt(expected, expectedRow), cellAt(actual, actualRow))) return false;
  }
  return true;
}
