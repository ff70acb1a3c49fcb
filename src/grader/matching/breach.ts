import type { Cell } from '../types.js';
import type { Rule } from '../values/rule.js';

export interface OrderKey {
  name: string;
  descending: boolean;
  rule: Pick<Rule, 'compare' | 'ties'>;
  cell: (row: number) => Cell;
  /** For two rows that show the same rounded value: whether the first one led before they were rounded. */
  ledUnrounded?: (first: number, second: number) => boolean;
}

export interface Breach {
  row: number;
  /** An earlier row that should have come later. */
  after: number;
  key: OrderKey;
}

/** Negative when `a` belongs first. As in Spark, null is below every value. */
function rank({ rule, descending }: OrderKey, a: Cell, b: Cell): number {
  const ascending = a === null || b === null ? Number(b === null) - Number(a === null) : rule.compare(a, b);
  return descending ? -ascending : ascending;
}

/**
 * The first row that stands after one it should precede. Values within tolerance tie, so each row is held to the
 * furthest value so far and not to its neighbour: otherwise a run of small steps could go the wrong way for ever.
 */
function breachInRun(rows: number[], keys: OrderKey[]): Breach | undefined {
  const furthest = keys.map(() => rows[0] as number);
  for (let at = 1; at < rows.length; at++) {
    const [row, previous] = [rows[at] as number, rows[at - 1] as number];
    for (let level = 0; level < keys.length; level++) {
      const key = keys[level] as OrderKey;
      const after = furthest[level] as number;
      const [cell, limit] = [key.cell(row), key.cell(after)];
      const step = rank(key, limit, cell);
      if (step > 0 && (cell === null || limit === null || !key.rule.ties?.(limit, cell))) return { row, after, key };
      if (step <= 0) furthest[level] = row;
      // Later keys decide only among rows that are equal in this one, as they did in the learner's own sort.
      const differs = (after === previous ? step : rank(key, key.cell(previous), cell)) !== 0;
      if (differs || key.ledUnrounded?.(previous, row)) {
        furthest.fill(row, level + 1);
        break;
      }
    }
  }
  return undefined;
}

export function firstBreach(runs: number[][], keys: OrderKey[]): Breach | undefined {
  for (const rows of runs) {
    const breach = breachInRun(rows, keys);
    if (breach) return breach;
  }
  return undefined;
}
