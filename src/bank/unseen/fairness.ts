import type { Relation } from '../build/database.js';
import { evaluateMutant, mutantsOf } from '../build/mutants.js';
import { ordersToTry } from '../build/other-answers.js';
import type { Workspace } from '../build/workspace.js';
import type { Output, Problem, Query } from '../types.js';

const SPEAKS_OF_TIES = /\b(tie[sd]?|equal|same|share[sd]?)\b/i;

/** An output's right rows on the edition that the workspace held when they were worked out. */
export interface Answer {
  output: Output;
  rows: Relation;
}

/** Another way to an answer, which the statement does not rule out. */
export interface Shortcut {
  query: Query;
  /** It cannot read a row that has this character in a value, as a split on commas cannot. */
  stumblesOn?: string;
}

export async function leadsTo(workspace: Workspace, { query, stumblesOn }: Shortcut, answer: Answer): Promise<boolean> {
  const { database } = workspace;
  let isAlike = false;
  await database.transaction(async () => {
    if (stumblesOn) await workspace.dropRowsWith(stumblesOn);
    const rows = await evaluateMutant(workspace, answer.output, query);
    isAlike = rows !== undefined && (await database.alike(answer.rows, rows, answer.output.columns));
    return false;
  });
  return isAlike;
}

/** Those that are right on the installed edition, and so must be right on an unseen one. */
export async function shortcutsTo(workspace: Workspace, problem: Problem, answer: Answer): Promise<Shortcut[]> {
  const isSilentOnTies = !SPEAKS_OF_TIES.test(problem.scenario);
  const excused = (await mutantsOf(workspace, answer.output)).filter(
    ({ name, aboutTies }) => problem.unseen?.alsoRight.has(name) || (aboutTies && isSilentOnTies),
  );
  const splits = [',', '"'].map((stumblesOn) => ({ query: answer.output.expected, stumblesOn }));
  const right: Shortcut[] = [];
  for (const shortcut of [...excused, ...splits]) if (await leadsTo(workspace, shortcut, answer)) right.push(shortcut);
  return right;
}

/** Spark adds up doubles in any order, so an answer may hinge neither on exact money nor on the order of rows. */
export async function areStable(workspace: Workspace, answers: Answer[]): Promise<boolean> {
  await workspace.storeMoneyAsDoubles();
  for (const order of ordersToTry(answers.map(({ output }) => output.expected))) {
    await workspace.reorder(order);
    for (const answer of answers)
      if (!(await leadsTo(workspace, { query: answer.output.expected }, answer))) return false;
  }
  return true;
}
