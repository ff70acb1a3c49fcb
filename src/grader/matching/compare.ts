import { type Column, findCell, type Table, tableOf } from '../table.js';
import type { OutputRequirement, Row } from '../types.js';
import { type Answer, answerOf, readTable } from '../values/answer.js';
import { isRounded } from '../values/numerals.js';
import { isPerfect, type Matching, matchRows } from './match-rows.js';
import type { ColumnPair } from './sides.js';

/** Rows with the answer's columns, read by its rules. A column that was not written is left out. */
export interface Written {
  length: number;
  columns: (Column | undefined)[];
}

/** `against` stands in for the answer's own rows, as a pitfall's rows do. */
export function compare(answer: Answer, written: Written, against: Table = answer): Matching {
  const pairs = answer.fields.flatMap(({ rule }, index): ColumnPair[] => {
    const actual = written.columns[index];
    return actual ? [{ rule, expected: against.columns[index] ?? [], actual }] : [];
  });
  return matchRows(pairs, against.length, written.length);
}

export function firstUnrounded(answer: Answer, written: Written): { column: number; row: number } | undefined {
  for (const [column, { decimals }] of answer.fields.entries()) {
    if (decimals === undefined) continue;
    const row = findCell(
      written.columns[column] ?? [],
      (cell) => typeof cell === 'number' && !isRounded(cell, decimals),
    );
    if (row >= 0) return { column, row };
  }
  return undefined;
}

/** Whether someone who wrote the rows `b` would pass the records check against the rows `a`. */
export function sameRows(requirement: OutputRequirement, a: Row[], b: Row[]): boolean {
  if (a.length !== b.length) return false;
  const width = requirement.columns.length;
  const answer = answerOf(requirement, tableOf(a, width), requirement.format);
  const other = readTable(answer, tableOf(b, width));
  // Expected rows may be left unrounded, and the rows that are compared with them then are too.
  if (firstUnrounded(answer, other) && !firstUnrounded(answer, answer)) return false;
  return isPerfect(compare(answer, other));
}
