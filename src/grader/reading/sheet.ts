import type { StoredColumn } from '../formats/types.js';
import type { Ruling } from '../ruling.js';
import type { Cell } from '../types.js';

/** One column as it was written, before anyone knows which of the answer's columns it is. */
export interface Field {
  /** Left out for text with no header. */
  name?: string;
  /** Every type that it is stored as. Text has none. */
  types: Omit<StoredColumn, 'name'>[];
  cells: Cell[];
}

/** The rows of one file. */
export interface Span {
  name: string;
  start: number;
  end: number;
  /** For text and JSON: the number of the line that holds the first row. */
  firstLine?: number;
}

/** The rows of all the part files, one after another. */
export interface Sheet {
  length: number;
  fields: Field[];
  spans: Span[];
  /** The rows of text that have more fields than the others. */
  overlong?: Set<number>;
  /** What is wrong with the delimiter or the header. */
  layoutFault?: Ruling;
  /** The layout is so wrong that there are no fields to judge. */
  illegible?: boolean;
}

export function whereIs({ spans }: Sheet, row: number): string {
  const span = spans.find(({ end }) => row < end);
  if (!span) return `Row ${row + 1}`;
  const [unit, first] = span.firstLine ? ['Line', span.firstLine] : ['Row', 1];
  return `${unit} ${(row - span.start + first).toLocaleString('en-US')} of ${span.name}`;
}
