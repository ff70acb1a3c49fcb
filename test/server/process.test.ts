import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATION_ADVISORY_LOCK_KEY } from 'bullmq';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder, sparring } from '../support/cli.js';
import { PASSWORD, startServer, type TestServer, until } from '../support/server.js';
import { hasRedis, startPostgres, startRedis } from './services.js';
import { submit } from './stand-in.js';

const lockFile = (home: string) => join(home, 'database/data/postmaster.pid');
const postgresPid = (home: string) => Number.parseInt(readFileSync(lockFile(home), 'utf8'));

async function start(options?: Parameters<typeof startServer>[0]) {
  const server = await startServer(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

describe('a running server', () => {
  let server: TestServer;
  beforeAll(async () => {
    // Closed to other users, and too long for a socket's path.
    const closed = scratchFolder();
    chmodSync(closed, 0o700);
    server = await startServer({ home: join(closed, 'a long name, with "quotes" '.repeat(5), 'home') });
  });
  afterAll(() => server?.stop());

  it('is healthy without a worker, but not ready', async () => {
    expect(await (await fetch(`${server.url}/health`)).json()).toEqual({ status: 'ok' });
    expect((await server.get('/ready')).body).toMatchObject({
      status: 503,
      detail: expect.stringContaining('No worker'),
    });
    expect((await server.get('/info')).body).toMatchObject({ registrationOpen: true, spark: 'unavailable' });
  });

  it('logs each request as JSON, under the id that the answer gives', async () => {
    const { body, headers } = await server.get('/me');
    expect(headers.get('x-request-id')).toBe(body.requestId);
    const line = await until('the log line', () =>
      server
        .output()
        .split('\n')
        .find((text) => text.includes(body.requestId)),
    );
    expect(JSON.parse(line)).toMatchObject({ level: 'info', method: 'GET', path: '/api/v1/me', status: 401 });
  });

  it('gives metrics', async () => {
    const admin = await server.user('admin');
    await submit(admin);
    const { text } = await admin.get('/metrics');
    expect(text).toContain('sparring_jobs{state="queued"} 1');
    expect(text).toMatch(/sparring_http_request_seconds_count\{.*route="\/api\/v1\/submissions".*\} 1/);
  });

  it('serves the web app at any address of its own, under a strict policy', async () => {
    const page = await fetch(`${server.url}/problems/some-problem`);
    expect(page.headers.get('content-security-policy')).toMatch(
      /^default-src 'none';script-src 'self';style-src 'self';/,
    );
    const script = await fetch(server.url + /src="(\/assets\/.+?)"/.exec(await page.text())?.[1]);
    expect(script.headers.get('cache-control')).toContain('immutable');
    for (const path of ['/assets/gone.js', '/api/v1/nothing', '/api/problems']) {
      expect(await (await fetch(server.url + path)).json()).toMatchObject({ status: 404 });
    }
  });

  it('serves API docs that load nothing from elsewhere', async () => {
    const address = `${server.url}/api/v1/docs`;
    const links = [...(await (await fetch(address)).text()).matchAll(/(?:src|href)="(.+?)"/g)];
    expect(links.length).toBeGreaterThan(2);
    for (const url of links.map(([, link]) => new URL(link, address))) {
      expect(url.origin).toBe(server.url);
      expect((await fetch(url)).status).toBe(200);
    }
  });

  it('is unharmed by a second one that finds the port taken', async () => {
    const second = await sparring(['api'], { env: { SPARRING_HOME: server.home, PORT: new URL(server.url).port } });
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') });
    expect((await server.get('/health')).status).toBe(200);
  });

  it('brings its database back after that is killed', async () => {
    const user = await server.user();
    const id = await submit(user);
    const killed = postgresPid(server.home);
    process.kill(killed, 'SIGKILL');
    await until(
      'a new database',
      async () => postgresPid(server.home) !== killed && (await server.get('/health')).status === 200,
    );
    expect((await user.get(`/submissions/${id}`)).body.state).toBe('queued');
  });

  it('answers those who wait and stops its database on Ctrl-C, then starts over a stale lock', async () => {
    const user = await server.user();
    const id = await submit(user);
    const lock = readFileSync(lockFile(server.home), 'utf8');
    const events = user.events(`/submissions/${id}/events`);
    await events.next();
    expect(await server.stop('SIGINT')).toBe(0);
    expect((await events.next()).done).toBe(true);
    expect(existsSync(lockFile(server.home))).toBe(false);

    // As after a reboot, when the number in the lock has gone to another process.
    writeFileSync(lockFile(server.home), lock.replace(/^\d+/, String(process.pid)));
    await server.restart();
    expect((await user.get(`/submissions/${id}`)).status).toBe(200);
  });
});

it('shares one database between two servers that start on a new home at once', async () => {
  const home = scratchFolder();
  const [first, second] = await Promise.all([
    start({ home }),
    start({ home, env: { SPARRING_REGISTRATION: 'closed' } }),
  ]);
  const { token } = await first.user();
  expect((await second.post('/auth/register', { username: 'late', password: PASSWORD })).status).toBe(403);
  const pid = postgresPid(home);
  await first.stop();
  expect((await second.as(token).get('/me')).status).toBe(200);
  expect(postgresPid(home)).toBe(pid);
  await second.stop('SIGTERM');
  expect(existsSync(lockFile(home))).toBe(false);
});

const nobody = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
const asNobody = process.getuid?.() === 0 ? { uid: nobody('-u'), gid: nobody('-g') } : undefined;
const bin = join(packageRoot, 'bin/sparring.js');

it.runIf(spawnSync(process.execPath, [bin, '--version'], asNobody).status === 0)(
  'runs its database as an ordinary user',
  () => {
    const HOME = join(scratchFolder(), 'user');
    mkdirSync(HOME, 0o700);
    if (asNobody) chownSync(HOME, asNobody.uid, asNobody.gid);
    const output = execFileSync(process.execPath, [bin, 'admin', 'ada'], { ...asNobody, env: { HOME }, cwd: '/' });
    expect(String(output)).toContain('Created ada');
    expect(statSync(join(HOME, '.local/share/sparring/database/data')).uid).toBe(statSync(HOME).uid);
  },
);

it.skipIf(!hasRedis)('uses DATABASE_URL and REDIS_URL, and takes submissions while Redis is away', async () => {
  const [postgres, redis] = [await startPostgres(), await startRedis()];
  onTestFinished(async () => void (await Promise.all([postgres.stop(), redis.stop()])));
  const server = await start({ env: { DATABASE_URL: postgres.url, REDIS_URL: redis.url } });
  const user = await server.user();
  const id = await submit(user);
  await until('the job', () => redis.command('EXISTS', `bull:submissions:${id}`));
  expect(existsSync(join(server.home, 'database'))).toBe(false);

  await redis.stop();
  await submit(user);
  expect((await server.get('/ready')).body.detail).toContain('queue (redis) is unreachable');

  await postgres.stop();
  const refused = await user.get('/submissions');
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '2']);
  await postgres.start();
  expect((await user.get('/submissions')).body.total).toBe(2);
  expect(await server.stop()).toBe(0);
});

