// The API and the workers are separate processes with separate homes, which share only PostgreSQL.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startPostgres } from '../server/services.js';
import { sparring } from '../support/cli.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { openTerminal } from './socket.js';

const PROBLEM = 'daily-revenue-per-product';
const SLOW = 600_000;

let postgres: Awaited<ReturnType<typeof startPostgres>>;
let api: TestServer;
let worker: TestServer;
let ann: TestUser;
let screen: Awaited<ReturnType<typeof openTerminal>>;
const servers: TestServer[] = [];

async function start(command: 'api' | 'worker', env = {}) {
  const settings = { DATABASE_URL: postgres.url, SPARRING_SPARE_LABS: '0', SPARRING_MAX_LABS: '2', ...env };
  servers.push(await startServer({ command, env: settings }));
  return servers.at(-1)!;
}

async function check(problem = PROBLEM) {
  const { body, status, text } = await ann.post('/submissions', { problem, from: 'cluster' });
  expect(status, text).toBe(202);
  return (await ann.get(`/submissions/${body.id}?wait=280`)).body;
}

const upload = (query: string, bytes: Uint8Array) =>
  ann.send('PUT', `/cluster/files/content?${query}`, bytes, { 'content-type': 'application/octet-stream' });

beforeAll(async () => {
  postgres = await startPostgres();
  api = await start('api');
  worker = await start('worker');
  ann = await api.user();
  await until('the worker', async () => (await api.sql('SELECT FROM workers')).length);
  screen = await openTerminal(api.url, ann);
  await screen.see(/\$ $/);
}, SLOW);
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await postgres?.stop();
});

it(
  'has every data set at its usual place, and MySQL, at no cost to the quota',
  async () => {
    expect(await screen.run('hdfs dfs -ls -C /public')).toBe(
      ['crime', 'hr_db', 'randomtextwriter', 'retail_db', 'retail_db_json'].map((name) => `/public/${name}`).join('\n'),
    );
    expect(await screen.run('mysql -N -B -e "select count(*) from retail_db.categories" | cat')).toBe('58');
    const { body } = await ann.get('/cluster');
    expect(body).toMatchObject({ state: 'running', terminals: [1], examId: null, quotaBytes: 256 * 2 ** 20 });
    expect(body.usedBytes).toBeLessThan(10_000);
  },
  SLOW,
);

it(
  'fails a check before the work is done, and passes it after, with the commands typed',
  async () => {
    expect((await ann.post('/cluster/problems', { problem: PROBLEM })).body).toEqual({ added: true, conflicts: [] });
    const early = await check();
    expect([early.report.verdict, early.report.checks[0].check, early.run.notices]).toEqual(['failed', 'location', []]);

    const folder = join('problems', PROBLEM, 'solutions');
    expect((await upload('disk=local&path=a.py', readFileSync(join(folder, 'dataframe.py')))).status).toBe(204);
    await screen.run('pyspark <a.py');
    const { source, files, report } = await check();
    expect(report.checks.filter(({ status }) => status === 'failed')).toEqual([]);
    expect(report.checks.map(({ check }) => check)).not.toContain('unseen');
    expect([source, report.verdict, files[0].name]).toEqual(['cluster', 'passed', 'history.txt']);
    expect((await ann.get(`/problems/${PROBLEM}`)).body.status).toBe('solved');
  },
  SLOW,
);

it(
  'lists, previews, uploads and downloads',
  async () => {
    const bytes = Buffer.from([0, 255, 13, 10]);
    expect((await upload('path=in/a%20b.bin', bytes)).status).toBe(204);
    expect((await upload('path=in/a%20b.bin', bytes)).body.detail).toContain('exists already');
    expect((await upload('disk=local&path=/etc/mine', bytes)).body.detail).toContain('/etc/mine cannot be written');
    expect((await upload('path=large', Buffer.alloc(2 ** 24 + 1))).body.detail).toContain('16 MiB');
    expect(await screen.run('hdfs dfs -cat in/* | od -An -tx1')).toBe(' 00 ff 0d 0a');
    expect((await ann.get('/cluster/files?path=in')).body.items).toMatchObject([{ name: 'a b.bin', size: 4 }]);
    expect((await ann.get('/cluster/files/content?disk=local&path=a.py')).text).toContain('spark');
    const { content } = (await ann.get('/cluster/files/preview?path=daily_revenue_avro')).body;
    expect([content.format, content.rows.length]).toEqual(['avro', 20]);
  },
  SLOW,
);

