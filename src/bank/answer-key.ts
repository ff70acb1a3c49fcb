import type { AnswerKey, ExpectedOutput } from '../grader/types.js';
import type { Problem } from './types.js';

/** Only the rows differ between editions. */
export function keyOf({ paths, configuration, workOut, method }: Problem, outputs: ExpectedOutput[]): AnswerKey {
  return { outputs, paths, configuration, workOut, method };
}