it("becomes ready although the queue's first connection to PostgreSQL failed", async () => {
  const postgres = await startPostgres();
  const operator = new pg.Client(postgres.url);
  await operator.connect();
  onTestFinished(() => operator.end().then(() => postgres.stop()));
  // BullMQ's first connection waits for this lock, and is cut while it does.
  await operator.query(`SELECT pg_advisory_lock($1, hashtext('bullmq'))`, [MIGRATION_ADVISORY_LOCK_KEY]);
  const server = await start({ env: { DATABASE_URL: postgres.url } });
  const cut = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'advisory'`;
  await until('the first connection', async () => (await server.sql(cut)).length, 30);
  await operator.query('SELECT pg_advisory_unlock_all()');

  await server.sql(`INSERT INTO workers VALUES (gen_random_uuid(), 'ready', null, 1, '{}', '{}', 'infinity')`);
  await until('readiness', async () => (await server.get('/ready')).status === 200, 30);
  // Only a sweep can give this row a job, which shows that consumers have recovered too.
  const [{ id }] = await server.sql(
    `INSERT INTO submissions (kind, user_id, files, file_names) VALUES ('run', $1, '[]', '[]') RETURNING id`,
    [(await server.user()).id],
  );
  await until('its job', async () => (await server.sql('SELECT FROM bullmq.job WHERE id = $1', [id])).length, 30);
});

it.each([
  [{ PORT: 'http' }, 'PORT is "http"'],
  [{ DATABASE_URL: 'mysql://user:secret@localhost/db' }, 'DATABASE_URL must start with postgres://'],
])('refuses to start with %j', async (env, cause) => {
  expect(await sparring(['api'], { env })).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
