import type { NearPair } from '../matching/near-rows.js';
import type { Content } from '../reading/content.js';
import type { Wording } from '../wording.js';
import { failedCast, roundedTooFar, summedIn32Bits } from './amounts.js';
import { type Diagnosis, mismatchOf } from './mismatch.js';
import { duplicates, headerAmongRows, shortLines, swappedValues, wrongSelection } from './rows.js';
import { dateSpelling, leadingZeros, lookAlikes, rawQuoting, spacesOrCase } from './spellings.js';

/** The first that applies is shown. A diagnosis only ever adds a hint to a check that has already failed. */
const DIAGNOSES: Diagnosis[] = [
  headerAmongRows,
  shortLines,
  duplicates,
  wrongSelection,
  swappedValues,
  dateSpelling,
  rawQuoting,
  leadingZeros,
  spacesOrCase,
  lookAlikes,
  roundedTooFar,
  summedIn32Bits,
  failedCast,
];

export function diagnoseRecords(content: Content, near: NearPair[]): Wording | undefined {
  const mismatch = mismatchOf(content, near);
  for (const diagnose of DIAGNOSES) {
    const hint = diagnose(mismatch);
    if (hint) return hint;
  }
  return undefined;
}
