import { cellAt, indexes } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { worded } from '../wording.js';
import { quoted } from '../words.js';
import { type Diagnosis, type Mismatch, slipsIn } from './mismatch.js';
import { COUNTING } from './phrases.js';

/** A key with more values than this is not searched for what a wrong one was cut from. */
const MOST_KEYS = 1000;

/** One character, after any padding that stood between it and the value. */
const isOneMore = (rest: string): boolean => rest.trim().length === 1;

const MISCUTS: [string, (right: string, found: string) => boolean][] = [
  ['lacks its last character', (right, found) => found === right.slice(0, -1)],
  ['lacks its first character', (right, found) => found === right.slice(1)],
  [
    'has one character too many at its end',
    (right, found) => found.startsWith(right) && isOneMore(found.slice(right.length)),
  ],
  ['has one character too many at its start', (right, found) => found.trimEnd().slice(1) === right],
  [
    'starts one character late',
    (right, found) => found.startsWith(right.slice(1)) && isOneMore(found.slice(right.length - 1)),
  ],
  ['starts one character early', (right, found) => found.slice(1) === right.slice(0, -1)],
];

/** Each wrong value, with the right ones that it may stand for. A miscut grouping key merges rows, so none pair up. */
function suspects(mismatch: Mismatch, column: AnswerColumn): { found: Cell; rights: Cell[] }[][] {
  const paired = slipsIn(mismatch, column).map(({ expected, actual }) => ({ found: actual, rights: [expected] }));
  const strangers = mismatch.strangers.filter((stranger) => stranger.column === column);
  if (strangers.length === 0 || strangers.length < mismatch.extraRows.length) return [paired];
  const rights = [...new Set(indexes(column.cells.length).map((row) => cellAt(column.cells, row)))];
  const isKey = rights.length <= MOST_KEYS && rights.every((right) => String(right).length >= 5);
  return isKey ? [paired, strangers.map(({ cell }) => ({ found: cell, rights }))] : [paired];
}

/** An amount that was cut out of a line as a whole number of cents. */
function lacksLastDigit(mismatch: Mismatch, column: AnswerColumn): boolean {
  const cents = slipsIn(mismatch, column).map(({ expected, actual }) => [Number(expected) * 100, Number(actual) * 100]);
  const isShort = ([right = 0, found = 0]: number[]): boolean =>
    Math.abs(Math.floor(Math.round(right) / 10) - found) < 1e-6;
  return cents.length >= 8 && cents.every(isShort) && cents.some(([right = 0]) => Math.round(right) % 10 >= 5);
}

export const offByOne: Diagnosis = (mismatch) => {
  for (const column of mismatch.content.answer.fields) {
    // A number that gains or loses a digit is more likely a count that is wrong, unless it is as long as a date.
    const shortest = column.type === 'string' ? 3 : 6;
    if (column.rule.reach) {
      if (!lacksLastDigit(mismatch, column)) continue;
      return worded`${column.name} lacks its last digit, as when a substring is one character short. ${COUNTING}`;
    }
    for (const cases of suspects(mismatch, column)) {
      for (const [fault, fits] of MISCUTS) {
        const sources = cases.map(({ found, rights }) =>
          rights.find(
            (right) =>
              right !== null &&
              found !== null &&
              String(right).length >= shortest &&
              String(right).trim() !== String(found).trim() &&
              fits(String(right), String(found)),
          ),
        );
        if (!cases[0] || sources.includes(undefined) || (cases.length < 2 && !/^(?=.*\D).{5}/.test(String(sources[0]))))
          continue;
        const example = `${quoted(String(cases[0].found))} for ${quoted(String(sources[0]))}`;
        return worded`${column.name} ${fault}, as in ${example}: a substring is off by one. ${COUNTING}`;
      }
    }
  }
  return undefined;
};
