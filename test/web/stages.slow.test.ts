import { describe, expect, it } from 'vitest';
import { audit, hasChromium, press, sees, useApp, write } from './browser.js';

const COUNTS = `orders = sc.textFile("/public/retail_db/orders", 3)
print("partitions:", orders.getNumPartitions())
orders.map(lambda line: (line.split(",")[3], 1)).reduceByKey(lambda a, b: a + b, 5).saveAsTextFile("counts")
`;

describe.skipIf(!hasChromium)('the pages about Spark and YARN, on real Spark', () => {
  const { open, server } = useApp({ command: 'serve', env: { SPARRING_WORKER_SLOTS: '1' } });

  it('draws the two stages of a reduceByKey with their tasks', { timeout: 600_000 }, async () => {
    const page = await open('/problems/daily-revenue-per-product', await server().user());
    page.setDefaultTimeout(240_000);
    await write(page, COUNTS);
    await press(page, 'Run');
    await sees(page, 'partitions: 3');
    await press(page, 'What Spark did', 'tab');

    const stages = page.getByRole('group', { name: /^Stage \d/ });
    await stages.first().waitFor();
    expect(await stages.allInnerTexts()).toEqual([
      expect.stringMatching(/Stage 0\s+3 tasks\s+textFile → Python → reduceByKey\s+Read\s+[\d,]+ rows/),
      expect.stringMatching(/Stage 1\s+5 tasks.*reduceByKey → Python → saveAsTextFile.*Wrote\s+9 rows/s),
    ]);
    await page.locator('.stage-graph path').waitFor({ state: 'attached' });
    await sees(page, 'solution.py, line 3');
    await sees(page, 'Why 5 files in /user/learner/counts?');
    await audit(page, 'stages');
  });

  it("solves a sizing problem from the cluster's page alone", { timeout: 600_000 }, async () => {
    const page = await open('/problems/size-the-largest-executors', await server().user());
    page.setDefaultTimeout(240_000);
    const [cluster] = await Promise.all([page.context().waitForEvent('page'), press(page, 'Cluster page', 'link')]);
    await sees(cluster, 'the work runs on one machine');
    const figure = async (name: string) =>
      Number(await cluster.getByRole('row', { name }).getByRole('cell').last().innerText());
    const [cores, largest] = [await figure('Most cores in a container'), await figure('Largest container')];
    const heap = Math.floor(Math.min(largest / 1.1, largest - 384) / 1024);
    const onNode = Math.min((await figure('Cores of a node')) / cores, (await figure('Memory of a node')) / largest);
    const executors = Math.floor(onNode) * (await cluster.getByRole('row', { name: /^worker/ }).count()) - 1;
    await audit(cluster, 'cluster-idle');

    const answer = (gibibytes: number) =>
      `pyspark --master yarn --num-executors ${executors} --executor-cores ${cores} --executor-memory ${gibibytes}g
spark.read.parquet("/data/depots/scans").groupBy("depot").count().write.csv("scans_per_depot")`;
    await write(page, answer(heap + 1));
    await press(page, 'Run');
    await sees(page, /stopped with an error/);
    await sees(page, 'is above the max threshold (4096 MB) of this cluster!');
    await write(page, answer(heap));
    await press(page, 'Submit');
    await page.getByRole('heading', { name: 'Passed' }).waitFor();
    await audit(page, 'sizing');
  });
});
