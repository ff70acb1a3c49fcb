import type { Relation } from '../build/database.js';
import { identifier, literal } from '../build/sql-types.js';
import type { Workspace } from '../build/workspace.js';
import { findTable, RETAIL_TABLES, type Table } from '../data/tables.js';
import { mistakeIn } from '../errors.js';
import { tablesIn } from '../problem/dependencies.js';
import { SHOWN_ROWS } from '../statement/inputs.js';
import type { Input, Plant, Problem, Query, Recipe } from '../types.js';
import { edgeCases } from './edge-cases.js';
import { type Edit, thinnings, variations } from './variations.js';

const MOST_FIGURES = 500;

const expectedOf = ({ outputs }: Problem): Query[] => outputs.map(({ expected }) => expected);

/** Lays out the installed edition, with all that `rework` will need. */
export async function loadInstalled(workspace: Workspace, problem: Problem): Promise<void> {
  const pitfalls = problem.outputs.flatMap((output) => output.pitfalls.map(({ query }) => query));
  const queries = [...expectedOf(problem), ...pitfalls];
  const plants = (problem.unseen?.plants ?? []).flatMap(({ source }) => source);
  const used = tablesIn([...problem.inputs.map(({ source }) => source), ...queries, ...plants]);
  const related = used.some(({ name }) => name.startsWith('retail_db')) ? RETAIL_TABLES : [];
  await workspace.load(problem.inputs, queries, [...used, ...related]);
}

/** What a statement tells of the inputs: the number of rows in each, and the first few. */
async function statedFacts(workspace: Workspace, { inputs }: Problem): Promise<string> {
  const facts = inputs.map((input) => {
    const { name } = workspace.relationOf(input);
    const shownRows = input.described ? SHOWN_ROWS : 0;
    return `(SELECT count(*) FROM ${name}), (SELECT list(shown)::VARCHAR FROM (FROM ${name} LIMIT ${shownRows}) AS shown)`;
  });
  return workspace.database.text(`SELECT concat_ws(' ', ${facts.join()})`);
}

/** Each number that could be the id of a row. */
export const figuresIn = (told: string): number[] =>
  [...new Set(told.match(/\d+/g))]
    .filter((digits) => digits.length < 10)
    .slice(0, MOST_FIGURES)
    .map(Number);

/** The SQL of edits and plants can use `secret(x)` and `$figures`. */
async function provideSecret(workspace: Workspace, seed: string, figures: number[]): Promise<void> {
  await workspace.database.run(`
    CREATE MACRO secret(x) AS (hash(concat(${literal(seed)}, x)) >> 11) / 2 ** 53;
    CREATE TABLE main."$figures" AS SELECT unnest([${figures.join()}]::INTEGER[])`);
}

async function plant(
  workspace: Workspace,
  { how, source }: Plant & { source: Query },
  target: Relation,
): Promise<void> {
  const { database } = workspace;
  const rows = await workspace.evaluate(source, how === 'replace' ? target.columns : undefined);
  if (how === 'replace')
    return database.run(`DELETE FROM ${target.name}; INSERT INTO ${target.name} FROM ${rows.name}`);
  const [key, ...changed] = rows.columns.map(({ name }) => identifier(name));
  const values = changed.map((column) => `${column} = planted.${column}`).join();
  await database
    .run(`UPDATE ${target.name} AS old SET ${values} FROM ${rows.name} AS planted WHERE old.${key} = planted.${key}`)
    .catch(() => {
      const names = target.columns.map(({ name }) => name).join(', ');
      throw mistakeIn(source, `Select the column that finds each row, and then those to change. There are ${names}.`);
    });
}

async function deriveInputs(workspace: Workspace, inputs: Input[], plants: Plant[]): Promise<void> {
  for (const { name, copyOf } of workspace.tables) {
    if (copyOf) await workspace.database.run(`CREATE OR REPLACE TABLE ${name} AS FROM ${copyOf}`);
  }
  for (const input of inputs) {
    const own = plants.filter(({ target }) => target === input.name);
    const otherFile = own.find(({ source }) => 'upload' in source)?.source;
    await workspace.derive(input, { ...input.source, ...otherFile });
    for (const { source, ...rest } of own) {
      if ('sql' in source) await plant(workspace, { ...rest, source }, workspace.relationOf(input));
    }
  }
}

/** Turns the installed edition in the workspace into an unseen one. Answers with the rules that its rows test. */
export async function rework(workspace: Workspace, problem: Problem, recipe: Recipe): Promise<string[]> {
  const { database } = workspace;
  const { inputs, scenario } = problem;
  const { personal } = recipe;
  const plants = personal?.planted === false ? [] : (problem.unseen?.plants ?? []);
  const sql = expectedOf(problem)
    .map((query) => query.sql)
    .join('\n');
  const stated = await statedFacts(workspace, problem);
  await provideSecret(workspace, recipe.seed, personal?.figures ?? figuresIn(`${scenario} ${sql} ${stated}`));
  await workspace.dropInputs();

  // An input that is derived by SQL could gain or lose rows by an edit, which is then taken back.
  const mustCheck = recipe.kept === 1 && inputs.some(({ source }) => 'sql' in source);
  const keepsStatedFacts = async (): Promise<boolean> => {
    await deriveInputs(workspace, inputs, []);
    const facts = await statedFacts(workspace, problem);
    await workspace.dropInputs();
    return facts === stated;
  };
  const isLoaded = (table: Table): boolean => workspace.tables.includes(table);
  const read = new Set(tablesIn(inputs.map(({ source }) => source)).map(({ name, copyOf }) => copyOf ?? name));
  const isRead = ({ table }: Edit): boolean => read.has(table.name);
  const edits = [
    ...variations(problem.unseen?.varied ? recipe.varied : 0).filter(isRead),
    ...(recipe.kept < 1 ? thinnings(recipe.kept).filter(({ table }) => isLoaded(table)) : []),
    ...(personal ? [] : edgeCases(sql).filter(isRead)),
  ];

  const rules: (string | undefined)[] = [];
  for (const { sql, rule } of edits) {
    const isKept = await database.transaction(async () => {
      const changedRows = Number(await database.text(sql));
      return changedRows > 0 && (!mustCheck || (await keepsStatedFacts()));
    });
    if (isKept) rules.push(rule);
  }
  for (const { source, ...rest } of plants.filter(({ target }) => target.includes('.'))) {
    if ('sql' in source) await plant(workspace, { ...rest, source }, findTable(rest.target)!);
  }
  await deriveInputs(workspace, inputs, plants);
  return [...new Set([...plants.map(({ rule }) => rule), ...rules])].filter((rule) => rule !== undefined);
}
