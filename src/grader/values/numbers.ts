import { floatCell } from '../formats/values.js';
import { type Column, cellAt, someCell } from '../table.js';
import type { Cell } from '../types.js';
import { compareNumerals, isFloat32, parseNumber, plainNumeral, roundTo } from './numerals.js';
import { identical, type MakeRule, type Rule, type RuleContext, spellsNull, unchanged } from './rule.js';

/** Relative error of money read as 32-bit floats: four roundings, for the inputs, a product and the result. */
const FLOAT_DRIFT = 2 ** -22;
/** All that 32-bit inputs can do to a sum that is kept as a double. */
const ONE_ROUNDING = 2 ** -24;
const HALF_CENT = 0.005;
/** A total that is itself kept in 32 bits is rounded at every addition, which shows once it has hundreds of terms. */
const RUNNING_SUM = { from: 2 ** 14, drift: 2e-6 };
/** So that 0.01 away is within 0.01, although neither number is exact in binary. */
const DOUBLE_NOISE = 2 ** -50;
/** What is left of a sum of doubles that should cancel out to zero. */
const RESIDUE = 1e-12;
const DOUBLE_DIGITS = 15;

/** Spark puts NaN above every number. */
function compareNumbers(a: Cell, b: Cell): number {
  if (typeof a === 'string' || typeof b === 'string') {
    const [left, right] = [plainNumeral(String(a)), plainNumeral(String(b))];
    if (left && right) return compareNumerals(left, right);
  }
  const [x, y] = [Number(a), Number(b)];
  return x < y ? -1 : x > y ? 1 : Number(Number.isNaN(x)) - Number(Number.isNaN(y));
}

function readNumber(cell: Cell, delimited: boolean): Cell {
  if (typeof cell !== 'string') return cell;
  return parseNumber(cell) ?? (delimited && spellsNull(cell) ? null : cell);
}

/** A value stays a string when a JavaScript number would lose some of its digits. */
function exactRule({ delimited }: RuleContext): Rule {
  return {
    read(cell) {
      const value = readNumber(cell, delimited);
      if (typeof value !== 'number') return value;
      if (Number.isSafeInteger(value) && (typeof cell === 'number' || String(cell).length <= DOUBLE_DIGITS))
        return value;
      const plain = plainNumeral(String(cell));
      return plain === undefined || plain === plainNumeral(String(value)) ? value : plain;
    },
    isValue: (cell) => typeof cell !== 'string' || plainNumeral(cell) !== undefined,
    matches: identical,
    key: unchanged,
    compare: compareNumbers,
  };
}

/** `drift` is the room for 32-bit error around a value, given whether it may be a running sum kept in 32 bits. */
function approximateRule({ column, delimited }: RuleContext, drift: (size: number, running: boolean) => number): Rule {
  const tolerance = column.tolerance ?? 0;
  // The expected value may be unrounded, and then either neighbour of a half-way value is as near as the other.
  const stated = Math.max(tolerance, column.decimals === undefined ? 0 : 0.5 * 10 ** -column.decimals);
  const room = (base: number, value: number, running: boolean): number =>
    base + drift(Math.abs(value), running) + (Math.abs(value) + base) * DOUBLE_NOISE;
  const within = (base: number, a: Cell, b: Cell): boolean => {
    if (identical(a, b)) return true;
    if (typeof a !== 'number' || typeof b !== 'number' || !Number.isFinite(a - b)) return false;
    const distance = Math.abs(a - b);
    return distance <= room(base, a, false) || (distance <= room(base, a, true) && isFloat32(b));
  };
  return {
    read: (cell) => readNumber(cell, delimited),
    isValue: (cell) => cell === null || typeof cell === 'number',
    matches: (expected, actual) => within(stated, expected, actual),
    key: (cell) => (Number.isFinite(cell) ? 0 : cell),
    compare: compareNumbers,
    reach: (value) => 1.001 * room(stated, 1.001 * (Math.abs(value) + stated), true),
    ties: (a, b) => Math.abs(Number(a) - Number(b)) <= room(tolerance, Number(a), false),
  };
}

const isComputed = ({ column }: RuleContext): boolean => Boolean(column.tolerance) || column.decimals !== undefined;

export const integerRule: MakeRule = (context) =>
  context.column.tolerance ? approximateRule(context, () => 0) : exactRule(context);

/** In a large value the room for drift is more than a cent, so with no tolerance the drift has to look like drift. */
function looksLikeDrift(expected: number, actual: number, isExact: boolean): boolean {
  const distance = Math.abs(expected - actual);
  const single = Math.fround(expected);
  if (distance < HALF_CENT || actual === single || actual === floatCell(single)) return true;
  return !isExact && (roundTo(actual, 2) !== actual || distance <= Math.abs(expected) * ONE_ROUNDING);
}

export const floatRule: MakeRule = (context) => {
  const sums = isComputed(context);
  const rule = approximateRule(context, (size, running) =>
    Math.max(RESIDUE, size * (sums && running && size >= RUNNING_SUM.from ? RUNNING_SUM.drift : FLOAT_DRIFT)),
  );
  if (sums) return rule;
  const isExact = context.column.tolerance === 0;
  return {
    ...rule,
    matches: (expected, actual) =>
      identical(expected, actual) ||
      (rule.matches(expected, actual) && looksLikeDrift(Number(expected), Number(actual), isExact)),
  };
};

function decimalPlaces(column: Column): number {
  let most = 0;
  for (let row = 0; row < column.length; row++) {
    const text = String(cellAt(column, row));
    if (text.includes('.')) most = Math.max(most, text.length - text.indexOf('.') - 1);
  }
  return most;
}

const exceedsDouble = (cell: Cell): boolean =>
  typeof cell === 'string' &&
  cell.length > DOUBLE_DIGITS &&
  (plainNumeral(cell) ?? '').replace(/^[-0.]*|\./g, '').length > DOUBLE_DIGITS;

/** A decimal with no tolerance is right to its last place, however large it is. */
export const decimalRule: MakeRule = (context) => {
  if (isComputed(context)) return floatRule(context);
  if (someCell(context.expected, exceedsDouble)) return exactRule(context);
  const belowLastPlace = 0.4 * 10 ** -Math.max(2, decimalPlaces(context.expected));
  return approximateRule(context, (size) => Math.min(Math.max(RESIDUE, size * FLOAT_DRIFT), belowLastPlace));
};
