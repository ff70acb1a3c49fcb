import { cellAt, type Column, lowerBound, mapColumn, type Table } from '../table.js';
import type { Cell, ColumnRequirement, ColumnType, Format, OutputRequirement } from '../types.js';
import { booleanRule } from './booleans.js';
import { decimalRule, floatRule, integerRule } from './numbers.js';
import type { MakeRule, Rule } from './rule.js';
import { stringRule } from './strings.js';
import { dateRule, timestampRule } from './times.js';

const RULES: Record<ColumnType, MakeRule> = {
  string: stringRule,
  int: integerRule,
  long: integerRule,
  float: floatRule,
  double: floatRule,
  decimal: decimalRule,
  boolean: booleanRule,
  date: dateRule,
  timestamp: timestampRule,
};

/** One column of the right answer. */
export interface AnswerColumn extends ColumnRequirement {
  rule: Rule;
  cells: Column;
  /** Whether a cell, as `rule.read` gives it, matches this column in any row. */
  holds: (cell: Cell) => boolean;
}

export interface Answer extends Table {
  columns: Column[];
  fields: AnswerColumn[];
}

function indexValues(rule: Rule, cells: Column): (cell: Cell) => boolean {
  const numbers: number[] = [];
  const byKey = new Map<Cell, Cell[]>();
  for (let row = 0; row < cells.length; row++) {
    const cell = cellAt(cells, row);
    if (rule.reach && Number.isFinite(cell)) {
      numbers.push(cell as number);
      continue;
    }
    const alike = byKey.get(rule.key(cell));
    if (!alike) byKey.set(rule.key(cell), [cell]);
    else if (!alike.includes(cell)) alike.push(cell);
  }
  const sorted = Float64Array.from(numbers).sort();
  return (cell) => {
    const above = rule.reach && Number.isFinite(cell) ? lowerBound(sorted, cell as number) : -1;
    const candidates = above < 0 ? byKey.get(rule.key(cell)) : [sorted[above - 1], sorted[above]];
    return candidates?.some((candidate) => candidate !== undefined && rule.matches(candidate, cell)) ?? false;
  };
}

export const isDelimited = (format: Format): boolean => format === 'text' || format === 'sequence';

/** The expected rows, with the rules by which values written in `format` are held to them. */
export function answerOf(requirement: OutputRequirement, expected: Table, format: Format): Answer {
  const delimited = isDelimited(format);
  const fields = requirement.columns.map((column, index): AnswerColumn => {
    const context = {
      column,
      expected: expected.columns[index] ?? [],
      delimited,
      spelt: delimited || format === 'json',
      partition: requirement.partitionBy.includes(column.name),
    };
    const rule = RULES[column.type](context);
    const cells = mapColumn(context.expected, rule.read);
    let holds: AnswerColumn['holds'] | undefined;
    return { ...column, rule, cells, holds: (cell) => (holds ??= indexValues(rule, cells))(cell) };
  });
  return { length: expected.length, columns: fields.map(({ cells }) => cells), fields };
}

/** Other rows with the same columns, read by the answer's rules. */
export const readTable = (answer: Answer, table: Table): Table => ({
  length: table.length,
  columns: answer.fields.map(({ rule }, index) => mapColumn(table.columns[index] ?? [], rule.read)),
});
