import type { Row } from '../../grader/types.js';
import type { Query } from '../types.js';
import type { Job, RowOrder } from './job.js';
import type { Workspace } from './workspace.js';

const FEW_ORDERS: RowOrder[] = ['reversed', 1];
/** A tie between two groups falls the same way in half of all shuffles, so SQL that could cut one gets more of them. */
const MANY_ORDERS: RowOrder[] = [...FEW_ORDERS, 2, 3, 4, 5, 6, 7, 8, 9];
const PICKS_BY_POSITION =
  /\b(limit|fetch|offset|rows|distinct\s+on|(row_number|ntile|lead|lag|\w*(first|last|value|_agg|_by)|arg_?m\w+|list|mode)\s*\()/i;

export const ordersToTry = (queries: Query[]): RowOrder[] =>
  queries.some(({ sql }) => PICKS_BY_POSITION.test(sql)) ? MANY_ORDERS : FEW_ORDERS;

/** Sums of doubles differ a little in every order, and the grader judges whether that matters. A few are enough. */
const MOST_ANSWERS = 3;

export async function findOtherAnswers(workspace: Workspace, { problem }: Job<'otherAnswers'>): Promise<Row[][][]> {
  const { database } = workspace;
  const queries = problem.outputs.map(({ expected }) => expected);
  await workspace.load(
    problem.inputs.filter((input) => input.name),
    queries,
  );
  const found = problem.outputs.map((output) => ({ output, seen: new Set<string>(), answers: [] as Row[][] }));
  for (const order of [undefined, ...ordersToTry(queries)]) {
    if (order !== undefined) await workspace.reorder(order);
    database.resetBytesRead();
    for (const { output, seen, answers } of found.filter(({ answers }) => answers.length < MOST_ANSWERS)) {
      const result = await workspace.evaluate(output.expected, output.columns);
      const fingerprint = await database.fingerprint(result);
      if (order !== undefined && !seen.has(fingerprint)) answers.push(await database.read(result, output.expected));
      seen.add(fingerprint);
      await database.drop(result);
    }
  }
  return found.map(({ answers }) => answers);
}
