import type { NearPair } from '../matching/near-rows.js';
import type { Content } from '../reading/content.js';
import { cellAt, sampleOf } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import type { Wording } from '../wording.js';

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
}

export type Diagnosis = (mismatch: Mismatch) => Wording | undefined;

export function mismatchOf(content: Content, near: NearPair[]): Mismatch {
  const { answer, written, matching } = content;
  const extraRows = sampleOf(matching.extra, SAMPLE_ROWS).map((row) =>
    written.columns.map((cells) => cellAt(cells, row)),
  );
  const strangers = answer.fields.flatMap((column, at) =>
    written.columns[at] ? extraRows.map((row) => ({ column, cell: row[at] ?? null })) : [],
  );
  const slips = near.flatMap(({ expected, actual, differing }) =>
    differing.map((at) => ({
      column: answer.fields[at] as AnswerColumn,
      expected: cellAt(answer.columns[at], expected),
      actual: cellAt(written.columns[at], actual),
    })),
  );
  return { content, extraRows, strangers: strangers.filter(({ column, cell }) => !column.holds(cell)), slips };
}
