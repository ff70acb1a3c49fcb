import { describe, expect, it } from 'vitest';
import { until } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp } from '../web/browser.js';
import { openTerminal } from './socket.js';

describe.skipIf(!hasChromium)('YARN on a live cluster', () => {
  const { open, server } = useApp({ command: 'serve', env: { SPARRING_SPARE_LABS: '0', SPARRING_MAX_LABS: '2' } });

  it('shows on its page what its commands do, and kills one shell of two', { timeout: 900_000 }, async () => {
    const ann = await server().user();
    await until('Spark', async () => (await ann.get('/info')).body.spark === 'ready', 600);
    const terminal = async () => {
      const screen = await openTerminal(server().url, ann);
      await screen.see(/\$ $/);
      return screen;
    };
    const [bash, python, scala] = [await terminal(), await terminal(), await terminal()];

    expect(await bash.run('pyspark --master yarn --executor-memory 4g; echo $?')).toMatch(
      /IllegalArgumentException: Required executor memory \(4096\), overhead \(409 MB\).*\n1$/,
    );
    expect(await bash.run('spark-shell --master yarn --queue etl')).toContain('to unknown queue: etl');
    python.type('pyspark --master yarn --num-executors 3 --executor-cores 2 --executor-memory 2g\r');
    await python.see(/>>> $/);
    scala.type('spark-shell --master yarn --queue nightly --num-executors 99\r');
    await scala.see(/scala> $/);

    const page = await open('/cluster', ann);
    const row = (name: string) => page.getByRole('row', { name }).first();
    await sees(row('PySparkShell'), 'Each 2 cores and a heap of 2 GiB, in 3 GiB');
    await sees(row('PySparkShell'), '10 GiB and 7 cores with its master');
    await sees(row('nightly'), '52 executors, all that fit');
    await sees(row('etl'), 'FAILED');
    await sees(page, '60 of 60');
    await audit(page, 'cluster-busy');
    const listed = await bash.run('yarn application -list');
    const id = /(application_\d+_\d+)\s+PySparkShell/.exec(listed)![1];
    await sees(row('PySparkShell'), id);
    const containers = await row('worker1').getByRole('cell').nth(1).innerText();
    expect(await bash.run('yarn node -list')).toMatch(new RegExp(`worker1:8042\\s+${containers}\\n`));

    python.type('sc.range(1, numSlices=1).foreach(lambda _: open("/tmp/on", "w") and __import__("time").sleep(600))\r');
    await bash.run(`until [ -e /tmp/on ]; do sleep 0.1; done; yarn application -kill ${id}`);
    await python.see(/cancelled[^]*>>> $/);
    python.type('sc.range(3).count()\r');
    await python.see(/stopped/);
    await sees(row('PySparkShell'), 'KILLED');
    await sees(row('nightly'), '59 executors, all that fit');
    scala.type('spark.range(42).count()\r');
    await scala.see(/Long = 42/);

    await press(row('nightly'), 'Kill');
    await press(page, 'Kill it');
    await sees(row('nightly'), 'KILLED');
    scala.type('spark.range(42).count()\r');
    await scala.see(/YARN has killed application_/);

    await bash.run(`echo 'sc.range(1).count()' | pyspark --master yarn --name brief`);
    await sees(row('brief'), 'FINISHED');
    expect((await (await server().user()).get('/cluster/yarn')).body.applications).toEqual([]);
  });
});
