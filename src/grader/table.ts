import type { Cell, Row } from './types.js';

export type Column = ArrayLike<Cell>;

/** Rows kept column by column: a million rows are then a few arrays to the garbage collector, not a million. */
export interface Table {
  length: number;
  columns: Column[];
}

export const cellAt = (column: Column | undefined, row: number): Cell => column?.[row] ?? null;

export const rowAt = (table: Table, row: number): Row => table.columns.map((column) => cellAt(column, row));

export const indexes = (length: number): number[] => new Array<number>(length).fill(0).map((_, index) => index);

export function mapColumn(column: Column, change: (cell: Cell) => Cell): Cell[] {
  const changed: Cell[] = [];
  for (let row = 0; row < column.length; row++) changed.push(change(cellAt(column, row)));
  return changed;
}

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

/** A column of numbers becomes a typed array, which reaches another thread as one block of memory. */
function columnOf(rows: Row[], index: number): Column {
  const numbers = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) {
    const cell = rows[row]?.[index];
    if (typeof cell !== 'number') return rows.map((cells) => cells[index] ?? null);
    numbers[row] = cell;
  }
  return numbers;
}

export const tableOf = (rows: Row[], width: number): Table => ({
  length: rows.length,
  columns: indexes(width).map((index) => columnOf(rows, index)),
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
