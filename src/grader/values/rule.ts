import type { Column } from '../table.js';
import type { Cell, ColumnRequirement } from '../types.js';

/** How the values of one column are read and compared. Every method but `read` takes cells that `read` gave. */
export interface Rule {
  /** The one spelling of a value. Text that is no value of the column's type stays as it is, and matches nothing. */
  read: (cell: Cell) => Cell;
  /** False for the text that `read` could make nothing of. */
  isValue: (cell: Cell) => boolean;
  matches: (expected: Cell, actual: Cell) => boolean;
  /** Cells that match have the same key. Cells with the same key need not match. */
  key: (cell: Cell) => Cell;
  /** Ascending order, for values that are not null. */
  compare: (a: Cell, b: Cell) => number;
  /** For numbers that match approximately: no match lies further than this from a value. */
  reach?: (value: number) => number;
  /** Whether two unequal values are close enough to stand in either order. */
  ties?: (a: Cell, b: Cell) => boolean;
}

export interface RuleContext {
  column: ColumnRequirement;
  expected: Column;
  /** The values come from delimited text, which has no types and no null of its own. */
  delimited: boolean;
  /** The values come from delimited text or JSON, where Spark writes timestamps to the millisecond. */
  spelt: boolean;
  /** The values come from `column=value` directories, where an empty string is stored as null. */
  partition: boolean;
}

export type MakeRule = (context: RuleContext) => Rule;

/** Null as Spark's CSV writer, Scala, SQL, Python and Hive write it. */
const NULL_SPELLINGS = new Set<Cell>(['', 'null', 'NULL', 'None', '\\N']);

export const spellsNull = (cell: Cell): boolean =>
  cell === null || (typeof cell === 'string' && cell.length <= 4 && NULL_SPELLINGS.has(cell));

export const unchanged = (cell: Cell): Cell => cell;

export const identical = (a: Cell, b: Cell): boolean => a === b || Object.is(a, b);

/** Code points sort as UTF-8 bytes do, which is Spark's order. JavaScript's `<` differs above U+D7FF. */
export function compareText(a: Cell, b: Cell): number {
  const [left, right] = [String(a), String(b)];
  if (left === right) return 0;
  let at = 0;
  while (left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
