import { splitLoosely } from '../reading/quoting.js';
import { cellAt, findCell } from '../table.js';
import type { Cell } from '../types.js';
import { worded } from '../wording.js';
import { shown } from '../words.js';
import type { Diagnosis } from './mismatch.js';
import { option, TRIM } from './phrases.js';

const LOOKS_LIKE_DATE =
  /^\d{4}[-/]\d\d?([-/]\d\d?|$)|^\d\d?([-/. ])\w{1,9}\2\d{2,4}|^\w{3,9} \d\d?,? \d{4}|^datetime\./;
const LOOKS_LIKE_DATE_NUMBER = /^(\d{6}|\d{8,10}|\d{12,13})$/;
const shapeOf = (text: string): string => text.replace(/\d/g, '9');

export const dateSpelling: Diagnosis = ({ strangers }) => {
  for (const { column, cell } of strangers) {
    const found = String(cell);
    if (!LOOKS_LIKE_DATE.test(found) && !LOOKS_LIKE_DATE_NUMBER.test(found)) continue;
    const asked = String(
      cellAt(
        column.cells,
        findCell(column.cells, (other) => other !== null),
      ),
    );
    const isDate = LOOKS_LIKE_DATE.test(asked) || (LOOKS_LIKE_DATE.test(found) && LOOKS_LIKE_DATE_NUMBER.test(asked));
    if (!isDate || shapeOf(asked) === shapeOf(found)) continue;
    return (
      `${column.name} is a date in another spelling: ${shown(cell)}, where the task has dates like "${asked}". ` +
      'Keep it as a string if it is to stay as stored (inferSchema rewrites it), or spell it with date_format.'
    );
  }
  return undefined;
};

export const rawQuoting: Diagnosis = ({ strangers }) => {
  const raw = strangers.find(
    ({ column, cell }) =>
      typeof cell === 'string' && cell.startsWith('"') && column.holds(splitLoosely(cell, '\0')[0] ?? ''),
  );
  const cause = "split leaves it in, and so does Spark's CSV reader when quotes are doubled.";
  const advice = worded`${cause} Read with ${option('escape', '"')}.`;
  return raw && worded`${raw.column.name} still has the quoting of the input file: ${shown(raw.cell)}. ${advice}`;
};

export const leadingZeros: Diagnosis = ({ strangers }) => {
  const bare = strangers.find(
    ({ column, cell }) =>
      column.type === 'string' &&
      /^\d+$/.test(String(cell)) &&
      [1, 2, 3, 4, 5, 6, 7, 8].some((zeros) => column.holds('0'.repeat(zeros) + String(cell))),
  );
  return (
    bare &&
    `${bare.column.name} has lost its leading zeros, as in ${shown(bare.cell)}. Keep it a string: inferSchema makes it a number.`
  );
};

export const spacesOrCase: Diagnosis = ({ strangers, slips }) => {
  for (const { column, expected, actual } of slips) {
    if (typeof expected !== 'string' || typeof actual !== 'string') continue;
    if (expected.toLowerCase() === actual.toLowerCase()) return `${column.name} differs only in letter case.`;
    if (expected.trim() === actual.trim() && expected.length > actual.length) {
      return (
        `${column.name} has lost the spaces at its ends. Do not trim it; Spark's CSV writer does unless ` +
        'ignoreLeadingWhiteSpace and ignoreTrailingWhiteSpace are false.'
      );
    }
  }
  const padded = strangers.find(
    ({ column, cell }) => typeof cell === 'string' && column.holds(column.rule.read(cell.trim())),
  );
  return padded && worded`${padded.column.name} has spaces around it, as in ${shown(padded.cell)}. Use ${TRIM}.`;
};

const asSeen = (cell: Cell): string =>
  String(cell)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '');

export const lookAlikes: Diagnosis = ({ slips }) => {
  const slip = slips.find(
    ({ expected, actual }) => String(expected) !== String(actual) && asSeen(expected) === asSeen(actual),
  );
  return (
    slip &&
    `${slip.column.name} looks right but has other characters: a non-breaking space, an invisible mark, or an accent stored apart from its letter.`
  );
};
