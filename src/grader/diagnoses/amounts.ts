import { isFloat32, roundTo } from '../values/numerals.js';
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
  return slips[0] && isCut
    ? `${slips[0].name} has lost decimals. Look for a round or a cast to a whole number.`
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
