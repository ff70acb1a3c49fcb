import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { CellView } from '../../src/modules/clusters/cell.schemas.js';
import { notebookOf, pngSize } from '../support/notebooks.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';

let server: TestServer;
let ann: TestUser;

beforeAll(async () => {
  server = await startServer({ command: 'serve', env: { SPARRING_WORKER_SLOTS: '1' } });
  ann = await server.user();
  await until('the worker', async () => (await ann.get('/info')).body.spark === 'ready', 280);
});
afterAll(() => server?.stop());

async function send(code: string, language = 'python'): Promise<string> {
  const { status, body } = await ann.post('/cluster/cells', { language, code });
  expect(status).toBe(202);
  return body.id;
}
const look = async (id: string, wait = 250): Promise<CellView> =>
  (await ann.get(`/cluster/cells/${id}?wait=${wait}`)).body;
const run = async (code: string, language?: string) => look(await send(code, language));

const textOf = ({ outputs }: CellView) =>
  outputs
    .map((output) =>
      'data' in output ? output.data['text/plain'] : 'text' in output ? output.text : output.traceback.join('\n'),
    )
    .join('');
const shown = async (code: string, language?: string) => textOf(await run(code, language));

async function started(code: string, language?: string): Promise<string> {
  const id = await send(code, language);
  await until('the cell to print', async () => textOf(await look(id, 0)).includes('started'));
  return id;
}

const MIXED = [
  'spark.range(4).createOrReplaceTempView("numbers")\nspark.udf.register("tripled", lambda n: n * 3, "long");',
  '%%sql\ncreate temporary view evens as select tripled(id) as n from numbers where id % 2 = 0;\nselect * from evens',
  '%%scala\ncase class Pair(n: Long, next: Long)\nval step = 1',
  '%%scala\nspark.table("evens").as[Long].map(n => Pair(n, n + step)).createTempView("pairs")\nprintln("made")',
  'print(spark.table("pairs").rdd.map(tuple).collect())',
  '%%scala\n\nval short = step.nothing',
];

