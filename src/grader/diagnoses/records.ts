import { failedCast, roundedTooFar, summedIn32Bits, truncated } from './amounts.js';
import { type Diagnosis, firstHint } from './mismatch.js';
import { duplicates, headerAmongRows, shortCounts, shortLines, swappedValues, wrongSelection } from './rows.js';
import { dateSpelling, leadingZeros, lookAlikes, rawQuoting, spacesOrCase } from './spellings.js';
import { offByOne } from './substrings.js';
import { shiftedHours, shiftedTimes, wrongEra } from './times.js';

const SPOILT_VALUES: Diagnosis[] = [
  rawQuoting,
  leadingZeros,
  spacesOrCase,
  lookAlikes,
  roundedTooFar,
  truncated,
  summedIn32Bits,
];

/** The right value is still there to be seen, so the cause is beyond doubt. */
export const spoiltValues: Diagnosis = (mismatch) => firstHint(SPOILT_VALUES, mismatch);

/** The first that applies is shown. A diagnosis only ever adds a hint to a check that has already failed. */
const DIAGNOSES: Diagnosis[] = [
  headerAmongRows,
  shortLines,
  duplicates,
  wrongSelection,
  swappedValues,
  wrongEra,
  shiftedTimes,
  shiftedHours,
  offByOne,
  dateSpelling,
  spoiltValues,
  failedCast,
  shortCounts,
];

export const diagnoseRecords: Diagnosis = (mismatch) => firstHint(DIAGNOSES, mismatch);
