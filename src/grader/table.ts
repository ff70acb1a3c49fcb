import type { Cell, Row } from './types.js';

export type Column = ArrayLike<Cell>;

/** Rows kept column by column: a million rows are then a few arrays to the garbage collector, not a million. */
export interface Table {
  length: number;
  columns: Column[];
}

export const cellAt = (column: Column | undefined, row: number): Cell => column?.[row] ?? null;

export const indexes = (length: number): number[] => new Array<number>(length).fill(0).map((_, index) => index);

/** A column of numbers becomes a typed array: one block of memory, to the garbage collector and between threads. */
function columnOf(length: number, cellOf: (row: number) => Cell): Column {
  const numbers = new Float64Array(length);
  let row = 0;
  for (let cell; row < length && typeof (cell = cellOf(row)) === 'number'; row++) numbers[row] = cell;
  if (row === length) return numbers;
  const cells: Cell[] = Array.from(numbers.subarray(0, row));
  for (; row < length; row++) cells.push(cellOf(row));
  return cells;
}

export const mapColumn = (column: Column, change: (cell: Cell) => Cell): Column =>
  columnOf(column.length, (row) => change(column[row] as Cell));

export function findCell(column: Column, test: (cell: Cell) => boolean): number {
  for (let row = 0; row < column.length; row++) if (test(cellAt(column, row))) return row;
  return -1;
}

export const someCell = (column: Column, test: (cell: Cell) => boolean): boolean => findCell(column, test) >= 0;

/** Up to `size` items, spread evenly. */
export function sampleOf<T>(items: ArrayLike<T>, size: number): T[] {
  const count = Math.min(size, items.length);
  return indexes(count).map((index) => items[Math.floor((index * items.length) / count)] as T);
}

export const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

export const tableOf = (rows: Row[], width: number): Table => ({
  length: rows.length,
  columns: indexes(width).map((index) => columnOf(rows.length, (row) => rows[row]?.[index] ?? null)),
});

/** The first index in a sorted list whose value is not below `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
