import type { Cell } from '../types.js';
import { compareText, identical, type MakeRule, spellsNull, unchanged } from './rule.js';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?(?:Z|([+-]\d\d):?(\d\d)?)?$/;
const MILLISECONDS_END = '2013-07-25 00:00:00.000'.length;

/** Spark's `2013-07-25T00:00:00.000Z`, Java's `2013-07-25 00:00:00.0` and Python's `…00:00:00+00:00` are one instant. */
function readTimestamp(text: string): string {
  const [, day, time, digits = '', hours, minutes = '00'] = TIMESTAMP.exec(text) ?? [];
  if (!day) return text;
  const fraction = `.${digits}`.replace(/\.?0*$/, '');
  if (!hours) return `${day} ${time}${fraction}`;
  const instant = new Date(`${day}T${time}${hours}:${minutes}`);
  return Number.isNaN(instant.getTime()) ? text : instant.toISOString().slice(0, 19).replace('T', ' ') + fraction;
}

const toMilliseconds = (cell: Cell): Cell =>
  typeof cell === 'string' && cell.length > MILLISECONDS_END ? readTimestamp(cell.slice(0, MILLISECONDS_END)) : cell;

export const dateRule: MakeRule = ({ delimited }) => ({
  read: (cell) => (delimited && spellsNull(cell) ? null : cell),
  isValue: (cell) => cell === null || DATE.test(String(cell)),
  matches: identical,
  key: unchanged,
  compare: compareText,
});

export const timestampRule: MakeRule = ({ delimited, spelt }) => ({
  read(cell) {
    if (typeof cell !== 'string') return cell;
    return delimited && spellsNull(cell) ? null : readTimestamp(cell);
  },
  isValue: (cell) => cell === null || TIMESTAMP.test(String(cell)),
  matches: (expected, actual) => expected === actual || (spelt && toMilliseconds(expected) === actual),
  key: toMilliseconds,
  compare: compareText,
});
