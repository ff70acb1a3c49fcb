import { extname } from 'node:path';
import type { Problem } from '../src/bank/types.js';

export const PROBLEM = 'daily-revenue-per-product';

export const CASES = {
  'PySpark DataFrame': 'dataframe.py',
  'PySpark RDD': 'rdd.py',
  'Scala RDD': 'rdd.scala',
  SQL: 'query.sql',
};

export interface Source {
  name: string;
  content: string;
}

let variations = 0;

/**
 * A reference solution that also accepts a status no order has, a new one each time. The answer is the same,
 * but neither the source, nor the query plan, nor the code that Spark generates for it has been seen before.
 */
export function varied(problem: Problem, name: string): Source {
  const original = problem.solutions.find((solution) => solution.name === name)?.content ?? '';
  const status = `UNUSED_${++variations}`;
  const content =
    extname(name) === '.scala'
      ? original.replace('== "CLOSED"', `$& || order(3) == "${status}"`)
      : original.replace(/(["'])CLOSED\1/, `$&, $1${status}$1`);
  if (content === original) throw new Error(`${name} has no status filter to vary.`);
  return { name, content };
}
