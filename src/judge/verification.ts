import type { DataSets } from '../bank/index.js';
import type { Problem } from '../bank/types.js';
import { grade, sameRows } from '../grader/index.js';
import type { Entry } from '../grader/types.js';
import { UsageError } from '../settings.js';
import type { Report } from './types.js';

interface Examination {
  findings: string[];
  warnings: string[];
  /** False when there are no inputs or no expected rows to run a solution against. */
  runnable: boolean;
}

async function passesUntouched(problem: Problem, data: DataSets): Promise<boolean> {
  const entries = (await data.inputs(problem)).flatMap((input): Entry[] =>
    input.kind === 'file' ? [{ ...input, size: input.bytes.length }] : [],
  );
  const checks = await grade(await data.answerKey(problem), { entries, tables: [], configurations: [] });
  return checks.every(({ status }) => status !== 'failed');
}

/** The half of a proof that needs no Spark. */
export async function examine(problem: Problem, data: DataSets): Promise<Examination> {
  try {
    const { findings, warnings } = await data.audit(problem, sameRows);
    if (await passesUntouched(problem, data)) findings.push('A submission that does nothing passes.');
    if (problem.solutions.length === 0)
      warnings.push('With no file in solutions/, nothing shows that it can be passed.');
    return { findings, warnings, runnable: true };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { findings: [error.message], warnings: [], runnable: false };
  }
}

/** What keeps a reference solution from being one, if anything. */
export async function findFault(gradeSolution: () => Promise<Report>): Promise<string | undefined> {
  try {
    const { run, checks } = await gradeSolution();
    if (run.status !== 'ok') {
      const line = run.error?.line ? ` at line ${run.error.line}` : '';
      return `ends with "${run.status}"${line}: ${run.error?.message ?? run.stderr}`;
    }
    const failed = checks.filter(({ status }) => status === 'failed');
    return (
      failed.map(({ check, output, message }) => `fails ${check} of ${output}: ${message}`).join('\n') || undefined
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return `cannot be run: ${error.message}`;
  }
}
