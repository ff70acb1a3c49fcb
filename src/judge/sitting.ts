import { type DataSets, digestOfInputs, keyOf, makePersonal } from '../bank/index.js';
import type { Problem, ProblemEdition, Recipe } from '../bank/types.js';
import type { ReadBytes, SavedCluster } from '../engine/cluster/types.js';
import type { Row } from '../grader/types.js';
import { reportOn, tryCluster } from './cluster.js';
import type { Report } from './types.js';

const NOT_REGRADED = {
  file: null,
  line: null,
  message: 'The mended problem cannot be graded on the inputs that this exam had, so the earlier report stands.',
};

/** What is kept of the edition that one task of an exam on a cluster was given. */
export interface SatEdition {
  /** The data sets as they were when the exam started. */
  data: DataSets;
  problem: Problem;
  /** Null for the installed edition. */
  recipe: Recipe | null;
  inputsDigest: string;
  /** For each output, the right ones. */
  rows: Row[][];
}

/** The whole edition again, perhaps for a mended problem. Nothing unless its inputs are the very ones that were sat. */
export async function remake(sat: SatEdition, problem = sat.problem): Promise<ProblemEdition | undefined> {
  const { data, recipe, inputsDigest } = sat;
  const edition = recipe ? await makePersonal(data, problem, recipe) : (await data.editions(problem)).installed;
  return edition && digestOfInputs(edition) === inputsDigest ? edition : undefined;
}

/** Enough for a verdict. It has no inputs and no pitfalls, so it names no cause. */
function bareEdition({ problem, rows }: SatEdition): ProblemEdition {
  const outputs = problem.outputs.map(({ expected: _, pitfalls: __, ...requirement }, at) => ({
    requirement,
    rows: rows[at]!,
    pitfalls: [],
  }));
  return { inputs: [], key: keyOf(problem, outputs) };
}

/** On the rows that were kept, so that no upgrade changes a verdict and a right answer needs no build. */
async function gradeAsSat(sat: SatEdition, saved: SavedCluster, read: ReadBytes): Promise<Report> {
  const trial = await tryCluster(sat.problem, bareEdition(sat), saved, read);
  const whole = trial.checks.some(({ difference }) => difference) && (await remake(sat));
  return whole ? reportOn(await tryCluster(sat.problem, whole, saved, read), saved, sat) : reportOn(trial, saved);
}

/** Grades one task of an exam's cluster. `problem` is the version that was sat or, in a regrade, a later one. */
export async function gradeSitting(
  problem: Problem,
  sat: SatEdition,
  saved: SavedCluster,
  read: ReadBytes,
  earlier?: Report | null,
): Promise<Report> {
  if (problem.digest === sat.problem.digest) return gradeAsSat(sat, saved, read);
  const mended = await remake(sat, problem);
  if (mended) return reportOn(await tryCluster(problem, mended, saved, read), saved, { data: sat.data, problem });
  const report = earlier ?? (await gradeAsSat(sat, saved, read));
  const notices = [...report.run.notices.filter(({ message }) => message !== NOT_REGRADED.message), NOT_REGRADED];
  return { ...report, run: { ...report.run, notices } };
}
