import { type DataSets, type Editions, measureStrength, savedSolution } from '../bank/index.js';
import type { Problem, ProblemEdition } from '../bank/types.js';
import type { Labs } from '../engine/types.js';
import { grade, sameRows } from '../grader/index.js';
import type { Entry } from '../grader/types.js';
import { UsageError } from '../settings.js';
import { faultsIn, type Trial, tryOn } from './trial.js';
import type { Verification } from './types.js';

/** Begins the warning that is stored with a problem whose own solutions fail on other data. */
export const UNFAIR_EDITION = 'The unseen edition can fail nobody, since on it';

interface Examination extends Omit<Verification, 'proven'> {
  /** What wrong code could get away with. A bundled problem may have none, and an instructor is warned of each. */
  gaps: string[];
  /** Left out when there are no inputs or no expected rows to run a solution against. */
  editions?: Editions;
}

async function passesUntouched({ inputs, key }: ProblemEdition): Promise<boolean> {
  const entries = inputs.flatMap((input): Entry[] =>
    input.kind === 'file' ? [{ ...input, size: input.bytes.length }] : [],
  );
  const actions = { queries: [], applications: 0 };
  const checks = await grade(key, { entries, tables: [], configurations: [], actions });
  return checks.every(({ status }) => status !== 'failed');
}

/** The half of a proof that needs no Spark. */
export async function examine(problem: Problem, data: DataSets): Promise<Examination> {
  try {
    const { findings, warnings } = await data.audit(problem, sameRows);
    const editions = await data.editions(problem);
    if (await passesUntouched(editions.installed)) findings.push('A submission that does nothing passes.');
    if (problem.solutions.length === 0)
      warnings.push('With no file in solutions/, nothing shows that it can be passed.');
    const { gaps, ...mutants } = await measureStrength(editions);
    return { findings, warnings, gaps, mutants, editions };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { findings: [error.message], warnings: [], gaps: [] };
  }
}

/** What keeps a reference solution from being one, if anything. */
async function findFault(trying: Promise<Trial>): Promise<string | undefined> {
  try {
    const trial = await trying;
    const { run } = trial;
    if (run.status !== 'ok') {
      const line = run.error?.line ? ` at line ${run.error.line}` : '';
      return `ends with "${run.status}"${line}: ${run.error?.message ?? run.stderr}`;
    }
    return (
      faultsIn(trial)
        .map(({ check, output, message }) => `fails ${check} of ${output}: ${message}`)
        .join('\n') || undefined
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return `cannot be run: ${error.message}`;
  }
}

/** Runs every reference solution on one edition. */
export async function faultsOfSolutions(
  labs: Labs,
  problem: Problem,
  edition: ProblemEdition,
  owner: string,
): Promise<string[]> {
  const faults: string[] = [];
  for (const solution of problem.solutions) {
    const files = [{ name: solution.name, content: savedSolution(problem, solution) }];
    const fault = await findFault(tryOn(labs, problem, edition, { owner, files }));
    if (fault) faults.push(`solutions/${solution.name} ${fault}`);
  }
  return faults;
}
