import { stringify } from 'yaml';
import { RETAIL_TABLES, TABLES } from '../data/tables.js';
import type { Problem } from '../types.js';
import { parseProblem } from './parse.js';

/** A problem may have only so many inputs, so the data sets are written as several. */
const INPUTS_EACH = 20;

function problemWith(inputs: object[]): Problem {
  const yaml = stringify({ title: 'The data sets', inputs, paths: [{ hdfs: '/public' }] });
  const files = { 'problem.yaml': yaml, 'statement.md': 'Every data set.' };
  return parseProblem('data-sets', new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
}

/** Every data set at its usual place, and retail_db in MySQL too, as the inputs of a problem that nobody is set. */
export function dataSetsProblem(): Problem {
  const inputs = [
    ...TABLES.map(({ name }) => ({ table: name })),
    ...RETAIL_TABLES.map(({ name }) => ({ table: name, jdbc: name })),
  ];
  const [first, rest] = [problemWith(inputs.slice(0, INPUTS_EACH)), problemWith(inputs.slice(INPUTS_EACH))];
  return { ...first, inputs: [...first.inputs, ...rest.inputs] };
}
