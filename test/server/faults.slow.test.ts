import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { countStoredReports, expectOneReportEach, startSlowJob } from './jobs.js';
import { hasRedis, startRedis } from './services.js';
import { submit } from './stand-in.js';

const QUICK = [{ name: 'a.sh', content: 'echo quick' }];

/** Every process that is not a zombie. */
function processes() {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const [, name, state, parent] = /^\d+ \((.*)\) (\S) (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'));
      return state === 'Z' ? [] : [{ pid: Number(pid), name, parent: Number(parent) }];
    } catch {
      return [];
    }
  });
}

const descendants = (root: number, all = processes()) =>
  all.filter(({ parent }) => parent === root).flatMap((child) => [child, ...descendants(child.pid, all)]);

describe.each(['postgres', 'redis'])('sparring serve with its queue on %s', (queue) => {
  const test = it.skipIf(queue === 'redis' && !hasRedis);
  const home = scratchFolder();
  let isOwnDisk = false;
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  let server: TestServer;
  let user: TestUser;

  const postgresPid = () => Number.parseInt(readFileSync(join(home, 'database/data/postmaster.pid'), 'utf8'));

  /** The queue is reachable again, takes a new job, and keeps nothing of it afterwards. */
  async function expectQueueToWork() {
    await until('readiness', async () => (await server.get('/ready')).status === 200);
    const id = await submit(user, QUICK);
    const hasJob = async () =>
      redis
        ? redis.command('EXISTS', `bull:submissions:${id}`)
        : (await server.sql('SELECT FROM bullmq.job WHERE id = $1', [id])).length;
    await expectOneReportEach(server, user, [id]);
    await until('the job to be removed', async () => !(await hasJob()), 60);
  }

  beforeAll(async () => {
    if (queue === 'redis' && !hasRedis) return;
    isOwnDisk = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=256m,mode=755', 'sparring-test', home]).status === 0;
    redis = queue === 'redis' ? await startRedis() : undefined;
    server = await startServer({ command: 'serve', home, env: { REDIS_URL: redis?.url, SPARRING_SPARE_LABS: '0' } });
    user = await server.user();
    await countStoredReports(server);
  });
  afterAll(async () => {
    await server?.stop();
    await redis?.stop();
    if (isOwnDisk) execFileSync('umount', ['--lazy', home]);
  });

  test('grades what was stored but never enqueued', async () => {
    const first = await submit(user, QUICK);
    await expectOneReportEach(server, user, [first]);
    const [{ id }] = await server.sql(
      `INSERT INTO submissions (kind, user_id, problem_slug, problem_version_id, files, file_names)
       SELECT kind, user_id, problem_slug, problem_version_id, files, file_names FROM submissions RETURNING id`,
    );
    await expectOneReportEach(server, user, [id]);
    expect((await server.get('/ready')).body.queue).toBe(queue);
  });

  test.each(['SIGINT', 'SIGKILL'])('loses nothing when PostgreSQL gets %s', async (signal) => {
    const ids = [await startSlowJob(user), await submit(user, QUICK)];
    process.kill(postgresPid(), signal);
    await expectOneReportEach(server, user, ids);
    await expectQueueToWork();
  });

  if (queue === 'redis') {
    test('loses nothing while Redis is away, nor when it comes back empty', async () => {
      const ids = [await startSlowJob(user), await submit(user, QUICK)];
      await redis.stop('SIGKILL');
      ids.push(await submit(user, QUICK));
      await expectOneReportEach(server, user, ids.slice(0, 1));
      for (const id of ids.slice(1)) expect((await user.get(`/submissions/${id}`)).body.state).toBe('queued');
      await redis.start();
      await expectOneReportEach(server, user, ids);
      await expectQueueToWork();
    });
  }

  test('refuses work on a full disk, and loses none that it accepted', async ({ skip }) => {
    if (!isOwnDisk) skip('mounting a small disk needs root');
    const ids = [await startSlowJob(user, 'head -c 40000 /dev/urandom | base64')];
    const { bavail, bsize } = statfsSync(home);
    const ballast = join(home, 'ballast');
    try {
      writeFileSync(ballast, Buffer.alloc(bavail * bsize + 2 ** 20));
    } catch (error) {
      expect(error.code).toBe('ENOSPC');
    }
    const noise = Array.from({ length: 50_000 }, (_, index) => ((index * 2654435761) % 2 ** 32).toString(36)).join('');
    const answer = await user.post('/runs', { files: [{ name: 'a.sh', content: `# ${noise}` }] });
    expect([answer.status, answer.body.detail]).toEqual([503, expect.stringContaining('full')]);
    await until('the result to be held', () =>
      server.output().includes('Holding a result', server.output().indexOf(answer.body.requestId)),
    );
    rmSync(ballast);
    await expectOneReportEach(server, user, ids);
  });

  test('comes back from kill -9 of everything, and leaves no lab behind', async () => {
    const ids = [await startSlowJob(user), await submit(user, QUICK)];
    const before = descendants(server.pid);
    expect(before.map(({ name }) => name)).toContain('java');
    const database = postgresPid();
    process.kill(server.pid, 'SIGSTOP');
    process.kill(database, 'SIGKILL');
    await server.stop('SIGKILL');
    await until(
      'its processes to end',
      () => !processes().some(({ pid }) => before.some((old) => old.pid === pid)),
      30,
    );
    await server.restart();
    await expectOneReportEach(server, user, ids);
  });
});
