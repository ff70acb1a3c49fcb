import type { NearPair } from '../matching/near-rows.js';
import type { Content } from '../reading/content.js';
import { cellAt, sampleOf } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import type { Wording } from '../wording.js';
import type { InputTable } from './inputs.js';

const SAMPLE_ROWS = 50;

/** The clues in rows that differ from the answer. */
export interface Mismatch {
  content: Content;
  /** A sample of the rows that are not expected. */
  extraRows: Cell[][];
  /** The cells of those rows that the answer has nowhere in their column. */
  strangers: { column: AnswerColumn; cell: Cell }[];
  /** The differing cells of rows that nearly match. */
  slips: { column: AnswerColumn; expected: Cell; actual: Cell }[];
  /** Empty until the rows are investigated. */
  inputs: InputTable[];
}

export type Diagnosis = (mismatch: Mismatch) => Wording | undefined;

export function firstHint<Clues>(
  finders: ((clues: Clues) => Wording | undefined)[],
  clues: Clues,
): Wording | undefined {
  for (const find of finders) {
    const hint = find(clues);
    if (hint) return hint;
  }
  return undefined;
}

export const slipsIn = ({ slips }: Mismatch, column: AnswerColumn): Mismatch['slips'] =>
  slips.filter((slip) => slip.column === column);

/** An answer of one value has no key by which to pair it. */
function solePair({ answer, written }: Content): NearPair[] {
  const isOneValue = answer.length === 1 && written.length === 1 && answer.fields.length === 1;
  return isOneValue ? [{ expected: 0, actual: 0, differing: [0] }] : [];
}

export function mismatchOf(content: Content, near: NearPair[]): Mismatch {
  const { answer, written, matching } = content;
  const extraRows = sampleOf(matching.extra, SAMPLE_ROWS).map((row) =>
    written.columns.map((cells) => cellAt(cells, row)),
  );
  const strangers = answer.fields.flatMap((column, at) =>
    written.columns[at] ? extraRows.map((row) => ({ column, cell: row[at] ?? null })) : [],
  );
  const slips = (near.length > 0 ? near : solePair(content)).flatMap(({ expected, actual, differing }) =>
    differing.map((at) => ({
      column: answer.fields[at] as AnswerColumn,
      expected: cellAt(answer.columns[at], expected),
      actual: cellAt(written.columns[at], actual),
    })),
  );
  return {
    content,
    extraRows,
    strangers: strangers.filter(({ column, cell }) => !column.holds(cell)),
    slips,
    inputs: [],
  };
}
