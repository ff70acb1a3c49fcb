import { afterEach, describe, expect, it, vi } from 'vitest';
import { DataSets, findProblem, measureStrength } from '../../src/bank/index.js';
import type { ProblemEdition } from '../../src/bank/types.js';
import { scratchFolder } from '../support/cli.js';
import { type Files, generated, mistakesOf, problemOf } from './support.js';

afterEach(() => vi.unstubAllEnvs());

function editionsOf(input: string, sql: string, columns: string, more = '', files: Files = {}) {
  const yaml = `title: T\ninputs: [${input}]\noutputs: [{ hdfs: /out, columns: [${columns}] }]\n${more}`;
  return generated.editions(problemOf(yaml, { 'expected.sql': sql, ...files }));
}

const linesOf = ({ inputs }: ProblemEdition, folder = '') =>
  inputs.flatMap((input) =>
    input.kind === 'file' && input.path.includes(folder)
      ? Buffer.from(input.bytes).toString().trimEnd().split('\n')
      : [],
  );
const columnOf = (lines: string[], at: number) => lines.map((line) => line.split(',')[at]);
const answerOf = ({ key }: ProblemEdition) => key.outputs[0].rows;

describe('an unseen edition of retail_db', () => {
  it('keeps what a statement tells and the habits of the data, and has another answer', async () => {
    const editions = await generated.editions(await findProblem('daily-revenue-per-product'));
    const [{ installed }, whole, sample] = [editions, (await editions.whole()).edition!, (await editions.sample())!];
    for (const table of ['/orders/', '/order_items/', '/products/']) {
      const [seen, unseen] = [linesOf(installed, table), linesOf(whole, table)];
      expect(unseen.slice(0, 3)).toEqual(seen.slice(0, 3));
      expect(columnOf(unseen, 0).slice(3)).toEqual(columnOf(seen, 0).slice(3).reverse());
    }
    const statuses = (edition: ProblemEdition) => new Set(columnOf(linesOf(edition, '/orders/'), 3));
    expect(statuses(whole)).toEqual(statuses(installed));
    const names = (edition: ProblemEdition) => new Set(answerOf(edition).map((row) => row[2]));
    expect([...names(whole)].filter((name) => /[",]/.test(String(name)))).toEqual([]);
    expect(whole.differs).toBe(true);

    const items = linesOf(sample, '/order_items/');
    expect(items.length).toBeLessThan(10_000);
    const orders = new Set(columnOf(linesOf(sample, '/orders/'), 0));
    expect(columnOf(items, 1).filter((order) => !orders.has(order))).toEqual([]);
  });

  it('has the month of the statement in a second year, in every copy of a table', async () => {
    const sql = "select order_id from orders where order_date like '2014-01%'";
    const editions = await editionsOf('retail_db_json.orders', sql, 'order_id int');
    const sample = (await editions.sample())!;
    const dated = (month: string) => linesOf(sample).filter((line) => line.includes(`"${month}`)).length;
    expect(dated('2013-01')).toBeGreaterThan(50);
    expect(dated('2014-01')).toBe(answerOf(sample).length);
  });
});

describe('an unseen edition', () => {
  const TOTALS = [
    'hr_db.employees',
    'select job_id, sum(salary) from employees group by 1',
    'job, total double',
  ] as const;

  it("depends on the installation's secret, and on nothing else", async () => {
    const answerUnder = async (secret: string) => {
      vi.stubEnv('SPARRING_UNSEEN_SECRET', secret);
      return answerOf((await (await editionsOf(...TOTALS)).quickest())!);
    };
    expect(await answerUnder('one')).toEqual(await answerUnder('one'));
    expect(await answerUnder('one')).not.toEqual(await answerUnder('two'));
  });

  it('has one secret for each home, even when two processes start together', async () => {
    vi.stubEnv('SPARRING_UNSEEN_SECRET', '');
    const home = scratchFolder();
    const [first, second, other] = await Promise.all(
      [home, home, scratchFolder()].map((at) => new DataSets(at).secret.read()),
    );
    expect(first).toBe(second);
    expect(first).not.toBe(other);
  });

  it('keeps the row count of an input that SQL selects', async () => {
    const input = `{ name: staff, hdfs: /in, sql: "select employee_id, salary, department_id from employees where salary > 5000" }`;
    const editions = await editionsOf(input, 'select employee_id, department_id from staff', 'id int, department');
    const whole = (await editions.whole()).edition!;
    expect(linesOf(whole)).toHaveLength(linesOf(editions.installed).length);
    expect(whole.differs).toBe(true);
  });

  it('can be turned off, and the statement then says nothing of it', async () => {
    const [on, off] = [await editionsOf(...TOTALS), await editionsOf(...TOTALS, 'unseen: false')];
    expect(await off.quickest()).toBeUndefined();
    expect(await generated.statement(on.problem)).toContain('data that you have not seen');
    expect(await generated.statement(off.problem)).not.toContain('data that you have not seen');
  });

  it("is made from an author's own files only when there is a second set", async () => {
    const own = ['{ file: a.csv, columns: [id int, n int], hdfs: /in }', 'select sum(n) from a', 'total long'] as const;
    const files = { 'a.csv': '1,2\n2,3\n', 'b.csv': 'id;n\r\n1;40\r\n2;2\r\n' };
    expect(await (await editionsOf(...own, '', files)).quickest()).toBeUndefined();
    const second = await editionsOf(...own, 'unseen: { plants: [{ replace: a, file: b.csv }] }', files);
    const edition = (await second.quickest())!;
    expect([linesOf(edition), answerOf(edition)]).toEqual([['1,40', '2,2'], [[42]]]);
  });

  const TIE =
    'unseen: { plants: [{ update: examples.employees, sql: "select id, 9000 as salary from examples.employees where id > 9" }] }';
  const TOP = 'select id from examples.employees qualify rank() over (order by salary desc) = 1';

  it.each([
    [
      'a tie cuts through a LIMIT',
      'select id from examples.employees order by salary desc limit 1',
      /order of the rows/,
    ],
    ['it brings a tie of which the statement is silent', TOP, /fail an answer that is right/],
    ['an output would be empty', 'select max(salary) from examples.employees having max(salary) + 0 < 3501', /no rows/],
  ])('is not used when %s', async (_, sql, flaw) => {
    expect(await (await editionsOf('examples.employees', sql, 'id int', TIE)).whole()).toEqual({
      flaw: expect.stringMatching(flaw),
    });
  });

  it('brings a tie of which the statement speaks', async () => {
    const editions = await editionsOf('examples.employees', TOP, 'id int', TIE, {
      'statement.md': 'Keep all who tie.',
    });
    expect(
      answerOf((await editions.quickest())!)
        .flat()
        .sort(),
    ).toEqual([10, 11]);
  });

  it.each([
    ['{ update: nothing, sql: select 1 }', /No input and no table is called nothing/],
    ['{ sql: select 1 }', /exactly one of update: replace:/],
    ['{ replace: orders, file: statement.md }', /only replace an input that is a file/],
  ])('refuses the plant %s', async (plant, message) => {
    const mistakes = await mistakesOf(() => editionsOf(...TOTALS, `unseen: { plants: [${plant}] }`));
    expect(mistakes).toEqual([{ file: 'problem.yaml', line: 4, message: expect.stringMatching(message) }]);
  });
});

describe('the strength of a problem', () => {
  const WELL_PAID = 'select id from examples.employees where salary >= 2222';
  const strength = async (more: string, sql = WELL_PAID) =>
    measureStrength(await editionsOf('examples.employees', sql, 'id int', more));

  it('counts a bound that only the unseen edition tests', async () => {
    expect(await strength('')).toEqual({ tried: 2, caughtByInstalled: 1, caught: 2, excused: 0, gaps: [] });
  });

  it('lists it when there is no such edition', async () => {
    expect((await strength('unseen: false')).gaps).toEqual([
      expect.stringMatching(/^"salary > 2222" gives the right rows too/),
    ]);
  });

  it('takes a reason for a change that is no mistake, and names one that fits no change', async () => {
    const sql = 'select distinct id from examples.employees where dep_id = 1';
    expect(await strength('unseen: { alsoRight: { no DISTINCT: Ids differ., LIMIT 9: None. } }', sql)).toMatchObject({
      excused: 1,
      gaps: [expect.stringContaining('"LIMIT 9" is not the name of a change')],
    });
  });
});
