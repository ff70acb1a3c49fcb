import { identical, type MakeRule, spellsNull, unchanged } from './rule.js';

export const booleanRule: MakeRule = ({ delimited }) => ({
  read(cell) {
    if (typeof cell !== 'string') return cell;
    if (/^(true|false)$/i.test(cell)) return cell.length === 'true'.length;
    return delimited && spellsNull(cell) ? null : cell;
  },
  isValue: (cell) => cell === null || typeof cell === 'boolean',
  matches: identical,
  key: unchanged,
  compare: (a, b) => Number(a) - Number(b),
});
