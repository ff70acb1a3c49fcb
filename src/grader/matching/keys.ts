import { cellAt, type Column, indexes } from '../table.js';
import type { Answer } from '../values/answer.js';
import { hashCell } from './buckets.js';

/** The first rows of an answer are enough to show its keys. */
const STUDIED_ROWS = 50_000;
/** A key may repeat a little, as a product's name does. */
const LEAST_DISTINCT_SHARE = 0.9;

/** For some rows, a number for each that is equal where their cells in `key` are. */
export type KeyHasher = (key: number[]) => Int32Array;

export function keyHasher({ fields }: Answer, columns: (Column | undefined)[], rows: number[]): KeyHasher {
  const known: Int32Array[] = [];
  const hashesOf = (column: number): Int32Array =>
    (known[column] ??= Int32Array.from(rows, (row) =>
      hashCell(Math.imul(column + 1, 0x85ebca6b), fields[column]!.rule.key(cellAt(columns[column], row))),
    ));
  return (key) => {
    const sums = new Int32Array(rows.length);
    for (const hashes of key.map(hashesOf)) for (let at = 0; at < sums.length; at++) sums[at]! += hashes[at]!;
    return sums;
  };
}

/**
 * Sets of columns that tell the rows of the answer apart, the likeliest first. A problem names no key, and any column
 * may be the wrong one, so each key is followed by those that do without one of its columns. No amount is part of one.
 */
export function possibleKeys(answer: Answer, compared: number[]): number[][] {
  const studied = Math.min(answer.length, STUDIED_ROWS);
  const hash = keyHasher(answer, answer.columns, indexes(studied));
  const verdicts = new Map<string, boolean>();
  const isKey = (columns: number[]): boolean => {
    const name = columns.toSorted().join();
    if (!verdicts.has(name)) verdicts.set(name, new Set(hash(columns)).size >= LEAST_DISTINCT_SHARE * studied);
    return columns.length > 0 && verdicts.get(name)!;
  };
  // Drops columns from the last on, since a task lists what it groups by before what it works out.
  const smallest = (columns: number[]): number[][] => {
    if (!isKey(columns)) return [];
    const drop = (kept: number[], column: number): number[] =>
      isKey(without(kept, column)) ? without(kept, column) : kept;
    return [columns.reduceRight(drop, columns)];
  };

  const exact = compared.filter((column) => !answer.fields[column]!.rule.reach);
  const isNumber = (column: number): number => Number(['int', 'long', 'decimal'].includes(answer.fields[column]!.type));
  const numbersLast = exact.toSorted((a, b) => isNumber(a) - isNumber(b));
  return [exact, numbersLast].flatMap((columns) =>
    smallest(columns).flatMap((key) => [key, ...key.flatMap((column) => smallest(without(columns, column)))]),
  );
}

export const without = (columns: number[], column: number): number[] => columns.filter((other) => other !== column);
