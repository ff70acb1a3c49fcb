import type { Row } from '../../grader/types.js';
import { isSqlError } from '../build/database.js';
import { placeInput } from '../build/input.js';
import type { BuiltInput, Job, Tasks } from '../build/job.js';
import { readOutputs } from '../build/outputs.js';
import type { Workspace } from '../build/workspace.js';
import { ProblemError } from '../errors.js';
import { SHOWN_ROWS } from '../statement/inputs.js';
import type { Input, Problem } from '../types.js';
import { type Answer, areStable, leadsTo, type Shortcut, shortcutsTo } from './fairness.js';
import { loadInstalled, rework } from './rework.js';

const SPEAKS_OF_INPUT_ORDER = /\b(is|are|comes?|already) (sorted|ordered|in (\w+ )?order)\b/i;
const SETS_AN_ORDER = /\b(order\s+by|union|values)\b/i;

async function answersOf(workspace: Workspace, { outputs }: Problem): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const output of outputs)
    answers.push({ output, rows: await workspace.evaluate(output.expected, output.columns) });
  return answers;
}

/** Backwards, the row that a missing sort or tie-break lets through is surely the other one. */
function rearranged(rows: Row[], { source, note }: Input, { scenario }: Problem): Row[] {
  const hasItsOwnOrder = 'upload' in source || ('sql' in source && SETS_AN_ORDER.test(source.sql));
  if (hasItsOwnOrder || SPEAKS_OF_INPUT_ORDER.test(`${scenario} ${note}`)) return rows;
  return [...rows.slice(0, SHOWN_ROWS), ...rows.slice(SHOWN_ROWS).reverse()];
}

async function build(workspace: Workspace, { problem, given }: Job<'unseen'>): Promise<Tasks['unseen']['result']> {
  const { database } = workspace;
  // Nobody is failed by a sample alone, so only the whole edition has to be fair.
  const mustBeFair = given.recipe.kept === 1;
  await loadInstalled(workspace, problem);
  const installed = await answersOf(workspace, problem);
  const shortcuts: Shortcut[][] = [];
  for (const answer of installed) shortcuts.push(mustBeFair ? await shortcutsTo(workspace, problem, answer) : []);

  const rules = await rework(workspace, problem, given.recipe);
  const answers = await answersOf(workspace, problem);
  let differs = false;
  for (const [at, answer] of answers.entries()) {
    const { place, columns } = answer.output;
    if ((await database.count(answer.rows)) === 0) return { flaw: `${place.path} would have no rows.` };
    differs ||= !(await database.alike(installed[at]!.rows, answer.rows, columns));
    for (const shortcut of shortcuts[at]!) {
      if (!(await leadsTo(workspace, shortcut, answer))) return { flaw: 'It would fail an answer that is right.' };
    }
  }
  if (!differs && given.mustDiffer) return { flaw: 'Its answer would be the same.' };

  const built: BuiltInput[] = [];
  for (const input of problem.inputs) {
    // On a cluster the number of files is checked, and that may follow the order of the rows.
    const arrange = (rows: Row[]): Row[] => (given.recipe.personal ? rows : rearranged(rows, input, problem));
    built.push(await placeInput(workspace, input, arrange));
  }
  database.resetBytesRead();
  const outputs = await readOutputs(workspace, problem);
  if (mustBeFair && !(await areStable(workspace, answers))) {
    return { flaw: 'Its answer would depend on the order of the rows, or on money being added up exactly.' };
  }
  const [inputs, previews] = [built.flatMap(({ placed }) => placed), built.map(({ preview }) => preview)];
  return { inputs, previews, outputs, rules, differs };
}

/** One try at an unseen edition. */
export function buildUnseen(workspace: Workspace, job: Job<'unseen'>): Promise<Tasks['unseen']['result']> {
  return build(workspace, job).catch((error) => {
    // Data that cannot be reworked must not cost anyone their verdict.
    if (error instanceof ProblemError || isSqlError(error)) return { flaw: (error as Error).message };
    throw error;
  });
}
