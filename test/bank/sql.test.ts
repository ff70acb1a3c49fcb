import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DataSets } from '../../src/bank/index.js';
import { sameRows } from '../../src/grader/index.js';
import { scratchFolder } from '../support/cli.js';
import { folderOf, generated, mistakesOf, problemOf, queryProblem, rowsOf } from './support.js';

const refusal = async (sql: string, columns?: string, data = generated) =>
  (await mistakesOf(() => rowsOf(data, sql, columns)))[0];

describe('expected rows', () => {
  it("take the types of the output's columns", async () => {
    const sql = `select 0.1 + 0.2, 12.50, 9007199254740993, 7.0, '2013-07-25 00:00:00.0', '2013-07-25 01:02:03.5',
      1 < 2, '00725', null, 1 / 4;  -- a comment after the end`;
    const columns = '[a double, b decimal, c long, d int, e date, f timestamp, g boolean, h, i int, j float]';
    expect(await rowsOf(generated, sql, columns)).toEqual([
      [0.3, '12.50', '9007199254740993', 7, '2013-07-25', '2013-07-25 01:02:03.5', true, '00725', null, 0.25],
    ]);
  });

  it('are in the order asked for, with nulls where Spark puts them', async () => {
    const problem = queryProblem(
      'values (9, 1), (null, 2), (10, 1), (9, null)',
      '[a int, b int]',
      'orderBy: [a, b desc]',
    );
    expect((await generated.answerKey(problem)).outputs[0].rows).toEqual([
      [null, 2],
      [9, 1],
      [9, null],
      [10, 1],
    ]);
  });

  it('come from a table by its full or its short name', async () => {
    const counts = [
      'departments',
      'retail_db.departments',
      'examples.departments',
      'retail_db_json.departments',
      'employees',
    ];
    const sql = `select [${counts.map((table) => `(select count(*) from ${table})`)}]`;
    expect(await rowsOf(generated, sql)).toEqual([['[6, 6, 3, 6, 107]']]);
  });

  it.each([
    ['select 1\nfrom departments\nwher x', 3, /syntax error/],
    ['select\n  department_nam\nfrom departments', 2, /department_name/],
    ['select 1\nfrom custmers', 2, /Did you mean .*customers/],
    ['select 1 as a, 2 as b', 1, /columns is 2 \(a, b\), but problem.yaml lists 1 \(n\)/],
    ['select 2.5', 1, /n is declared int, but the SQL gives 2.5/],
    ["select 'many'", 1, /many/],
  ])('place the mistake in %j', async (sql, line, message) => {
    expect(await refusal(sql, '[n int]')).toEqual({
      file: 'expected.sql',
      line,
      message: expect.stringMatching(message),
    });
  });

  it('place a mistake in SQL that stands in problem.yaml', async () => {
    const problem = problemOf(
      'title: T\noutputs:\n  - hdfs: /o\n    columns: [a]\n    expected: |\n      select\n        b\n',
    );
    expect(await mistakesOf(() => generated.answerKey(problem))).toMatchObject([{ file: 'problem.yaml', line: 7 }]);
  });
});

describe("an author's SQL", () => {
  const folder = folderOf({ 'canary.csv': 'secret\n' });

  it.each([
    [`select content from read_text('${folder}/canary.csv')`, /read_text\(\) is not available/],
    [`select * from '${folder}/canary.csv'`, /disabled|does not exist/],
    [`select * from query('select 1')`, /not available/],
    [`copy (select 1) to '${folder}/written'`, /one SELECT/],
    [`attach '${folder}/written'`, /one SELECT/],
    [`load '${folder}/canary.csv'`, /one SELECT/],
    ["set memory_limit = '9GB'", /one SELECT/],
    ['select 1; delete from departments', /one SELECT/],
    ['select 1; select 2', /one SELECT/],
    ['select random()', /another result each time/],
    ['select current_date', /another result each time/],
    ['select 1 from departments using sample 1', /another result each time/],
    ['from range(500001)', /more than 500,000 rows/],
    ["select repeat('x', 100000) from range(700)", /more than 64 MiB/],
    ["select repeat('x', 1000000) || range from range(2000)", /more than 512 MiB of memory/],
  ])('is refused: %s', async (sql, message) => {
    expect((await refusal(sql)).message).toMatch(message);
    expect(existsSync(join(folder, 'written'))).toBe(false);
  });

  it('may call a column uuid', async () => {
    expect(await rowsOf(generated, "select uuid from (select 'a' as uuid)")).toEqual([['a']]);
  });

  it('is stopped at the time limit, and the next query works', async () => {
    const impatient = new DataSets(scratchFolder(), { querySeconds: 1 });
    const { message } = await refusal('select max(hash(range)) from range(100000000000)', '[n]', impatient);
    expect(message).toBe('The SQL ran for more than 1 seconds.');
    expect(await rowsOf(generated, 'select 41 + 1', '[n int]')).toEqual([[42]]);
  });
});

describe('the audit', () => {
  const audit = (...problem: Parameters<typeof queryProblem>) => generated.audit(queryProblem(...problem), sameRows);
  const dearest = 'select product_id from products order by product_price desc';

  it('passes a problem with one right answer', async () => {
    const pitfall = `pitfalls: [{ sql: ${dearest} limit 1, hint: More. }]`;
    expect(await audit(`${dearest} limit 4`, '[id int]', pitfall)).toEqual({ findings: [], warnings: [] });
  });

  it.each([
    ['no rows', 'select 1 where false', '', /gives no rows/],
    ['a LIMIT through a tie', `${dearest} limit 3`, '', /when the input is shuffled/],
    [
      'a row number through a tie, after grouping',
      `select employee_id from (select employee_id, sum(salary) pay from employees where department_id = '60' group by 1)
       qualify row_number() over (order by pay desc) <= 3`,
      '',
      /when the input is shuffled/,
    ],
    [
      'a pitfall that is right',
      'select 2',
      'pitfalls: [{ sql: select 1 + 1, hint: No. }]',
      /problem.yaml, line 2 gives the right rows/,
    ],
  ])('finds %s', async (_, sql, keys, finding) => {
    expect((await audit(sql, '[id int]', keys)).findings).toEqual([expect.stringMatching(finding)]);
  });

  it('warns of what a default satisfies, without failing the problem', async () => {
    const problem = problemOf(`title: T
inputs: [departments]
outputs:
  - { hdfs: /o, format: orc, compression: snappy, columns: [department_id int], orderBy: department_id,
      expected: select department_id from departments }
configuration: { spark.executor.memory: 1G }`);
    expect(await generated.audit(problem, sameRows)).toEqual({
      findings: [],
      warnings: [/Spark's default/, /with snappy unless told/, /already sorted/].map((text) =>
        expect.stringMatching(text),
      ),
    });
  });

  it('can be had as an answer key over shuffled rows', async () => {
    const problem = queryProblem('select category_id from categories', '[id int]');
    const ids = async (shuffled: boolean) => (await generated.answerKey(problem, { shuffled })).outputs[0].rows.flat();
    const [plain, shuffled] = [await ids(false), await ids(true)];
    expect(shuffled).not.toEqual(plain);
    expect(shuffled.toSorted()).toEqual(plain.toSorted());
  });
});
