import { availableParallelism } from 'node:os';
import { UsageError } from '../settings.js';
import type { Findings } from './diagnoses/investigation.js';
import { gradeIn, investigateIn, ownBytes, recogniseIn } from './grade.js';
import { OverLimit, Pool } from './threads/pool.js';
import type { AnswerKey, CheckResult, Clues, ExpectedOutput, InputFiles, Inspection, Snapshot } from './types.js';

export { sameRows } from './matching/compare.js';

const pool = new Pool({ threads: Math.min(4, Math.max(2, availableParallelism())), seconds: 60, heapMib: 2048 });

/** Starts threads ahead of need, for instance while the learner's code runs. Returns at once. */
export function warmGrader(outputs = 2): void {
  pool.warm(outputs);
}

/** Whatever the files hold is a result. This rejects only for a fault of the grader itself. */
export function grade(key: AnswerKey, snapshot: Snapshot, clues?: Clues): Promise<CheckResult[]> {
  return gradeIn(pool, key, snapshot, clues);
}

/** The hint of the first of the output's pitfalls whose rows are those that were written. It quotes none of them. */
export function recognise(output: ExpectedOutput, snapshot: Snapshot, clues: Clues): Promise<string | undefined> {
  return recogniseIn(pool, output, snapshot, clues);
}

/** What the code and the inputs tell about an output whose rows are wrong. Its hints may quote the answer. */
export function investigate(
  output: ExpectedOutput,
  snapshot: Snapshot,
  clues: Clues & { inputs: InputFiles[] },
): Promise<Findings<string>> {
  return investigateIn(pool, output, snapshot, clues);
}

/** Rejects with a `UsageError` when the files cannot be read. */
export async function inspect(files: { name: string; bytes: Uint8Array }[], rows: number | 'all'): Promise<Inspection> {
  try {
    return await pool.run('inspect', {
      files: files.map(({ name, bytes }) => ({ name, bytes: ownBytes(bytes) })),
      rows,
    });
  } catch (error) {
    throw error instanceof OverLimit ? new UsageError(`Reading the files takes ${error.message}.`) : error;
  }
}
