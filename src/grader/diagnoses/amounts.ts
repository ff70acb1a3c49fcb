import { isFloat32, isRounded, roundTo } from '../values/numerals.js';
import { worded, type Wording } from '../wording.js';
import type { Diagnosis, Mismatch } from './mismatch.js';

const numericSlips = ({ slips }: Mismatch): { name: string; expected: number; actual: number }[] =>
  slips.flatMap(({ column: { name, rule }, expected, actual }) =>
    rule.reach && typeof expected === 'number' && typeof actual === 'number' ? [{ name, expected, actual }] : [],
  );

export const roundedTooFar: Diagnosis = (mismatch) => {
  const slips = numericSlips(mismatch);
  const isCut = slips.every(({ expected, actual }) =>
    [0, 1, 2].some((places) => actual === roundTo(expected, places) || actual === Math.trunc(expected)),
  );
  if (!slips[0]) return undefined;
  if (isCut) return `${slips[0].name} has lost decimals. Look for a round or a cast to a whole number.`;
  const isSumOfWholes = slips.every(
    ({ expected, actual }) => Number.isInteger(actual) && actual < expected && actual > 0.97 * expected,
  );
  return isSumOfWholes && slips.length >= 5 && slips.some(({ expected }) => !isRounded(expected, 0))
    ? `${slips[0].name} is whole and a little too low, as if the amounts were truncated to integers before the sum.`
    : undefined;
};

const CUTTERS: Wording = {
  neutral: 'floor, int() and a cast to int',
  scala: 'floor, toInt and a cast to int',
  sql: 'floor and a cast to int',
};

/** `floor(x * 100)` takes a whole cent off a value that binary holds as a hair too small, so one step may be lost. */
export const truncated: Diagnosis = (mismatch) => {
  const column = mismatch.slips[0]?.column;
  const slips = numericSlips(mismatch);
  const isOneAmount = mismatch.slips.every((slip) => slip.column.decimals !== undefined || slip.column === column);
  if (!column || !slips[0] || slips.length < mismatch.slips.length || !isOneAmount) return undefined;
  if (column.type === 'int' || column.type === 'long') return undefined;
  // In steps of the last decimal: how far each value was moved towards zero.
  const cuts = mismatch.slips.map(({ column: { decimals = 2 }, expected, actual }) =>
    isRounded(Number(actual), decimals)
      ? (Math.abs(Number(expected)) - Math.abs(Number(actual))) * 10 ** decimals
      : NaN,
  );
  const isTelling = cuts.length >= 3 || cuts.every((cut) => Math.abs(cut) < 0.99);
  const { name, expected, actual } = slips[0];
  const example = `${actual} for ${roundTo(expected, (column.decimals ?? 2) + 2)}`;
  const remedy = `use round(…, ${column.decimals ?? 2})`;
  if (isTelling && cuts.every((cut) => cut > 0 && cut < 1.01))
    return worded`${name} is truncated, not rounded: ${example}. ${CUTTERS} cut digits off; ${remedy}.`;
  return isTelling && cuts.length >= 3 && cuts.every((cut) => cut < 0 && cut > -1.01)
    ? `${name} is always rounded up, as by ceil: ${example}. For the nearest value, ${remedy}.`
    : undefined;
};

const REMEDY: Wording = {
  neutral: 'Sum doubles (toDouble in Scala).',
  python: 'Read the column as double, not float.',
  scala: 'Sum doubles: toDouble in place of toFloat, or double in the schema.',
  sql: 'Declare the column DOUBLE, not FLOAT.',
};

/** Beyond the room that the comparison leaves for it, this error is as large as a missing row's. */
export const summedIn32Bits: Diagnosis = (mismatch) => {
  const slips = numericSlips(mismatch);
  const drifts = slips.every(
    ({ expected, actual }) => Math.abs(expected) > 1e4 && Math.abs(actual / expected - 1) < 1e-3 && isFloat32(actual),
  );
  return slips[0] && drifts
    ? worded`${slips[0].name} is close, as if it was added up in 32-bit floats, which keep only 7 digits. ${REMEDY}`
    : undefined;
};

export const failedCast: Diagnosis = ({ strangers }) => {
  const lost = strangers.find(({ cell }) => cell === null);
  return (
    lost &&
    `${lost.column.name} is null where a value is expected. A cast or a date pattern that does not fit gives null, and so does an outer join.`
  );
};
