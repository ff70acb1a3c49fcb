import type { Evidence, Check } from '../evidence.js';
import { diagnoseOrder } from '../diagnoses/order.js';
import { type Breach, firstBreach, type OrderKey } from '../matching/breach.js';
import { UNMATCHED } from '../matching/sides.js';
import { failed, passed, skipped } from '../ruling.js';
import { type Content, isMistyped } from '../reading/content.js';
import { whereIs } from '../reading/sheet.js';
import { cellAt } from '../table.js';
import type { Cell, SortKey } from '../types.js';
import { type AnswerColumn, isDelimited } from '../values/answer.js';
import { spellsNull } from '../values/rule.js';
import { listed, sameName, shown } from '../words.js';

/** Expected values that differ by less than this share are one value, summed in two orders. */
const SUMMING_NOISE = 1e-12;

interface Key extends OrderKey {
  column: AnswerColumn;
  /** False for a row whose value is spelt so that its place in the order is unknown. */
  isLegible: (row: number) => boolean;
}

function keyOf({ column: name, descending }: SortKey, { answer, written, matching, format }: Content): Key | undefined {
  const index = answer.fields.findIndex((field) => sameName(field.name, name));
  const [column, cells] = [answer.fields[index], written.columns[index]];
  if (!column || !cells) return undefined;
  const { rule, type, holds } = column;
  const asWritten = (row: number): Cell => cellAt(cells, row);
  // Text loses what the sort went by: spaces at the ends, and whether a value was null. The matching row still has it.
  const asMeant = (row: number): Cell => {
    const partner = matching.partners[row] ?? UNMATCHED;
    const cell = partner === UNMATCHED ? asWritten(row) : cellAt(column.cells, partner);
    return cell === '' || (partner === UNMATCHED && spellsNull(cell)) ? null : cell;
  };
  const unrounded = (row: number): number => Number(column.cells[matching.partners[row] ?? UNMATCHED] ?? NaN);
  const ledUnrounded = (first: number, second: number): boolean =>
    (unrounded(second) - unrounded(first)) * (descending ? -1 : 1) > Math.abs(unrounded(first)) * SUMMING_NOISE;
  return {
    name,
    descending,
    rule,
    column,
    cell: type === 'string' && isDelimited(format) ? asMeant : asWritten,
    ledUnrounded: rule.reach && ledUnrounded,
    isLegible: (row) => (type === 'string' ? holds : rule.isValue)(asWritten(row)),
  };
}

/** Rows that are wrong anyway are left out, as long as enough right ones remain to show the order. */
function judgedRows({ written, matching }: Content, keys: Key[]): (row: number) => boolean {
  if (matching.extra.length <= written.length / 2) return (row) => matching.partners[row] !== UNMATCHED;
  return (row) => keys.every(({ isLegible }) => isLegible(row));
}

/** The rows that must be in order among themselves. Nothing orders one partition directory against another. */
function runsOf(
  { located }: Evidence,
  { sheet }: Content,
  within: 'output' | 'file',
  isJudged: (row: number) => boolean,
): number[][] {
  const directories = new Map(located.parts.map(({ name, directory }) => [name, directory]));
  const runs = new Map<string | undefined, number[]>();
  for (const { name, start, end } of sheet.spans) {
    const owner = within === 'file' ? name : directories.get(name);
    const rows = runs.get(owner) ?? [];
    runs.set(owner, rows);
    for (let row = start; row < end; row++) if (isJudged(row)) rows.push(row);
  }
  return [...runs.values()];
}

function describeBreach(
  { row, after, key }: Breach,
  keys: Key[],
  { requirement }: Evidence,
  { sheet }: Content,
): string {
  const before = keys.slice(0, keys.indexOf(key as Key)).map(({ name }) => name);
  const asked = keys
    .map(({ name, descending }) => `${name} ${descending ? 'descending' : 'ascending'}`)
    .join(', then ');
  return [
    `${whereIs(sheet, row)} has ${key.name} ${shown(key.cell(row))} after ${shown(key.cell(after))}`,
    before.length > 0 ? ` with the same ${listed(before)}` : '',
    `; the task asks for ${asked}${requirement.orderWithin === 'file' ? ' inside each file' : ''}.`,
  ].join('');
}

/** Part files are read in name order, which is how Spark lays out a sorted result. */
export const checkOrder: Check = (evidence) => {
  const { requirement, content } = evidence;
  if (requirement.orderBy.length === 0) return passed();
  if (!content || content.sheet.illegible) return skipped('The order can be judged once the format is right.');
  const keys = requirement.orderBy.flatMap((key) => keyOf(key, content) ?? []);
  if (keys.length < requirement.orderBy.length) return skipped('A column to sort by is missing.');

  const isJudged = judgedRows(content, keys);
  const runs = runsOf(evidence, content, requirement.orderWithin, isJudged);
  if (content.answer.length > 0 && runs.every((rows) => rows.length === 0)) {
    return skipped('The order can be judged once the records are right.');
  }
  const breach = firstBreach(runs, keys);
  if (!breach) return passed();
  if (isMistyped(content, (breach.key as Key).column))
    return skipped('The order can be judged once the schema is right.');
  const files = runsOf(evidence, content, 'file', isJudged);
  return failed(describeBreach(breach, keys, evidence, content), diagnoseOrder({ breach, keys, runs, files }));
};
