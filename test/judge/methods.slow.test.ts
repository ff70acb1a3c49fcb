import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DataSets, findProblem } from '../../src/bank/index.js';
import { Judge } from '../../src/judge/index.js';
import { summary } from '../grader/checks/support.js';
import { scratchFolder } from '../support/cli.js';
import { useLabs } from '../support/labs.js';

const { labs } = useLabs();
const data = new DataSets(scratchFolder());

async function submit(slug: string, name: string, content: string) {
  const problem = await findProblem(slug);
  const { run, checks } = await new Judge(labs(), data).grade({ problem, owner: 'tester', files: [{ name, content }] });
  expect(run).toMatchObject({ status: 'ok', error: null });
  return summary(checks);
}

describe('a read that must be split', () => {
  const URL_OF_DB = 'jdbc:mysql://localhost/retail_db';
  const python = (code: string) =>
    `read = lambda table, **more: spark.read.jdbc("${URL_OF_DB}", table, **more)\n${code}`;
  const split = (column: string, pieces: number) =>
    `read("order_items", column="${column}", lowerBound=10000, upperBound=20000, numPartitions=${pieces})`;

  it.each([
    [
      'predicates',
      'a.py',
      python('read("order_items", predicates=[f"order_item_order_id % 4 = {n}" for n in range(4)]).count()'),
    ],
    [
      'a union of four queries',
      'a.py',
      python(`query = "(select * from order_items where mod(order_item_order_id, 4) = {}) q"
a, b, c, d = (read(query.format(n)) for n in range(4))
a.union(b).union(c).union(d).count()`),
    ],
    [
      'options in SQL',
      'a.sql',
      `CREATE TEMPORARY VIEW i USING jdbc OPTIONS (url '${URL_OF_DB}', dbtable 'retail_db.ORDER_ITEMS',
         partitionColumn 'ORDER_ITEM_ORDER_ID', lowerBound 10000, upperBound 20000, numPartitions 4);
       SELECT count(*) FROM i;`,
    ],
    [
      'a JdbcRDD',
      'a.scala',
      `new org.apache.spark.rdd.JdbcRDD(sc, () => java.sql.DriverManager.getConnection("${URL_OF_DB}"),
         "select * from order_items where least(greatest(order_item_order_id, 10000), 20000) between ? and ?",
         10000, 20000, 4, _.getInt(1)).count()`,
    ],
    [
      'connections of its own',
      'a.py',
      `for n in range(4):
    connection = sc._jvm.java.sql.DriverManager.getConnection("${URL_OF_DB}")
    connection.createStatement().executeQuery(f"select * from order_items where order_item_order_id % 4 = {n}").next()`,
    ],
  ])('passes with %s', async (_, name, code) => {
    expect((await submit('read-over-jdbc', name, code)).method.status).toBe('passed');
  });

  it.each([
    [
      'one read that is repeated',
      'i = read("order_items")\ni.count(); i.show(); i.first(); i.collect()',
      /in 1 piece;/,
    ],
    ['two pieces', `${split('order_item_order_id', 2)}.count()`, /in 2 pieces;/],
    ['another column', `${split('order_item_id', 4)}.collect()`, /do not split it on order_item_order_id/],
    ['a split that is never read', split('order_item_order_id', 4), /was not read/],
  ])('fails with %s', async (_, code, words) => {
    const { method } = await submit('read-over-jdbc', 'a.py', python(code));
    expect(method).toMatchObject({ status: 'failed', message: expect.stringMatching(words) });
  });

  it('fails repartition for that alone, as the statement warns', async () => {
    const code = readFileSync(new URL('faults/read-over-jdbc--repartition-not-split.py', import.meta.url), 'utf8');
    const { failed, method } = await submit('read-over-jdbc', 'a.py', code);
    expect(failed).toEqual(['method']);
    expect(method.hint).toMatch(/repartition only shuffles.*partitionColumn/);
    expect(await data.statement(await findProblem('read-over-jdbc'))).toContain('over at least 4 connections');
  });
});

it.each([
  ['submit-an-application', /^spark-submit --master yarn/gm, 'pyspark --master yarn <', 'method'],
  ['hdfs-sizes-and-blocks', /blocksize=\w+/g, 'blocksize=524288', 'permissions'],
])('%s passes, but not with %s replaced', async (slug, demanded, other, check) => {
  const [{ name, content }] = (await findProblem(slug)).solutions;
  const code = Buffer.from(content).toString();
  expect((await submit(slug, name, code)).failed).toEqual([]);
  expect((await submit(slug, name, code.replace(demanded, other))).failed).toContain(check);
});
