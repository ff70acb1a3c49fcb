import { pitfallHint } from '../checks/records.js';
import { gatherEvidence, type OutputTask } from '../evidence.js';
import { findNearRows } from '../matching/near-rows.js';
import type { InputFiles } from '../types.js';
import type { Wording } from '../wording.js';
import { brokenDate, missedCut } from './code/cuts.js';
import { millisecondsAsSeconds } from './code/epochs.js';
import { wrongJoinKey } from './code/joins.js';
import { patternLetters, strftimeLetters } from './code/patterns.js';
import type { Review } from './code/review.js';
import { misspeltValue } from './code/values.js';
import { readInput } from './inputs.js';
import { firstHint, mismatchOf } from './mismatch.js';
import { diagnoseRecords, spoiltValues } from './records.js';

export interface Inquiry extends OutputTask {
  code: string;
  inputs: InputFiles[];
}

export interface Findings<Hint = Wording> {
  /** A mistake that stands in the code. It is the cause of whatever else the rows look like. */
  inCode?: Hint;
  inRows?: Hint;
}

/** Longer code is no answer to an exam task, and searching it would hold the report up. */
const LONGEST_CODE = 20_000;

/** The first that applies is shown. */
const REVIEWS: Review[] = [patternLetters, strftimeLetters, missedCut, brokenDate, millisecondsAsSeconds, wrongJoinKey];

/** A second look at rows that are known to be wrong, this time beside the code and the inputs. */
export async function investigateRows({ code, inputs: files, ...task }: Inquiry): Promise<Findings> {
  const evidence = await gatherEvidence(task);
  const { content } = evidence;
  if (!content) return {};
  const near = findNearRows(content.answer, content.written, content.matching);
  const inputs = await Promise.all(files.map(readInput));
  const found = { ...mismatchOf(content, near.pairs), inputs, code: code.length > LONGEST_CODE ? '' : code };
  // A pitfall can only say that a status was not left out, which the learner believes it was.
  const misspelling = misspeltValue(found);
  if (misspelling) return { inCode: misspelling };
  const pitfall = pitfallHint(evidence, content);
  if (pitfall) return { inRows: pitfall };
  return { inCode: spoiltValues(found) ? undefined : firstHint(REVIEWS, found), inRows: diagnoseRecords(found) };
}
