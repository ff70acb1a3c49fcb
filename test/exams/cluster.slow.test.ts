// The API and the workers are separate processes with separate homes, which share only PostgreSQL.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openTerminal } from '../cluster/socket.js';
import { startPostgres } from '../server/services.js';
import { sparring } from '../support/cli.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';

const SLOW = 900_000;
/** They share the orders. */
const PROBLEMS = ['finished-orders', 'order-count-by-status'];
const SOLUTION = readFileSync('problems/finished-orders/solutions/solution.py');

let postgres: Awaited<ReturnType<typeof startPostgres>>;
let api: TestServer;
let worker: TestServer;
let ann: TestUser;
const servers: TestServer[] = [];

async function start(command: 'api' | 'worker') {
  const env = { DATABASE_URL: postgres.url, SPARRING_SPARE_LABS: '0', SPARRING_MAX_LABS: '2' };
  servers.push(await startServer({ command, env }));
  return servers.at(-1)!;
}

const exam = (...args: string[]) =>
  sparring(['exam', ...args], { env: { SPARRING_SERVER: api.url, SPARRING_TOKEN: ann.token } });

const endIn = (seconds: number) =>
  api.sql(`UPDATE exams SET deadline = now() + make_interval(secs => $1) WHERE state = 'running'`, [seconds]);

beforeAll(async () => {
  postgres = await startPostgres();
  [api, worker] = [await start('api'), await start('worker')];
  ann = await api.user();
  await until('the worker', async () => (await api.sql('SELECT FROM workers')).length);
}, SLOW);
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await postgres?.stop();
});

it(
  'grades the files as they stood, on another worker, when their own is killed just before the deadline',
  async () => {
    const { id } = (await ann.post('/exams', { mode: 'cluster', problems: PROBLEMS })).body;
    const isFurnished = async () => (await api.sql('SELECT FROM clusters WHERE data_digest IS NOT NULL')).length;
    await until('the cluster to start unasked', isFurnished, 600);
    const screen = await openTerminal(api.url, ann);
    const checksum = 'hdfs dfs -cat /public/retail_db/orders/* | cksum';
    const given = await screen.run(checksum);
    expect(await screen.run('hdfs dfs -ls -C /public/retail_db')).toBe('/public/retail_db/orders');
    await screen.run('hdfs dfs -rm -r /public/retail_db/orders');
    await ann.post('/cluster/problems', { problem: PROBLEMS[1], replace: true });
    expect(await screen.run(checksum)).toBe(given);

    const bytes = { 'content-type': 'application/octet-stream' };
    await ann.send('PUT', '/cluster/files/content?disk=local&path=a.py', SOLUTION, bytes);
    await screen.run('pyspark <a.py');
    const isSaved = async () => (await api.sql(`SELECT FROM cluster_items WHERE path LIKE '%orders/_SUCCESS'`)).length;
    await until('the output to be saved', isSaved);
    await endIn(2);
    await worker.stop('SIGKILL');
    worker = await start('worker');

    const resultOf = async () => (await api.sql('SELECT result FROM exams WHERE id = $1', [id]))[0].result;
    expect((await until('the result', resultOf, 600)).tasks).toMatchObject([{ passed: true }, { answered: false }]);
    expect((await exam('review', '1')).stdout).toMatch(/What you typed in the exam\n.*pyspark <a.py/s);
  },
  SLOW,
);

it.each([
  ['the deadline', () => endIn(3)],
  ['"sparring exam finish"', () => exam('finish')],
])(
  'closes the terminals at %s, and keeps the last command',
  async (_, end) => {
    const started = await exam('start', '--cluster', '--problem', 'salary-by-department');
    expect(started.stdout).toContain('sparring shell');
    const screen = await openTerminal(api.url, ann);
    await screen.run('echo the last word');
    await end();
    expect(await screen.ended).toMatchObject({ reason: 'stopped', message: 'The exam has ended.' });
    expect((await exam('finish')).stdout).toContain('not answered');
    expect((await exam('review')).stdout).toContain('echo the last word');
  },
  SLOW,
);
