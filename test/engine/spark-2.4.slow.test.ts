// Small programs, each with what a real Spark 2.4.8 printed for it on the real retail_db. See CONTRIBUTING.md.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { useLabs } from '../support/labs.js';
import { realRetailInputs } from '../support/real-retail.js';
import { hasSharedData } from '../support/shared.js';

interface Case {
  name: string;
  group: string;
  code: string;
  /** Null where 2.4 raised an error. */
  output: string | null;
}

/** A part of what 2.4 printed, and what the lab prints in its place. docs/cluster.md lists these. */
const DIFFERENCES: Record<string, [string, string]> = {
  'row-keyword-order': ["date='d', order_id=1", "order_id=1, date='d'"],
  'row-keyword-then-renamed': ['[1]', "['a']"],
  'json-functions': ['struct<a:bigint>', 'STRUCT<a: BIGINT>'],
  'names-of-windows': ['unspecifiedframe$()', 'ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW'],
  'print-schema': ['e: null', 'e: void'],
  'left-join-of-unused-aggregate': ['4', '1'],
  'join-of-repartitioned': ['] 3', '] 4'],
  'groupby-after-repartition-on-key': ['2 4', '2 2'],
  'union-with-empty': ['2 1 1', '1 0 0'],
};
const BATCH = 15;

const read = (name: string) => readFileSync(new URL(`spark-2.4/${name}`, import.meta.url), 'utf8');
const { prelude, cases: common } = JSON.parse(read('common.json'));
const cases: Case[] = [...common, ...JSON.parse(read('more.json')).cases];
const accepted = cases.filter(({ output }) => output !== null);
const refused = cases.filter(({ output }) => output === null);

describe.skipIf(!hasSharedData)('beside Spark 2.4', () => {
  const lab = useLabs();

  async function runAll(batch: Case[]) {
    const files = [
      { name: 'driver.py', content: read('driver.py') },
      { name: 'programs.json', content: JSON.stringify({ prelude, cases: batch }), run: false },
    ];
    const { run } = await lab.run({}, { files, inputs: await realRetailInputs() });
    expect(run.error).toBeNull();
    return { ...run, results: JSON.parse(run.stdout) };
  }

  const batches = Array.from({ length: Math.ceil(accepted.length / BATCH) }, (_, index) =>
    accepted.slice(index * BATCH, (index + 1) * BATCH),
  );

  describe.each(batches.map((batch) => ({ batch, first: batch[0].name })))('from $first on', ({ batch }) => {
    let run: Awaited<ReturnType<typeof runAll>>;
    beforeAll(async () => {
      run = await runAll(batch);
    });

    it.each(batch)('$group: $name prints the same', ({ name, output }) => {
      const [was, is] = DIFFERENCES[name] ?? ['', ''];
      expect(run.results[name]).toEqual({ output: output!.replace(was, is) });
    });

    it('says of none that the exam would refuse it, and logs no error', () => {
      expect(run.notices.filter(({ message }) => message.startsWith('This runs here'))).toEqual([]);
      expect(run.stderr).not.toMatch(/ERROR|Traceback|Warning:/);
    });
  });

  it.each(refused)('$group: $name fails as it did, or gets a notice', async (one) => {
    const { results, notices } = await runAll([one]);
    const told = notices.some(({ message }) => message.includes("the exam's Spark 2.4"));
    expect(results[one.name].output === null || told).toBe(true);
  });
});
