import { setTimeout as sleep } from 'node:timers/promises';
import type { Editions } from '../bank/index.js';
import type { InputPreview } from '../bank/types.js';
import { investigate, recognise } from '../grader/index.js';
import type { CheckResult, PitfallRows } from '../grader/types.js';
import { UsageError } from '../settings.js';
import { inputFiles } from './input-files.js';
import type { Trial } from './trial.js';

/** A report goes without this hint sooner than wait longer. The mutants are still built, for the next one. */
const PATIENCE_MS = 20_000;

async function mutantsWithin(mutants: Promise<PitfallRows[]>): Promise<PitfallRows[]> {
  const withinLimits = mutants.catch((error) => {
    if (error instanceof UsageError) return [];
    throw error;
  });
  return Promise.race([withinLimits, sleep(PATIENCE_MS, [], { ref: false })]);
}

/** The hint of the first pitfall or mutant whose rows are the very ones that were written. */
export async function findCause(
  editions: Editions,
  { edition, written, clues }: Trial,
  { output, difference }: CheckResult,
): Promise<string | undefined> {
  const at = edition.key.outputs.findIndex(({ requirement }) => requirement.place.path === output);
  const expected = edition.key.outputs[at];
  if (!expected || !difference) return undefined;
  const mutants = await mutantsWithin(editions.mutantsWith(difference.actualCount, edition, at));
  const pitfalls = [...expected.pitfalls, ...mutants].filter(({ rows }) => rows.length === difference.actualCount);
  return pitfalls.length > 0 ? recognise({ ...expected, pitfalls }, written, clues) : undefined;
}

/** A mistake seen in the code says more than a known one with the same rows, and that more than the rows alone. */
export function nameCauses(editions: Editions, trial: Trial, previews: InputPreview[]): Promise<CheckResult[]> {
  const { edition, written, clues } = trial;
  const inputs = inputFiles(editions.problem.inputs, previews, edition.inputs);
  return Promise.all(
    trial.checks.map(async (check) => {
      const expected = edition.key.outputs.find(({ requirement }) => requirement.place.path === check.output);
      if (!expected || !check.difference) return check;
      const { inCode, inRows } = await investigate(expected, written, { ...clues, inputs });
      const hint = inCode ?? (await findCause(editions, trial, check)) ?? inRows;
      return hint ? { ...check, hint } : check;
    }),
  );
}
