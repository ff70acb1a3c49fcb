import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundledProblemsFolder } from '../../src/settings.js';
import { sparring } from '../support/cli.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { type Api, readApi } from './openapi.js';
import { encodeFolder, folderOf, PROBLEM, submit } from './stand-in.js';

const [TEXT, AVRO] = ['/user/learner/daily_revenue_txt', '/user/learner/daily_revenue_avro'];
const solution = (name: string) => readFileSync(join(bundledProblemsFolder, PROBLEM, 'solutions', name), 'utf8');

function changed(from: string | RegExp, to: string) {
  const content = solution('dataframe.py').replaceAll(from, to);
  expect(content).not.toBe(solution('dataframe.py'));
  return content;
}

let server: TestServer;
let api: Api;
/** One user for all, since a lab serves one. An instructor, to push a problem too. */
let user: TestUser;

beforeAll(async () => {
  server = await startServer({ command: 'serve', env: { SPARRING_SPARE_LABS: '0' } });
  api = await readApi(server);
  user = await server.user('instructor');
});
afterAll(async () => expect(await server?.stop()).toBe(0));

async function grade(name: string, content: string) {
  const answer = await user.get(`/submissions/${await submit(user, [{ name, content }])}?wait=280`);
  api.expectDescribed('GET /submissions/{id}', answer);
  expect(answer.body.state).toBe('done');
  const { report } = answer.body;
  return { ...report, failed: report.checks.filter(({ status }) => status === 'failed') };
}

describe.each([{ data: 'generated' }, { data: 'real' }])('daily revenue on the $data data', ({ data }) => {
  const test = it.skipIf(data === 'real' && !hasSharedData);

  beforeAll(async () => {
    if (data !== 'real' || !hasSharedData) return;
    const imported = await sparring(['data', 'import', 'retail_db', sharedPath('retail_db')], {
      env: { SPARRING_HOME: server.home },
    });
    expect(imported.code).toBe(0);
  });

  test.each(['dataframe.py', 'rdd.py', 'rdd.scala', 'query.sql'])('%s passes', async (name) => {
    expect(await grade(name, solution(name))).toMatchObject({ verdict: 'passed', run: { status: 'ok' }, failed: [] });
  });

  test('coalesce(2) passes, and leaves two files of each', async () => {
    const content = changed('.cache()', '.coalesce(2).cache()');
    expect(await grade('a.py', content)).toMatchObject({ verdict: 'passed', run: { notices: [] } });
    const { id } = (await user.post('/runs', { problem: PROBLEM, files: [{ name: 'a.py', content }] })).body;
    const { files } = (await user.get(`/runs/${id}?wait=280`)).body;
    const partsIn = (folder: string) =>
      files.find(({ path }) => path === folder).files.filter(({ name }) => name.startsWith('part-')).length;
    expect([partsIn(TEXT), partsIn(AVRO)]).toEqual([2, 2]);
  });

  test('32-bit sums pass', async () => {
    const content = changed('subtotal double', 'subtotal float').replace(
      'F.sum("subtotal")',
      'F.sum("subtotal").cast("float")',
    );
    expect((await grade('a.py', content)).failed).toEqual([]);
  });

  const sort = '.orderBy("order_date", F.desc("daily_revenue_per_product"))';
  test.each([
    ['a filter on COMPLETED', '"COMPLETE"', '"COMPLETED"', 'records', [TEXT, AVRO]],
    ['a wrong sort', 'F.desc(', 'F.asc(', 'order', [TEXT, AVRO]],
    [
      'a sort inside each part',
      sort,
      `.repartition(2)${sort.replace('orderBy', 'sortWithinPartitions')}`,
      'order',
      [TEXT, AVRO],
    ],
    ['gzip text', 'write.csv(', 'write.option("compression", "gzip").csv(', 'compression', [TEXT]],
    ['Parquet for Avro', 'format("avro")', 'format("parquet")', 'format', [AVRO]],
    ['a misspelt directory', 'revenue_txt', 'revenu_txt', 'location', [TEXT]],
    ['one missing row', '.cache()', '.offset(1).cache()', 'records', [TEXT, AVRO]],
  ])('%s fails its own check and no other', async (mistake, from, to, check, outputs) => {
    const { verdict, run, failed } = await grade('a.py', changed(from, to));
    expect([verdict, run.status]).toEqual(['failed', 'ok']);
    expect(failed).toMatchObject(outputs.map((output) => ({ output, check })));
    if (mistake !== 'one missing row') return;
    expect(failed[0].difference).toMatchObject({ missingCount: 1, extraCount: 0 });
    if (data !== 'real') return;
    const { expectedCount, missing } = failed[0].difference;
    expect([expectedCount, Number(missing[0][1]), missing[0][2]]).toEqual([
      9120,
      5599.72,
      'Field & Stream Sportsman 16 Gun Fire Safe',
    ]);
  });
});

