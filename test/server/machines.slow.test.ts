import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sparring } from '../support/cli.js';
import { client, freePort, startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { countStoredReports, expectOneReportEach, startSlowJob } from './jobs.js';
import { hasRedis, startPostgres, startRedis } from './services.js';
import { encodeFolder, folderOf, PROBLEM, submit } from './stand-in.js';

const QUICK = [{ name: 'a.sh', content: 'echo quick' }];

describe.each(['postgres', 'redis'])('two APIs and two workers, with the queue on %s', (queue) => {
  const test = it.skipIf(queue === 'redis' && !hasRedis);
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  let apis: TestServer[] = [];
  let workers: TestServer[] = [];
  let statusUrls: string[];
  /** The same two people on the first API, and the first of them on the second. */
  let ann: TestUser, bob: TestUser, annElsewhere: TestUser;

  const workerOf = (id: string) =>
    until(`a worker to log ${id}`, () =>
      workers.find((worker) => new RegExp(`${id}.*Job started`).test(worker.output())),
    );

  beforeAll(async () => {
    if (queue === 'redis' && !hasRedis) return;
    postgres = await startPostgres();
    redis = queue === 'redis' ? await startRedis() : undefined;
    const env = {
      DATABASE_URL: postgres.url,
      REDIS_URL: redis?.url,
      SPARRING_SPARE_LABS: '0',
      SPARRING_WORKER_SLOTS: '1',
    };
    const ports = [await freePort(), await freePort()];
    statusUrls = ports.map((port) => `http://127.0.0.1:${port}`);
    [apis, workers] = await Promise.all([
      Promise.all([startServer({ env }), startServer({ env })]),
      Promise.all(
        ports.map((port) => startServer({ command: 'worker', env: { ...env, SPARRING_WORKER_PORT: String(port) } })),
      ),
    ]);
    [ann, bob] = [await apis[0].user('instructor'), await apis[0].user()];
    annElsewhere = { ...ann, ...client(() => apis[1].url, ann.token) };
    await countStoredReports(apis[0]);
    await until('both workers', async () => (await apis[1].get('/ready')).body.workers === 2, 280);
  });
  afterAll(async () => {
    await Promise.all([...apis, ...workers].map((server) => server.stop()));
    await Promise.all([postgres?.stop(), redis?.stop()]);
  });

  test("gives a second learner to the free worker, and each learner's next job to their own lab", async () => {
    const first = [await startSlowJob(ann), await submit(bob, QUICK)];
    const homes = [await workerOf(first[0]), await workerOf(first[1])];
    expect(homes[0].pid).not.toBe(homes[1].pid);
    await expectOneReportEach(apis[0], ann, [first[0]]);
    await expectOneReportEach(apis[0], bob, [first[1]]);
    for (const index of [0, 0, 1, 1, 0, 1]) {
      const user = [annElsewhere, bob][index];
      const id = await submit(user, QUICK);
      await expectOneReportEach(apis[0], user, [id]);
      expect((await workerOf(id)).pid).toBe(homes[index].pid);
    }
    for (const url of statusUrls) {
      expect((await fetch(`${url}/ready`)).status).toBe(200);
      expect(await (await fetch(`${url}/metrics`)).text()).toContain('sparring_run_seconds_count{kind="submission"} 4');
    }
  });

  if (queue === 'redis') {
    test("brings an instructor's problem to the other API and the workers", async () => {
      await ann.put('/problems/names', encodeFolder(folderOf()));
      expect((await annElsewhere.get('/problems/names/versions/1?wait=280')).body.state).toBe('proven');
      const id = await submit(bob, [{ name: 'a.py', content: folderOf()['solutions/names.py'] }], 'names');
      expect((await bob.get(`/submissions/${id}?wait=280`)).body.report.verdict).toBe('passed');
    });

    it.skipIf(!hasRedis || !hasSharedData)('brings data imported on one machine to the others', async () => {
      const firstOrder = async () => {
        const files = [{ name: 'a.sh', content: 'hdfs dfs -head /public/retail_db/orders/part-00000 | sed -n 1p' }];
        const { id } = (await bob.post('/runs', { problem: PROBLEM, files })).body;
        return (await bob.get(`/runs/${id}?wait=280`)).body.run.stdout.trim();
      };
      const shown = async () => (await annElsewhere.get(`/problems/${PROBLEM}/inputs`)).body.items[0].lines[0];
      const generated = await shown();
      await sparring(['data', 'import', 'retail_db', sharedPath('retail_db')], {
        env: { SPARRING_HOME: apis[0].home },
      });
      await until('the other API to have it', async () => (await shown()) !== generated);
      expect(await firstOrder()).toBe(await shown());
    });
  }

  test('loses nothing when the API that took a submission is killed', async () => {
    const id = await startSlowJob(annElsewhere);
    await apis[1].stop('SIGKILL');
    const printed = [];
    for await (const { event, data } of ann.events(`/submissions/${id}/events`))
      if (event === 'output') printed.push(data.text);
    expect(printed.join('')).toBe('started\ndone\n');
    await expectOneReportEach(apis[0], ann, [id]);
  });

  test('loses nothing when PostgreSQL restarts', async () => {
    const id = await startSlowJob(ann);
    await postgres.stop();
    await postgres.start();
    await expectOneReportEach(apis[0], ann, [id]);
  });

  test('loses nothing when a worker is killed mid-run', async () => {
    const id = await startSlowJob(ann);
    await (await workerOf(id)).stop('SIGKILL');
    const killedAt = new Date();
    await expectOneReportEach(apis[0], ann, [id]);
    const [{ claimed_at: begunAgainAt }] = await apis[0].sql('SELECT claimed_at FROM submissions WHERE id = $1', [id]);
    expect(begunAgainAt - killedAt).toBeLessThan(20_000);
    expect(await apis[0].sql('SELECT attempt FROM submissions WHERE id = $1', [id])).toEqual([{ attempt: 2 }]);
  });

  test('hands a job back at once on Ctrl-C, and counts no fault', async () => {
    const id = await startSlowJob(ann, 'sleep 100');
    expect(await (await workerOf(id)).stop('SIGINT')).toBe(0);
    expect(await apis[0].sql('SELECT state, faults FROM submissions WHERE id = $1', [id])).toEqual([
      { state: 'queued', faults: 0 },
    ]);
  });
});
