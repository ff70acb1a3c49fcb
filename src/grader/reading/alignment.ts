import { sampleOf, shareOf } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { sameName } from '../words.js';
import type { Field } from './sheet.js';

const SAMPLE_CELLS = 60;

/** The field that holds each of the answer's columns. A column that was not written has no entry. */
export type Alignment = Map<AnswerColumn, Field>;

/** The share of some cells that the answer has somewhere in this column. */
export const likeness = ({ rule, holds }: AnswerColumn, cells: ArrayLike<Cell>): number =>
  shareOf(sampleOf(cells, SAMPLE_CELLS), (cell) => holds(rule.read(cell)));

function unaligned(alignment: Alignment, columns: AnswerColumn[], fields: Field[]): [AnswerColumn[], Field[]] {
  const taken = new Set(alignment.values());
  return [columns.filter((column) => !alignment.has(column)), fields.filter((field) => !taken.has(field))];
}

export function alignByPosition(columns: AnswerColumn[], fields: Field[]): Alignment {
  return new Map(columns.length === fields.length ? columns.map((column, at) => [column, fields[at] as Field]) : []);
}

/** By name where names agree, then by what the fields hold, and what is left over by position. */
export function align(columns: AnswerColumn[], fields: Field[]): Alignment {
  const alignment: Alignment = new Map();
  for (const column of columns) {
    const field = fields.find(({ name }) => name !== undefined && sameName(name, column.name));
    if (field) alignment.set(column, field);
  }

  const [openColumns, openFields] = unaligned(alignment, columns, fields);
  const candidates = openColumns
    .flatMap((column, wanted) =>
      openFields.map((field, found) => ({
        column,
        field,
        score: likeness(column, field.cells),
        distance: Math.abs(wanted - found),
      })),
    )
    .filter(({ score }) => score >= 0.5);
  // A field that suits one column only goes first: small numbers such as a quantity also pass for ids.
  const choices = (field: Field): number =>
    candidates.filter((other) => other.field === field && other.score > 0.9).length;
  const ranked = candidates
    .map((candidate) => ({ ...candidate, choices: choices(candidate.field) }))
    .sort((a, b) => b.score - a.score || a.choices - b.choices || a.distance - b.distance);
  for (const { column, field } of ranked) {
    if (!alignment.has(column) && ![...alignment.values()].includes(field)) alignment.set(column, field);
  }

  return new Map([...alignment, ...alignByPosition(...unaligned(alignment, columns, fields))]);
}
