// Both cases come from one `sparring serve` of the first release, at one moment. Ann had a graded submission whose
// webhook was being sent, one running and one waiting; Bob had finished an exam whose answer waited. `sparring backup`
// was run, and the server was killed. The home is its database folder, with BullMQ's tickets in it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Database } from '../../dist/src/modules/database/database.js';
import { postgresUser } from '../../src/modules/database/postgres-programs.js';
import { scratchFolder, sparring } from '../support/cli.js';
import { PASSWORD, startServer, until } from '../support/server.js';
import { startReceiver } from '../webhooks/receiver.js';
import { PROBLEM, reportOf, standInFor } from './stand-in.js';

const pathOf = (name: string) => fileURLToPath(new URL(`cases/first-release-busy-${name}`, import.meta.url));

function unpackHome(home: string) {
  execFileSync('tar', ['-x', '-C', home], { input: brotliDecompressSync(readFileSync(pathOf('home.tar.br'))) });
  const owner = postgresUser();
  if (owner) execFileSync('chown', ['-R', `${owner.uid}:${owner.gid}`, join(home, 'database/data')]);
}

async function restoreBackup(home: string) {
  const restored = await sparring(['restore', pathOf('backup.jsonl.gz')], { env: { SPARRING_HOME: home } });
  expect(restored).toMatchObject({ code: 0 });
}

it.each([
  ['home', unpackHome, true],
  ['backup', restoreBackup, false],
])('opens a %s of the first release whole, and finishes its jobs and deliveries', async (_, lay, hasTickets) => {
  const [home, receiver] = [scratchFolder(), await startReceiver()];
  await lay(home);
  vi.stubEnv('SPARRING_HOME', home);
  const before = await Database.open({ migrate: false }).finally(() => vi.unstubAllEnvs());
  onTestFinished(() => before.close());
  await before.source.query('UPDATE webhooks SET url = $1', [receiver.url]);
  const states = await before.source.query('SELECT state FROM submissions ORDER BY created_at');
  expect(states.map(({ state }) => state)).toEqual(['done', 'running', 'queued', 'queued']);
  if (hasTickets) expect(await before.source.query(`SELECT FROM bullmq.job WHERE name = 'ticket'`)).not.toEqual([]);

  const server = await startServer({ home, env: { SPARRING_WEBHOOK_ALLOW: '127.0.0.1' } });
  onTestFinished(async () => void (await server.stop()));
  const worker = await standInFor(server);
  onTestFinished(() => worker.close());
  worker.slots.open(1, async ({ files }) => ({ report: reportOf('passed', `now: ${files[0].content}`) }));
  const signIn = async (username: string) =>
    server.as((await server.post('/auth/login', { username, password: PASSWORD })).body.token);
  const [ann, bob] = [await signIn('ann'), await signIn('bob')];

  const ids = (await ann.get('/submissions')).body.items.map(({ id }) => id).reverse();
  const printed = [];
  for (const id of ids) printed.push((await ann.get(`/submissions/${id}?wait=60`)).body.report?.run.stdout);
  expect(printed).toEqual(['graded\n', 'now: echo running; sleep 100', 'now: echo waiting']);
  expect((await ann.get(`/problems/${PROBLEM}/draft`)).body.files).toEqual([{ name: 'a.py', content: '# a draft 😀' }]);

  const [exam] = (await bob.get('/exams')).body.items;
  expect((await bob.get(`/exams/${exam.id}?wait=60`)).body).toMatchObject({ result: { score: 100 } });

  await until('three messages', () => receiver.received.length >= 3);
  expect(receiver.received.map(({ body }) => JSON.parse(body).data.id)).toEqual(ids);
  const leftOver = () => server.sql(`SELECT FROM bullmq.job WHERE queue <> 'sweeps'`);
  await until('the queues to be empty', async () => (await leftOver()).length === 0, 30);
});
