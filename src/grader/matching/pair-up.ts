import { cellAt, type Column, indexes, lowerBound } from '../table.js';
import type { Cell } from '../types.js';
import { compareText } from '../values/rule.js';
import { type ColumnPair, type Group, rowsMatch, UNMATCHED } from './sides.js';

/** Where a row lies along a column of approximate numbers. Whatever is not a finite number lies at zero. */
export function positionOf(column: Column, row: number): number {
  const cell = cellAt(column, row);
  return Number.isFinite(cell) ? (cell as number) : 0;
}

interface Sortable {
  row: number;
  key: Cell[];
}

function compareKeys({ key: left }: Sortable, { key: right }: Sortable): number {
  for (let at = 0; at < left.length; at++) {
    const [a, b] = [left[at] as Cell, right[at] as Cell];
    const order = typeof a === 'number' && typeof b === 'number' ? a - b || 0 : compareText(a, b);
    if (order) return order;
  }
  return 0;
}

/** Sorts a number as the nearest expected one, so that noise in one column does not scramble the order of the next. */
function sortKey(column: ColumnPair, group: Group): (side: keyof Group, row: number) => Cell {
  if (!column.rule.reach) return (side, row) => cellAt(column[side], row);
  const sorted = Float64Array.from(group.expected, (row) => positionOf(column.expected, row)).sort();
  return (side, row) => {
    const value = positionOf(column[side], row);
    const at = lowerBound(sorted, value);
    const [below = -Infinity, above = Infinity] = [sorted[at - 1], sorted[at]];
    return value - below < above - value ? below : above;
  };
}

/**
 * Pairs as many rows of a group as can be paired. Nearness is not transitive, so taking the first fit can use up the
 * only partner of a later row. Walking both sides in sorted order settles nearly everything, and augmenting paths,
 * as in any bipartite matching, settle the rest.
 */
export function pairUp(columns: ColumnPair[], group: Group, axis: ColumnPair | undefined, partners: Int32Array): void {
  const sortColumns = axis ? [axis, ...columns.filter((column) => column !== axis)] : columns;
  const keys = sortColumns.map((column) => sortKey(column, group));
  const sorted = (side: keyof Group): Sortable[] =>
    group[side].map((row) => ({ row, key: keys.map((key) => key(side, row)) })).sort(compareKeys);
  const [places, actual] = [sorted('expected'), sorted('actual')];
  const expected = places.map(({ row }) => row);

  // Along one axis the first fit is the best. With more, taking a neighbour's place would shift every later row.
  const isLinear = columns.filter(({ rule }) => rule.reach).length < 2;
  // For each place in `expected`, the actual row that holds it.
  const holders = new Int32Array(expected.length).fill(UNMATCHED);
  const waiting: number[] = [];
  let place = 0;
  for (const candidate of actual) {
    const fits = (): boolean =>
      (isLinear || compareKeys(places[place] as Sortable, candidate) === 0) &&
      rowsMatch(columns, expected[place] as number, candidate.row);
    while (place < places.length && !fits() && compareKeys(places[place] as Sortable, candidate) < 0) place++;
    if (place < places.length && fits()) holders[place++] = candidate.row;
    else waiting.push(candidate.row);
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
