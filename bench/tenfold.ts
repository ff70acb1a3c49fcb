import { stringify } from 'yaml';
import { type DataSets, parseProblem } from '../src/bank/index.js';
import type { Problem } from '../src/bank/types.js';
import { Judge, startLabs } from '../src/judge/index.js';
import { repeated, timed } from './figures.js';
import { CASES, varied } from './solutions.js';

const COPIES = 10;
const ID_STEP = 1_000_000;

/** The same problem with each order and item there ten times, under new ids. Two copies make one part file. */
function tenfold({ outputs }: Problem): Problem {
  const part = (table: string, shifted: string[], index: number): object => ({
    sql: `select t.* replace (${shifted.map((id) => `(${id} + n * ${ID_STEP})::int as ${id}`).join(', ')})
          from retail_db.${table} t, range(${2 * index}, ${2 * index + 2}) copies(n)`,
    hdfs: `/public/retail_db/${table}/part-0000${index}`,
    asFile: true,
  });
  const inputs = Array.from({ length: COPIES / 2 }, (_, index) => [
    part('orders', ['order_id'], index),
    part('order_items', ['order_item_id', 'order_item_order_id'], index),
  ]).flat();
  const definition = {
    title: 'Daily revenue, tenfold',
    inputs: [...inputs, { table: 'retail_db.products', local: '/data/retail_db/products' }],
    outputs: outputs.map(({ place, format, columns, expected }) => ({
      hdfs: place.path,
      format,
      columns,
      orderBy: ['order_date', 'daily_revenue_per_product desc'],
      expected: `select day, revenue * ${COPIES}, name from (${expected.sql.replace(/;\s*$/, '')}) once(day, revenue, name)`,
    })),
  };
  const files = { 'problem.yaml': stringify(definition), 'statement.md': 'Daily revenue per product.' };
  return parseProblem('tenfold', new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
}

/** Runs and grades in a hot lab, without HTTP. The first two rounds start and warm it, and are left out. */
export async function timeTenfold(original: Problem, data: DataSets): Promise<number[]> {
  const problem = tenfold(original);
  const labs = await startLabs({ maxLabs: 1, spares: 0 });
  const judge = new Judge(labs, data);
  const once = async (): Promise<number> => {
    const files = [varied(original, CASES['PySpark DataFrame'])];
    const { milliseconds, value } = await timed(() => judge.grade({ problem, owner: 'bench', files }));
    if (value.verdict !== 'passed') throw new Error(`The tenfold run did not pass: ${JSON.stringify(value)}`);
    return milliseconds;
  };
  return (await repeated(5, once).finally(() => labs.close())).slice(2);
}
