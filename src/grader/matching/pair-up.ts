import { cellAt, type Column, indexes, lowerBound } from '../table.js';
import type { Cell } from '../types.js';
import { compareText } from '../values/rule.js';
import { type ColumnPair, type Group, rowsMatch, UNMATCHED } from './sides.js';

/** Where a row lies along a column of approximate numbers. Whatever is not a finite number lies at zero. */
export function positionOf(column: Column, row: number): number {
  const cell = cellAt(column, row);
  return Number.isFinite(cell) ? (cell as number) : 0;
}

const compareCells = (a: Cell, b: Cell): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b || 0 : compareText(a, b);

/**
 * Pairs as many rows of a group as can be paired. Nearness is not transitive, so taking the first fit can use up the
 * only partner of a later row. Walking both sides in sorted order settles nearly everything, and augmenting paths,
 * as in any bipartite matching, settle the rest.
 */
export function pairUp(columns: ColumnPair[], group: Group, axis: ColumnPair | undefined, partners: Int32Array): void {
  const sortColumns = axis ? [axis, ...columns.filter((column) => column !== axis)] : columns;
  const compareRows = (side: keyof Group, row: number, otherSide: keyof Group, other: number): number => {
    const along = axis ? positionOf(axis[side], row) - positionOf(axis[otherSide], other) : 0;
    if (along) return along;
    for (const column of sortColumns) {
      const order = compareCells(cellAt(column[side], row), cellAt(column[otherSide], other));
      if (order) return order;
    }
    return 0;
  };
  const expected = group.expected.toSorted((a, b) => compareRows('expected', a, 'expected', b));
  const actual = group.actual.toSorted((a, b) => compareRows('actual', a, 'actual', b));

  // For each place in `expected`, the actual row that holds it.
  const holders = new Int32Array(expected.length).fill(UNMATCHED);
  const waiting: number[] = [];
  let place = 0;
  for (const row of actual) {
    const fits = (): boolean => rowsMatch(columns, expected[place] as number, row);
    while (
      place < expected.length &&
      !fits() &&
      compareRows('expected', expected[place] as number, 'actual', row) < 0
    ) {
      place++;
    }
    if (place < expected.length && fits()) holders[place++] = row;
    else waiting.push(row);
  }

  if (waiting.length > 0) augment({ columns, axis, expected, holders }, waiting, actual.length - waiting.length);
  holders.forEach((row, held) => {
    if (row !== UNMATCHED) partners[row] = expected[held] as number;
  });
}

interface Pairing {
  columns: ColumnPair[];
  axis: ColumnPair | undefined;
  expected: number[];
  holders: Int32Array;
}

/** A row that wants a place, the place it would leave, and the row that would move in there. */
interface Move {
  row: number;
  from?: { place: number; taker: Move };
}

function augment({ columns, axis, expected, holders }: Pairing, waiting: number[], paired: number): void {
  const positions = expected.map((row) => (axis ? positionOf(axis.expected, row) : 0));
  // Each place points at itself until a search reaches it, and from then on past itself, so it is not looked at again.
  const onward = Int32Array.from(indexes(expected.length + 1));
  const reached: number[] = [];
  const firstUnreached = (start: number): number => {
    let place = start;
    while (onward[place] !== place) place = onward[place] = onward[onward[place] as number] as number;
    return place;
  };

  const findPlace = (newcomer: number): boolean => {
    const moves: Move[] = [{ row: newcomer }];
    for (const move of moves) {
      const position = axis ? positionOf(axis.actual, move.row) : 0;
      const reach = axis?.rule.reach?.(position) ?? 0;
      let place = firstUnreached(lowerBound(positions, position - reach));
      for (; (positions[place] ?? Infinity) <= position + reach; place = firstUnreached(place + 1)) {
        if (!rowsMatch(columns, expected[place] as number, move.row)) continue;
        if (holders[place] === UNMATCHED) {
          for (let step: Move['from'] = { place, taker: move }; step; step = step.taker.from) {
            holders[step.place] = step.taker.row;
          }
          return true;
        }
        onward[place] = place + 1;
        reached.push(place);
        moves.push({ row: holders[place] as number, from: { place, taker: move } });
      }
    }
    return false;
  };

  let free = expected.length - paired;
  let refused: number | undefined;
  const isTwin = (a: number, b: number): boolean =>
    columns.every(({ actual }) => cellAt(actual, a) === cellAt(actual, b));
  for (const row of waiting) {
    if (free === 0) return;
    if (refused !== undefined && isTwin(refused, row)) continue;
    // What a failed search reached leads to no free place, so the marks stay until a search succeeds.
    if (findPlace(row)) {
      free--;
      for (const place of reached.splice(0)) onward[place] = place;
    } else {
      refused = row;
    }
  }
}
