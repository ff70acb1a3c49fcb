import type { ExpectedOutput, Row } from '../../grader/types.js';
import type { Output, Problem, Query } from '../types.js';
import type { Job } from './job.js';
import { identifier } from './sql-types.js';
import type { Workspace } from './workspace.js';

export async function buildOutputs(
  workspace: Workspace,
  { problem, given }: Job<'outputs'>,
): Promise<ExpectedOutput[]> {
  const { outputs } = problem;
  await workspace.load(
    problem.inputs.filter((input) => input.name),
    outputs.flatMap(({ expected, pitfalls }) => [expected, ...pitfalls.map(({ query }) => query)]),
  );
  if (given.shuffled) await workspace.reorder(1);
  return readOutputs(workspace, problem);
}

export async function readOutputs(workspace: Workspace, { outputs }: Problem): Promise<ExpectedOutput[]> {
  // The same rows in two formats are computed, sent and kept once.
  const known = new Map<string, Row[]>();
  async function rowsOf(query: Query, { columns, orderBy }: Output): Promise<Row[]> {
    const key = JSON.stringify([query.sql, columns, orderBy]);
    if (!known.has(key)) {
      const order = orderBy.map(({ column, descending }) => identifier(column) + (descending ? ' DESC' : ''));
      known.set(key, await workspace.database.read(await workspace.evaluate(query, columns), query, order));
    }
    return known.get(key)!;
  }

  const built: ExpectedOutput[] = [];
  for (const output of outputs) {
    const { expected, pitfalls, ...requirement } = output;
    const result: ExpectedOutput = { requirement, rows: await rowsOf(expected, output), pitfalls: [] };
    for (const { query, hint } of pitfalls) result.pitfalls.push({ hint, rows: await rowsOf(query, output) });
    built.push(result);
  }
  return built;
}
