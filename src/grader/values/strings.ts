import { someCell } from '../table.js';
import type { Cell } from '../types.js';
import { compareText, type MakeRule, spellsNull } from './rule.js';

const SPACE = 32;

/** As Spark's CSV writer trims by default: every character up to the space, at both ends. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (end > start && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}

const isBlank = (cell: Cell): boolean => cell === null || cell === '';

export const stringRule: MakeRule = ({ column, expected, delimited, partition }) => {
  // A column with nothing in it is '' after a split and null from the CSV reader, and both readings are right.
  const blankIsNull = partition || !someCell(expected, (cell) => !isBlank(cell));
  const isNull = delimited ? spellsNull : blankIsNull ? isBlank : (cell: Cell) => cell === null;
  const mayTrim = delimited && !column.padded;
  return {
    read(cell) {
      if (cell === null) return null;
      // Once text is cut into lines, every kind of line break inside a value looks the same.
      return delimited && String(cell).includes('\r') ? String(cell).replace(/\r\n?/g, '\n') : String(cell);
    },
    isValue: () => true,
    matches(wanted, actual) {
      if (wanted === actual) return true;
      if (wanted === null || (blankIsNull && wanted === '')) return isNull(actual);
      return mayTrim && actual === trimmed(String(wanted));
    },
    key(cell) {
      const text = mayTrim && cell !== null ? trimmed(String(cell)) : cell;
      return isNull(text) ? null : text;
    },
    compare: compareText,
    ties: (a, b) => mayTrim && trimmed(String(a)) === trimmed(String(b)),
  };
};
