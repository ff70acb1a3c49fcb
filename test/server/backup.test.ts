import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { PASSWORD, startServer, type TestServer, type TestUser } from '../support/server.js';
import { encodeFolder, FILES, folderOf, PROBLEM, PROVEN, reportOf, standInFor, submit } from './stand-in.js';

const ODD = 'NUL \0, half a pair \ud800, a line separator \u2028, 😀, "quotes", \\ and\ttabs\r\n';
const OWN_SECRET = { SPARRING_UNSEEN_SECRET: '' };
const file = join(scratchFolder(), 'backup.jsonl.gz');
const inHome = (home: string, ...args: string[]) => sparring(args, { env: { SPARRING_HOME: home } });

let server: TestServer;
let user: TestUser;
let paths: string[];

beforeAll(async () => {
  server = await startServer({ env: OWN_SECRET });
  const worker = await standInFor(server);
  user = await server.user('instructor');
  await user.put('/problems/names', encodeFolder(folderOf()));
  await worker.finishNext(PROVEN);
  const graded = await submit(user, [{ name: 'a.py', content: ODD }], 'names');
  await worker.finishNext({ report: reportOf('passed', ODD) });
  await worker.close();
  await user.put('/problems/names/draft', { files: [{ name: 'a.py', content: ODD }] });
  await user.put('/problems/names/draft', { files: [{ name: 'a.sql', content: ODD }] });
  await user.put('/problems/names/draft', { files: FILES, asCopy: true });
  const exam = (await user.post('/exams', { problems: [PROBLEM] })).body;
  const waiting = (await user.post(`/exams/${exam.id}/tasks/1/submissions`, { files: FILES })).body.id;
  paths = [
    `/submissions/${graded}`,
    `/submissions/${waiting}`,
    '/problems/names',
    '/problems/names/draft',
    '/problems',
  ];
  expect(await inHome(server.home, 'backup', file)).toMatchObject({ code: 0 });
});
afterAll(() => server?.stop());

it('restores all that a running server held into a new home, after a damaged copy changed nothing there', async () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const home = scratchFolder();
  const damaged = join(scratchFolder(), 'damaged.gz');
  writeFileSync(damaged, readFileSync(file).subarray(0, -20));
  expect(await inHome(home, 'restore', damaged)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot be read'),
  });
  expect(await inHome(home, 'restore', file)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Accounts: 1.'),
  });
  expect(await inHome(home, 'restore', file)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('has accounts'),
  });

  const restored = await startServer({ home, env: OWN_SECRET });
  onTestFinished(async () => void (await restored.stop()));
  const secretOf = (folder: string) => readFileSync(join(folder, 'data/unseen.secret'), 'utf8');
  expect(secretOf(home)).toBe(secretOf(server.home));
  const { token } = (await restored.post('/auth/login', { username: user.username, password: PASSWORD })).body;
  for (const path of paths) {
    expect(await restored.as(token).get(path)).toMatchObject({ status: 200, body: (await user.get(path)).body });
  }
  const keys = `SELECT conname FROM pg_constraint WHERE contype = 'f' ORDER BY 1`;
  expect(await restored.sql(keys)).toEqual(await server.sql(keys));
});

it('refuses what would lose data or cannot work', async () => {
  const [text, newer] = [join(scratchFolder(), 'notes.txt'), join(scratchFolder(), 'newer.gz')];
  writeFileSync(text, 'not a backup');
  writeFileSync(newer, gzipSync(String(gunzipSync(readFileSync(file))).replace('"]}', '","Later1999999999999"]}')));
  for (const [home, args, cause] of [
    [server.home, ['backup', file], 'exists already'],
    [scratchFolder(), ['backup', `${file}.2`], 'no database to back up'],
    [server.home, ['restore', file], 'Stop it first'],
    [scratchFolder(), ['restore', text], 'cannot be read as a Sparring backup'],
    [scratchFolder(), ['restore', newer], 'A newer Sparring'],
  ] as const) {
    expect(await inHome(home, ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  }
});