describe('cells', () => {
  it('run in order, keep their variables after an error, and answer as Jupyter would', async () => {
    const ids = [
      await send('def half(n):\n    return n / 0\nx = 20; print("one")\n!echo two >&2'),
      await send('x += 1\nhalf(x)\nx = 0'),
      await send('x * 2'),
    ];
    const [printed, failed, result] = await Promise.all(ids.map((id) => look(id)));
    expect(printed.outputs).toEqual([
      { output_type: 'stream', name: 'stdout', text: 'one\n' },
      { output_type: 'stream', name: 'stderr', text: 'two\n' },
    ]);
    expect(failed).toMatchObject({ state: 'done', error: { line: 2 } });
    expect(failed.outputs).toEqual([
      {
        output_type: 'error',
        ename: 'ZeroDivisionError',
        evalue: 'division by zero',
        traceback: [
          'In[2], line 2\n    half(x)',
          'In[1], line 2\n    return n / 0',
          'ZeroDivisionError: division by zero',
        ],
      },
    ]);
    expect(result.outputs).toEqual([
      { output_type: 'execute_result', execution_count: 3, data: { 'text/plain': '42' }, metadata: {} },
    ]);
  });

  it('show tables, charts and the jobs that they started', async () => {
    const { outputs } = await run('import matplotlib.pyplot as plt\nplt.plot([1, 2])\nspark.range(60)');
    const [table, chart] = outputs.map((output) => ('data' in output ? output.data : {}));
    expect(table['text/html']).toMatch(/id <small>bigint<\/small>.*<td>49<\/td><\/tr><\/tbody>.*top 50 rows/);
    expect(pngSize(chart['image/png'])).toBeDefined();

    const code = 'sc.parallelize("aab", 3).map(lambda c: (c, 1)).reduceByKey(max, 2).count()';
    const { jobs } = await run(`\n${code}`);
    expect(jobs).toMatchObject([{ line: 2, code, stages: [{ tasks: 3 }, { tasks: 2 }] }]);
  });

  it('share one session between the languages, on the cluster and in a run alike', async () => {
    const cells = [];
    for (const code of MIXED) cells.push(await run(code));
    expect(cells.slice(0, -1).map(({ error }) => error)).toEqual(Array(5).fill(null));
    expect(textOf(cells[4])).toBe('[(0, 1), (6, 7)]\n');
    expect(cells[5].error).toMatchObject({
      line: 3,
      message: expect.stringContaining('nothing is not a member of Int'),
    });
    expect(await shown('select max(next) as most from pairs', 'sql')).toContain('|most|\n+----+\n|   7|');
    expect(await shown('display(spark.table("pairs").limit(step))', 'scala')).toContain('|  0|   1|');
    expect((await run('select 1;\nselect missing', 'sql')).error).toMatchObject({ line: 2 });

    const { id } = (await ann.post('/runs', { files: [{ name: 'a.ipynb', content: notebookOf(MIXED) }] })).body;
    const whole = (await ann.get(`/runs/${id}?wait=250`)).body.run;
    expect(whole.error).toMatchObject({ ...cells[5].error, cell: 6 });
    expect(whole.stdout.trim().split('\n')).toEqual(
      cells.slice(0, -1).flatMap((cell) => textOf(cell).trim().split('\n').filter(Boolean)),
    );
  });

  it('bound their output, each for itself', async () => {
    const text = await shown('for n in range(10 ** 6): print(n)');
    expect(text).toMatch(/^0\n1\n.*characters left out.*999999\n$/s);
    expect(text.length).toBeLessThan(64_100);
    const flood = 'from IPython.display import HTML, clear_output\nfor _ in range(45): display(HTML("<i>a</i>"))';
    expect((await run(flood)).outputs.slice(40)).toMatchObject([{ text: expect.stringContaining('left out: 5') }]);
    expect(await shown('print("old"); clear_output(); print("new")')).toBe('new\n');
  });

  it.each([
    ['python', 'print("started")\nwhile True: pass'],
    ['python', '!echo started; sleep 600'],
    ['python', 'import time; print("started")\nsc.range(2).map(lambda _: time.sleep(600)).count()'],
    ['scala', 'println("started"); while (true) {}'],
    ['sql', '!echo started;\nselect count(*) from range(100000000000000) where id % 7 = 9'],
  ])('are interrupted in %s, with those that wait: %s', async (language, code) => {
    const [running, waiting] = [await started(code, language), await send('x = 0')];
    expect((await ann.post('/cluster/kernel/interrupt')).status).toBe(204);
    expect((await look(running)).outputs.at(-1)).toMatchObject({ ename: 'KeyboardInterrupt' });
    expect((await look(waiting)).state).toBe('cancelled');
    expect(await shown('x + spark.table("pairs").count()')).toBe('23');
  });

  it('are recorded as typed', async () => {
    await ann.post('/cluster/problems', { problem: 'order-count-by-status' });
    await run('%time typed = 1');
    const { id } = (await ann.post('/submissions', { problem: 'order-count-by-status', from: 'cluster' })).body;
    expect((await ann.get(`/submissions/${id}`)).body.files[0].content).toContain('%time typed = 1');
  });

  it('start afresh after a restart, or when their process ends', async () => {
    const running = await started('print("started")\nimport time; time.sleep(600)');
    await ann.post('/cluster/kernel/restart');
    expect((await look(running)).error?.message).toContain('restarted');
    expect(await run('x')).toMatchObject({ executionCount: 1, outputs: [{ ename: 'NameError' }] });
    expect((await run('select * from pairs', 'sql')).error?.message).toContain('pairs');
    expect((await run('import os; os._exit(1)')).error?.message).toContain('process has ended');
    expect(await shown('spark.range(2).count()')).toBe('2');
  });

  it('end with the reason when their cluster or their worker goes', async () => {
    const reset = await started('print("started")\nimport time; time.sleep(600)');
    await ann.delete('/cluster');
    expect(await look(reset)).toMatchObject({ state: 'faulted' });

    const [running, waiting] = [await started('print("started")\nimport time; time.sleep(600)'), await send('1')];
    await until('the lab to take it on', async () => {
      return (await server.sql('SELECT FROM cluster_cells WHERE id = $1 AND epoch IS NOT NULL', [waiting])).length;
    });
    await server.restart('SIGKILL');
    const lost = await look(running);
    expect([lost.state, (await look(waiting)).state]).toEqual(['faulted', 'faulted']);
    expect(textOf(lost)).toMatch(/^started\nThe cluster stopped before this cell ended/);
  });
});