it.each([
  ['syntax.py', 'x = 1\nprint(x\n', 2, /never closed/],
  ['runtime.py', '\n\nspark.read.csv("/no/such/path")', 3, /\/no\/such\/path/],
  ['types.scala', 'val a = 1\nval b: Int = "two"', 2, /type mismatch/],
])('%s is answered with its line and message', async (file, content, line, message) => {
  const { run } = await grade(file, content);
  expect(run).toMatchObject({ status: 'error', error: { file, line, message: expect.stringMatching(message) } });
  expect(run.error.message + run.stderr).not.toMatch(/\tat org\.apache/);
});

it('has kept one lab for all of that, and is ready', async () => {
  expect((await server.get('/ready')).body).toEqual({ status: 'ready', queue: 'postgres', workers: 1 });
  expect(await server.sql('SELECT owners FROM workers')).toEqual([{ owners: [user.id] }]);
  expect(await server.sql('SELECT id FROM submissions WHERE attempt > 1')).toEqual([]);
});

it('streams a run, cancels it, and runs the next', async () => {
  const content = 'import time\nprint("started", flush=True)\ntime.sleep(100)';
  const endless = (await user.post('/runs', { files: [{ name: 'a.py', content }] })).body.id;
  const seen = [];
  for await (const { event, data } of user.events(`/runs/${endless}/events`)) {
    if (event === 'output' && data.text.includes('started'))
      seen.push((await user.post(`/runs/${endless}/cancel`)).status);
    if (event === 'end') seen.push(data.state);
  }
  expect(seen).toEqual([204, 'cancelled']);

  const script = 'printf "a\\0b\\377"; hdfs dfs -cat /public/retail_db/orders/* | head -3 | hdfs dfs -put - three.txt';
  const { id } = (await user.post('/runs', { problem: PROBLEM, files: [{ name: 'a.sh', content: script }] })).body;
  const answer = await user.get(`/runs/${id}?wait=280`);
  api.expectDescribed('GET /runs/{id}', answer);
  expect(answer.body.run.stdout).toBe('a\uFFFDb\uFFFD');
  expect(answer.body.files).toMatchObject([
    { disk: 'hdfs', path: '/user/learner/three.txt', content: { rowCount: 3 } },
  ]);
});

it("publishes an instructor's problem only if its solution passes", async () => {
  const verify = async (folder: Record<string, string>) => {
    const { number } = (await user.put('/problems/names', encodeFolder(folder))).body;
    return (await user.get(`/problems/names/versions/${number}?wait=280`)).body;
  };
  const rejected = await verify({ ...folderOf(), 'solutions/names.py': 'print("nothing written")' });
  expect(rejected).toMatchObject({
    state: 'rejected',
    findings: [expect.stringContaining('solutions/names.py fails location')],
  });
  expect(await verify(folderOf())).toMatchObject({ state: 'proven', published: true });
});

it('lets a running job finish on SIGTERM', async () => {
  const id = await submit(user, [{ name: 'a.sh', content: 'sleep 3; echo drained' }]);
  await until('the job to start', async () => (await user.get(`/submissions/${id}`)).body.startedAt);
  const events = user.events(`/submissions/${id}/events`);
  await events.next();
  const exited = server.stop('SIGTERM');
  let last;
  for await (const event of events) last = event;
  expect(last).toMatchObject({ event: 'end', data: { run: { stdout: 'drained\n' } } });
  expect(await exited).toBe(0);
});
