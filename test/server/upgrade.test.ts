// The case is a backup that the first release wrote, less its tokens and the problems that nobody had opened.
// A restore lays it out in that release's tables, and then runs the migrations that an upgrade runs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { PASSWORD, startServer, type TestServer } from '../support/server.js';

const ODD = 'NUL \0, half a pair \ud800, 😀, "name":"trap.sh", \\ and\ttabs\r\n';

let server: TestServer;
let learner: ReturnType<TestServer['as']>;

const pathOfExam = async (kind: string) =>
  `/exams/${(await learner.get('/exams')).body.items.find((exam) => exam.kind === kind).id}`;

beforeAll(async () => {
  const [home, file] = [scratchFolder(), join(scratchFolder(), 'backup.jsonl.gz')];
  writeFileSync(file, gzipSync(readFileSync(new URL('cases/first-release-backup.jsonl', import.meta.url))));
  expect(await sparring(['restore', file], { env: { SPARRING_HOME: home } })).toMatchObject({ code: 0 });
  server = await startServer({ home });
  learner = server.as((await server.post('/auth/login', { username: 'learner', password: PASSWORD })).body.token);
});
afterAll(() => server?.stop());

it.each([
  [
    'finished-orders',
    'scala',
    '2026-12-21T03:08:31.850Z',
    [
      { name: 'notes "a.py".txt', content: ODD, run: false },
      { name: 'Answer.SCALA', content: ODD },
      { name: 'data.bin', content: '/wAB', run: false, encoding: 'base64' },
    ],
  ],
  ['revenue-per-order-json', 'sql', '2026-12-21T03:08:32.013Z', [{ name: 'query.hql', content: 'SELECT 1' }]],
  ['min-subtotal-per-order', 'python', '2026-12-21T03:08:32.073Z', []],
])('opens the draft of %s whole, as one in %s', async (slug, language, updatedAt, files) => {
  const drafts = [{ language, files, updatedAt, revision: 1 }];
  const { body } = await learner.get(`/problems/${slug}/draft`);
  expect(body).toEqual({ files, updatedAt, revision: 1, drafts, copies: [] });
});

it('grades what can run of an exam that was being sat, and not its starter', async () => {
  const path = await pathOfExam('drill');
  await learner.post(`${path}/finish`);
  const answer = { name: 'solution.py', content: ODD };
  expect((await learner.get(`${path}/tasks/1`)).body).toMatchObject({
    draft: [answer, { name: 'notes/todo.txt', content: 'later', run: false }],
    submitted: [answer],
  });
  expect((await learner.get(`${path}/tasks/2`)).body).toMatchObject({
    draft: [{ name: 'solution.sql' }],
    submitted: null,
  });
});

it('leaves open a review that was open, and holds the next one of that exam', async () => {
  expect((await learner.get(`${await pathOfExam('shared')}/review`)).status).toBe(200);
  const [{ code }] = await server.sql('SELECT code FROM shared_exams');
  const next = await server.user();
  const { id } = (await next.post('/exams', { code })).body;
  expect((await next.post(`/exams/${id}/finish`)).body).toMatchObject({ state: 'finished', reviewOpen: false });
});
