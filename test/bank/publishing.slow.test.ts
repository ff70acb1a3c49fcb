import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { startServer, type TestServer, until } from '../support/server.js';
import { retailFolder } from './support.js';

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

it('a running server notices an import into its home', async () => {
  const learner = await server.user();
  const statement = async () => (await learner.get('/problems/daily-revenue-per-product')).body.statement;
  expect(await statement()).toContain('68,883 rows');
  await sparring(['data', 'import', 'retail_db', retailFolder()], { env: { SPARRING_HOME: server.home } });
  expect(await until('the import', async () => /: 2 rows.*/s.exec(await statement())?.[0])).toContain('Irons 5-PW');
});
