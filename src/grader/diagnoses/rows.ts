import { compare } from '../matching/compare.js';
import { likeness } from '../reading/alignment.js';
import { NO_FIELD } from '../reading/line-reader.js';
import { tableOf } from '../table.js';
import { worded } from '../wording.js';
import { sameName } from '../words.js';
import type { Diagnosis } from './mismatch.js';
import { commonTrait } from './traits.js';

const LINE_WRITER = { neutral: 'saveAsTextFile', sql: 'Spark' };
const BY_POSITION = worded`${{ neutral: 'toDF and insertInto', sql: 'INSERT and UNION' }} go by position, not by name.`;

export const headerAmongRows: Diagnosis = ({ extraRows, content: { answer, columns } }) =>
  extraRows.some((row) => columns.every((column) => sameName(String(row[answer.fields.indexOf(column)]), column.name)))
    ? 'A header line stands among the records. Drop the header of the input when reading, and do not merge files that each have one.'
    : undefined;

export const shortLines: Diagnosis = ({ extraRows }) => {
  const short = extraRows.find((row) => row.includes(NO_FIELD));
  if (!short) return undefined;
  return short.every((cell) => cell === NO_FIELD || cell === '' || cell === null)
    ? worded`There are blank lines between the records. ${LINE_WRITER} ends each line by itself.`
    : 'Some lines have too few fields. concat_ws skips a null in place of leaving its field empty.';
};

export const swappedValues: Diagnosis = ({ content: { answer, written } }) => {
  const cells = (at: number) => written.columns[at] ?? [];
  const misfits = [...answer.fields.entries()].filter(([at, column]) => likeness(column, cells(at)) < 0.5);
  for (const [at, column] of misfits) {
    const other = answer.fields.find(
      (field, otherAt) => likeness(field, cells(at)) > 0.9 && likeness(column, cells(otherAt)) > 0.9,
    );
    if (other) return worded`The values of ${column.name} and ${other.name} are swapped. ${BY_POSITION}`;
  }
  return undefined;
};

export const duplicates: Diagnosis = ({ content: { answer, matching }, extraRows }) => {
  if (matching.missing.length > 0) return undefined;
  const distinct = [...new Map(extraRows.map((row) => [JSON.stringify(row), row])).values()];
  return compare(answer, tableOf(distinct, answer.fields.length)).extra.length === 0
    ? 'The extra rows are duplicates of right ones. Look for a missing distinct, a join on a key that repeats, or a second write in append mode.'
    : undefined;
};

export const wrongSelection: Diagnosis = ({ content, inputs }) => {
  const { missing, extra } = content.matching;
  if (content.written.length === 0)
    return 'No rows were written. Check the spelling and letter case of the values in filters, and the keys of joins.';
  if (missing.length > 0 && extra.length > 0) return undefined;
  const trait = commonTrait(content, inputs);
  if (extra.length === 0) {
    const advice = trait
      ? `What sets the missing rows apart is ${trait}. Look for the filter, join or limit that drops those.`
      : 'Look at filters, inner joins, distinct and limit.';
    return `Every row written is right, but some are lost. ${advice}`;
  }
  const apart = trait ? ` What sets the others apart is ${trait}.` : '';
  return `Every expected row is there, with others besides.${apart} Look for a filter or a limit that is missing.`;
};

/** Most groups are right, so the count itself is sound. */
export const shortCounts: Diagnosis = ({ content: { answer, matching }, slips }) => {
  const counts = slips.filter(({ column }) => /(^|_)count$/i.test(column.name));
  const isShort = counts.every(({ expected, actual }) => actual !== null && Number(actual) < Number(expected));
  const areFew = matching.extra.length <= matching.missing.length && 2 * matching.missing.length <= answer.length;
  return counts[0] && isShort && areFew
    ? `${counts[0].column.name} is too low in some groups and right in the rest, so some input rows are dropped or ` +
        'merged before the count. Look at filters, inner joins and distinct, and at lines that split into more fields.'
    : undefined;
};
