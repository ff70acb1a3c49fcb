import { closest } from 'fastest-levenshtein';
import type { SourceFile } from '../../engine/types.js';
import type { Report } from '../../judge/types.js';
import { UsageError } from '../../settings.js';
import { readSourceFiles } from '../source-files.js';
import type { Result, Solution } from './types.js';

export type Grade = (problem: string, files: SourceFile[]) => Promise<Report>;

/** Never rejects: one bad solution must not cost the others their verdicts. */
export async function gradeSolution(solution: Solution, slugs: string[], grade: Grade): Promise<Result> {
  const { path, problem, toRun, toAttach } = solution;
  try {
    if (!slugs.includes(problem)) {
      throw new UsageError(
        `There is no problem "${problem}". Did you mean ${closest(problem, slugs)}? If this is not a solution, start its name with an underscore.`,
      );
    }
    const report = await grade(problem, await readSourceFiles(toRun, toAttach));
    return { path, problem, outcome: report.verdict, report };
  } catch (error) {
    return {
      path,
      problem,
      outcome: error instanceof UsageError ? 'invalid' : 'fault',
      error: (error as Error).message,
    };
  }
}