it(
  "asks before a problem's inputs replace the learner's work, and says when a check met other inputs",
  async () => {
    await screen.run('hdfs dfs -put -f a.py /public/retail_db/orders/part-00000');
    const problem = 'order-count-by-status';
    expect((await check(problem)).run.notices[0].message).toContain('/public/retail_db/orders/part-00000');
    const conflicts = ['/public/retail_db/orders/part-00000'];
    expect((await ann.post('/cluster/problems', { problem })).body).toEqual({ added: false, conflicts });
    expect((await ann.post('/cluster/problems', { problem, replace: true })).body.added).toBe(true);
    expect((await check(problem)).run.notices).toEqual([]);
  },
  SLOW,
);

it(
  'comes back to the same shell through another API, and refuses a second learner when no lab is free',
  async () => {
    await screen.run('kept=yes');
    screen.socket.terminate();
    screen = await openTerminal((await start('api')).url, ann, { terminal: 1 });
    await screen.see(/kept=yes.*\$ $/s);
    screen.type('echo "$kept-$kept"\r');
    await screen.see(/yes-yes/);
    const refused = await (await openTerminal(api.url, await api.user())).ended;
    expect(refused).toMatchObject({ reason: 'refused', message: expect.stringContaining('in use') });
  },
  SLOW,
);

it(
  'keeps what was written 10 s before a kill -9, and follows the learner to another worker',
  async () => {
    screen.type(`hive -e 'create table kept as select 42 as n'; echo note >note; echo "writ""ten"\r`);
    await screen.see(/written/);
    const next = start('worker', { SPARRING_CLUSTER_IDLE_SECONDS: '3' });
    await sleep(10_000);
    await worker.stop('SIGKILL');
    expect((await screen.ended)?.reason).toBe('lost');
    worker = await next;
    screen = await openTerminal(api.url, ann, { terminal: 1 });
    const typing = setInterval(() => screen.type(''), 500);
    const shown = await screen
      .run(`cat note; hive -S -e 'select * from kept' | cat`)
      .finally(() => clearInterval(typing));
    expect(shown).toBe('note\n42');
    expect((await check()).report.verdict).toBe('passed');
  },
  SLOW,
);

it(
  'gives up its lab when idle, and is still graded and backed up',
  async () => {
    expect((await screen.ended)?.message).toContain('idle');
    await until('the lab to go', async () => (await ann.get('/cluster')).body.state === 'stopped');
    expect((await check()).report.verdict).toBe('passed');

    const exported = (await ann.get('/me/export')).body;
    const { digest } = exported.cluster_items.find(({ path }) => path === '/home/learner/note');
    expect(exported.cluster_contents).toContainEqual({ digest, base64: btoa('note\n') });

    const file = join(api.home, 'all.backup');
    await sparring(['backup', file], { env: { DATABASE_URL: postgres.url, SPARRING_HOME: api.home } });
    const home = join(api.home, 'restored');
    await sparring(['restore', file], { env: { SPARRING_HOME: home } });
    servers.push(await startServer({ home }));
    expect((await servers.at(-1)!.as(ann.token).get('/cluster/files/content?disk=local&path=note')).text).toBe(
      'note\n',
    );
  },
  SLOW,
);

it(
  'is emptied by a reset, and closes its terminals at sign-out',
  async () => {
    expect((await ann.delete('/cluster')).status).toBe(204);
    screen = await openTerminal(api.url, ann);
    expect(await screen.run('ls; hdfs dfs -ls -C /user/learner /public/hr_db')).toBe('/public/hr_db/employees');
    await ann.post('/auth/logout');
    expect(await screen.ended).toMatchObject({ reason: 'refused', message: 'You have been signed out.' });
  },
  SLOW,
);
