import { beforeAll, describe, expect, it } from 'vitest';
import { Database } from '../../src/bank/build/database.js';
import { mutate } from '../../src/bank/mutants/index.js';

let database: Database;

beforeAll(async () => {
  database = await Database.open();
  await database.run(`
    CREATE TABLE sales AS FROM (VALUES
      (1, 'a', 10.25, '2014-01-05'), (2, 'a', 10.25, '2013-01-09'), (3, 'b', 20, '2014-02-01'), (4, 'c', 5, '2014-01-31')
    ) AS t(id, shop, amount, day);
    CREATE TABLE shops AS FROM (VALUES ('a', 'Ash'), ('a', 'Alder'), ('b', 'Beech')) AS t(shop, name)`);
  return () => database.close();
});

const mutantsOf = async (sql: string) => mutate(await database.parse(sql));

async function valuesOf(sql: string, name: string) {
  const mutant = (await mutantsOf(sql)).find((one) => one.name === name);
  expect(mutant, `a mutant called ${name}`).toBeDefined();
  const changed = await database.unparse(mutant!.tree);
  return database.text(`SELECT string_agg(coalesce(v::VARCHAR, 'null'), ' ' ORDER BY v) FROM (${changed}) AS t(v)`);
}

describe('one small change to a query', () => {
  it.each([
    ['select id from sales where amount >= 20 or id = 1', 'amount > 20', '1'],
    ['select id from sales where id < 3', 'id <= 3', '1 2 3'],
    ['select id from sales where id <= 2', 'id <= 3', '1 2 3'],
    ['select id from sales where id between 1 and 3', 'BETWEEN without 1', '2 3'],
    ['select id from sales where id between 1 and 3', 'BETWEEN without 3', '1 2'],
    ['select id from sales order by id limit 2', 'LIMIT 3', '1 2 3'],
    ['select id from sales order by 1 limit 1', 'order by highest id', '4'],
    ['select id from sales order by amount desc, id limit 2', 'tie-break by highest id', '2 3'],
    ['select dense_rank() over (order by amount desc) from sales', 'rank() for dense_rank()', '1 2 2 4'],
    ['select rank() over (order by amount desc) from sales', 'row_number() for rank()', '1 2 3 4'],
    ['select row_number() over (order by amount desc, id) from sales', 'dense_rank() for row_number()', '1 2 2 3'],
    [
      'select last_value(id) over (order by id rows between unbounded preceding and unbounded following) from sales',
      'the default window frame',
      '1 2 3 4',
    ],
    ["select id from sales where day like '2014-01%'", 'the month in any year', '1 2 4'],
    ["select id from sales where day[:7] in ('2013-01', '2013-02')", 'the month in any year', '1 2 3 4'],
    ["select id from sales where shop not in ('a', 'b')", 'shop list without b', '3 4'],
    ["select id from sales where shop = 'a' and id > 1", 'no filter that shop is a', '2 3 4'],
    ['select shop from sales group by 1 having count(*) > 1', 'no filter that the count is more than 1', 'a b c'],
    ['select id from sales join shops using (shop)', 'LEFT JOIN shops', '1 1 2 2 3 4'],
    ['select id from sales left join shops using (shop)', 'INNER JOIN shops', '1 1 2 2 3'],
    ['select id from sales semi join shops using (shop)', 'INNER JOIN shops', '1 1 2 2 3'],
    ['select distinct shop from sales', 'no DISTINCT', 'a a b c'],
    ["select shop from shops union select shop from shops where name < 'B'", 'UNION ALL for UNION', 'a a a a b'],
    ['select count(*) from sales group by shop, day', 'GROUP BY without day', '1 1 2'],
    ['select count(*) over (partition by shop) from sales', 'PARTITION BY without shop', '4 4 4 4'],
    ['select count(distinct shop) from sales', 'count(shop) without DISTINCT', '4'],
    ['select sum(amount) from sales', 'sum(DISTINCT amount)', '35.25'],
    ['select min(id) from sales', 'max(id) for min', '4'],
    ['select round(max(amount), 2) from sales where id = 1', 'round to whole numbers', '10'],
  ])('%s, with %s', async (sql, name, values) => {
    expect(await valuesOf(sql, name)).toBe(values);
  });

  it('is made wherever a named window is used', async () => {
    const sql = 'select first_value(id) over w * 10 + first_value(id) over w from sales window w as (order by id)';
    expect(await valuesOf(sql, 'order by highest id')).toBe('44 44 44 44');
  });

  it('never unties tables that are listed with commas', async () => {
    expect(await mutantsOf('select id from sales s, shops where s.shop = shops.shop')).toEqual([]);
  });

  it.each([
    "pivot sales on shop in ('a', 'b') using sum(amount) group by day",
    'unpivot (select id, amount as a, amount as b from sales) on a, b into name kind value n',
    'with recursive n(i) as (select 1 union all select i + 1 from n where i < 3) from n',
    'select distinct on (shop) * exclude (day) from sales order by all limit 50%',
    'select list_filter([1, 2], x -> x >= id), {a: id}.a, day[1:4], null in (null, 1), columns(*) from sales limit null',
    'select sum(amount) filter (id between -1 and null), string_agg(distinct shop order by shop) from sales',
    'from sales asof join (select 1 as id) as t using (id) natural join shops, lateral (select id + 1), range(2)',
    'select shop, grouping(shop), count(*) from sales group by cube (shop, day) having exists (from shops) limit 1 + 1',
    '(select id from sales order by id limit 2) except all (values (1), (2)) order by 1 desc limit 1 offset 1',
    'select case when 3 > id then 1 end, count(*) over (), round(amount), shop like name from sales full join shops using (shop)',
  ])('is found without a fault in %s', async (sql) => {
    for (const { name, hint, tree } of await mutantsOf(sql)) {
      expect(name + hint).not.toMatch(/undefined|object/);
      expect(await database.unparse(tree)).toMatch(/SELECT/);
    }
    expect((await database.parse(sql)).statements).toHaveLength(1);
  });

  it("is told in a learner's words", async () => {
    const [mutant] = await mutantsOf('select dense_rank() over (order by amount) from sales');
    expect(mutant.hint).toMatch(
      /^Ties get the same rank here and the next rank is skipped\. The task numbers them 1, 2, 2, 3/,
    );
  });
});
