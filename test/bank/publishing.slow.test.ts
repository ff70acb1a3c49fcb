import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { startServer, type TestServer, until } from '../support/server.js';
import { folderOf, retailFolder } from './support.js';

const cwd = scratchFolder();
let server: TestServer;

beforeAll(async () => {
  server = await startServer({ command: 'serve' });
});
afterAll(() => server?.stop());

it('an instructor makes, pushes and retires a problem, and a learner cannot', async () => {
  const [instructor, learner] = [await server.user('instructor'), await server.user()];
  const as = ({ token }: { token: string }, ...args: string[]) =>
    sparring(['problem', ...args, '--server', server.url], { cwd, env: { SPARRING_TOKEN: token } });
  await sparring(['problem', 'new', 'order-counts'], { cwd });

  expect((await as(learner, 'push', 'order-counts')).code).toBe(2);
  expect(await as(instructor, 'push', 'order-counts')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Version 1 of order-counts is published.'),
  });

  writeFileSync(join(cwd, 'order-counts/expected.sql'), 'select order_status, 1 from orders where false');
  expect(await as(instructor, 'push', 'order-counts')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Version 2 of order-counts is rejected.*gives no rows/s),
  });
  expect((await learner.get('/problems/order-counts')).status).toBe(200);

  expect((await as(instructor, 'retire', 'order-counts')).code).toBe(0);
  expect((await learner.get('/problems?q=order-counts')).text).not.toContain('"order-counts"');
});

it('files as Windows saves them run by every way in, and the author hears of a total row', async () => {
  const instructor = await server.user('instructor');
  const ansi = (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
  const solution = ansi(
    '# Größe\nprint("Schön")\nspark.read.csv("/sales").select("_c1").write.csv("/user/learner/days")\n',
  );
  folderOf(
    {
      'days/problem.yaml': `title: Days
inputs: [{ file: sales.csv, hdfs: /sales, columns: [city, day date, units int] }]
outputs: [{ hdfs: /user/learner/days, columns: [day date] }]`,
      'days/statement.md': 'List the days.',
      'days/sales.csv': 'Bern, 25/01/2014, "4,584"\nRome, 01/02/2014, 6\nTotal, all, "4,590"\n',
      'days/expected.sql': ansi('-- Größe\nselect day from sales'),
      'days/solutions/a.py': solution,
      'mine/days.py': solution,
    },
    cwd,
  );
  const run = (...args: string[]) => sparring(args, { cwd, env: { SPARRING_TOKEN: instructor.token } });
  const warned = { code: 0, stdout: expect.stringContaining('Line 3 of sales.csv looks like a total') };

  expect(await run('problem', 'push', 'days', '--server', server.url)).toMatchObject(warned);
  expect(await run('ci', 'mine', '--server', server.url)).toMatchObject({ code: 0 });
  expect(await run('verify', 'days', '--fresh')).toMatchObject(warned);
  const again = await run('verify', 'days');
  expect(again).toMatchObject(warned);
  expect(again.stdout).toContain('unchanged');
});

it('a running server notices an import into its home', async () => {
  const learner = await server.user();
  const statement = async () => (await learner.get('/problems/daily-revenue-per-product')).body.statement;
  expect(await statement()).toContain('68,883 rows');
  await sparring(['data', 'import', 'retail_db', retailFolder()], { env: { SPARRING_HOME: server.home } });
  expect(await until('the import', async () => /: 2 rows.*/s.exec(await statement())?.[0])).toContain('Irons 5-PW');
});
