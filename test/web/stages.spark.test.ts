import { describe, expect, it } from 'vitest';
import { audit, hasChromium, press, sees, useApp, write } from './browser.js';

const COUNTS = `orders = sc.textFile("/public/retail_db/orders", 3)
print("partitions:", orders.getNumPartitions())
orders.map(lambda line: (line.split(",")[3], 1)).reduceByKey(lambda a, b: a + b, 5).saveAsTextFile("counts")
`;

describe.skipIf(!hasChromium)('what Spark did, on real Spark', () => {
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
});
