import type { PitfallRows } from '../../grader/types.js';
import { ProblemError } from '../errors.js';
import { mutate } from '../mutants/index.js';
import type { Mutant, Output, Problem, Query, Recipe } from '../types.js';
import { loadInstalled, rework } from '../unseen/rework.js';
import type { Relation } from './database.js';
import type { Job } from './job.js';
import type { Workspace } from './workspace.js';

/** A slow expected query gets fewer mutants, so that it does not hold a builder for long. */
const SURVEY_MS = 120_000;

export async function mutantsOf(
  { database }: Workspace,
  { expected }: Output,
): Promise<{ name: string; hint: string; aboutTies?: boolean; query: Query }[]> {
  const mutants = [];
  for (const { tree, ...change } of mutate(await database.parse(expected.sql))) {
    // DuckDB cannot write back all that it parses.
    const sql = await database.unparse(tree).catch(() => undefined);
    if (sql) mutants.push({ ...change, query: { ...expected, sql } });
  }
  return mutants;
}

/** Gives nothing for a change that leaves no valid query, such as dropping a grouping key that is selected. */
export function evaluateMutant(workspace: Workspace, output: Output, query: Query): Promise<Relation | undefined> {
  return workspace.evaluate(query, output.columns).catch((error) => {
    if (error instanceof ProblemError) return undefined;
    throw error;
  });
}

async function layOut(workspace: Workspace, problem: Problem, recipe?: Recipe): Promise<void> {
  if (recipe) {
    await loadInstalled(workspace, problem);
    await rework(workspace, problem, recipe);
  } else {
    const queries = problem.outputs.map(({ expected }) => expected);
    await workspace.load(
      problem.inputs.filter(({ name }) => name),
      queries,
    );
  }
}

/** For each output, what its mutants give. `only` narrows them down by name. */
export async function surveyMutants(workspace: Workspace, { problem, given }: Job<'mutants'>): Promise<Mutant[][]> {
  const { database } = workspace;
  const deadline = Date.now() + SURVEY_MS;
  await layOut(workspace, problem, given.recipe);

  async function survey(output: Output): Promise<Mutant[]> {
    const right = await workspace.evaluate(output.expected, output.columns);
    const mutants: Mutant[] = [];
    for (const { name, query } of await mutantsOf(workspace, output)) {
      if (Date.now() > deadline || given.only?.includes(name) === false) continue;
      const rows = await evaluateMutant(workspace, output, query);
      if (!rows) continue;
      const shows = !(await database.alike(right, rows, output.columns));
      mutants.push({ name, shows, rowCount: await database.count(rows) });
      await database.drop(rows);
    }
    return mutants;
  }

  // The same rows in two formats are surveyed once.
  const known = new Map<string, Mutant[]>();
  const keyOf = ({ expected, columns }: Output): string => JSON.stringify([expected.sql, columns]);
  for (const output of problem.outputs) if (!known.has(keyOf(output))) known.set(keyOf(output), await survey(output));
  return problem.outputs.map((output) => known.get(keyOf(output))!);
}

export async function readMutants(workspace: Workspace, { problem, given }: Job<'mutantRows'>): Promise<PitfallRows[]> {
  await layOut(workspace, problem, given.recipe);
  const output = problem.outputs[given.output]!;
  const found: PitfallRows[] = [];
  for (const { name, hint, query } of await mutantsOf(workspace, output)) {
    if (!given.names.includes(name)) continue;
    found.push({ hint, rows: await workspace.database.read(await workspace.evaluate(query, output.columns), query) });
  }
  return found;
}
