import { DECIMAL_MARKS, type Notation } from './types.js';

const DIGITS = /^\d*$/;
const DOUBTFUL = /^\$?[+-]?(?!0[.,])\d{1,3}[.,]\d{3}$/;

/** Thousands may be set apart by the other mark, a space or an apostrophe. India groups the upper ones by two. */
const WITH_POINT = /^\$?[+-]?(\d*|\d{1,3}([,\s'’]\d{3})+|\d\d?(,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^\$?[+-]?(\d+|\d{1,3}([.\s'’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i;

function styleOf(text: string): string | undefined {
  if (DIGITS.test(text) || !/[.,]/.test(text)) return undefined;
  if (DOUBTFUL.test(text)) return 'either';
  // Where both fit, as for 0,125 and 1 234.567, the one mark is the decimal mark.
  if (WITH_COMMA.test(text) && /,\d+(e.+)?$/i.test(text)) return 'comma';
  if (WITH_POINT.test(text)) return 'point';
  return WITH_COMMA.test(text) ? 'comma' : undefined;
}

/** 1,799 is nearly two thousand in London and nearly two in Berlin. */
export const numbers: Notation = {
  setting: 'decimalMark',
  styles: DECIMAL_MARKS,
  mixes: true,
  styleOf,
  customary(texts, type) {
    const allHave = (mark: string): boolean => texts.every((text) => text.includes(mark));
    if (type !== 'int' && type !== 'long') return allHave('.') ? 'point' : undefined;
    if (allHave(',')) return 'point';
    // A program that prints three decimals writes four as 4.000.
    return allHave('.') && texts.some((text) => !text.endsWith('.000')) ? 'comma' : undefined;
  },
  standard(text, style) {
    if (DIGITS.test(text)) return text;
    if (style === 'comma') return text.replace(/[.\s'’]/g, '').replace(',', '.');
    return WITH_POINT.test(text) ? text.replace(/[,\s'’]/g, '') : text;
  },
  advice: 'Write numbers with a decimal point and no thousands separator',
};
