import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DataSets, parseProblem, ProblemError } from '../../src/bank/index.js';
import { scratchFolder } from '../support/cli.js';

export type Files = Record<string, string | Uint8Array>;

/** One home for all tests that import nothing, so that each table is generated once. */
export const generated = new DataSets(join(process.env.SPARRING_TEST_SCRATCH!, 'bank-home'));

export function problemOf(yaml: string, files: Files = {}) {
  const all = { 'problem.yaml': yaml, 'statement.md': 'Do it.', 'expected.sql': 'select 1', ...files };
  return parseProblem('sample', new Map(Object.entries(all).map(([name, content]) => [name, Buffer.from(content)])));
}

export function queryProblem(sql: string, columns = '[value]', outputKeys = '') {
  return problemOf(`title: T\noutputs: [{ hdfs: /out, columns: ${columns}, ${outputKeys} }]`, { 'expected.sql': sql });
}

export function inputProblem(inputs: string[], files: Files = {}, columns = '[value]') {
  const list = inputs.map((input) => `  - ${input}\n`).join('');
  return problemOf(`title: T\ninputs:\n${list}outputs: [{ hdfs: /out, columns: ${columns} }]`, files);
}

export async function rowsOf(data: DataSets, sql: string, columns?: string) {
  return (await data.answerKey(queryProblem(sql, columns))).outputs[0].rows;
}

export async function mistakesOf(attempt: () => unknown) {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof ProblemError) return error.mistakes;
    throw error;
  }
  return [];
}

export function folderOf(files: Files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A retail_db of a few rows, in the standard form. */
export const TINY_RETAIL = {
  departments: '2,Fitness\n3,Footwear\n',
  categories: '1,2,Rugby\n2,3,Café\n',
  products:
    '1,2,"Hoop 54"" Pro",,59.98,http://a/1\n2,2,"Irons 5-PW, SW",,1799.99,http://a/2\n3,1,Mat,,50.0,http://a/3\n',
  customers: '1,Ann,Lee,X,X,"10 Elm Row ",Caguas,PR,00725\n2,Bo,Kim,X,X,2 Oak Way,Napa,CA,94558\n',
  orders: '1,2013-07-25 00:00:00.0,2,CLOSED\n2,2013-08-01 00:00:00.0,1,PENDING_PAYMENT\n',
  order_items: '1,1,3,5,250.0,50.0\n2,2,1,1,59.98,59.98\n',
};

/** `changes` replaces the files of each table that it has a file for. */
export function retailFolder(changes: Files = {}) {
  const changed = Object.keys(changes).map((name) => name.toLowerCase().split(/[./]/)[0]);
  const kept = Object.entries(TINY_RETAIL).filter(([table]) => !changed.includes(table));
  return folderOf({ ...Object.fromEntries(kept.map(([table, text]) => [`${table}/part-00000`, text])), ...changes });
}
