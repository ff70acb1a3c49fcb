import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { type DataSets, findProblem } from '../../src/bank/index.js';
import { Judge } from '../../src/judge/index.js';
import { summary } from '../grader/checks/support.js';
import { useLabs } from '../support/labs.js';
import { realRetail } from '../support/real-retail.js';
import { hasSharedData } from '../support/shared.js';

const attempt = (name: string) => ({
  owner: 'tester',
  files: [{ name, content: readFileSync(new URL(`faults/${name}`, import.meta.url), 'utf8') }],
});

describe.skipIf(!hasSharedData)('answers that are easy to misjudge, on the real retail_db', () => {
  const { labs } = useLabs();
  let data: DataSets;

  beforeAll(async () => {
    data = await realRetail();
  });

  /** A file is named `SLUG--what`. */
  async function submit(name: string) {
    const problem = await findProblem(name.split('--')[0]);
    const { run, checks } = await new Judge(labs(), data).grade({ problem, ...attempt(name) });
    expect(run).toMatchObject({ status: 'ok', error: null });
    return { ...summary(checks), problem };
  }

  it('a sort over two shuffle partitions leaves two files', async () => {
    expect((await submit('daily-revenue-to-json--two-shuffle-partitions.py')).failed).toEqual([]);
  });

  it('a sort with no coalesce leaves a file for each row', async () => {
    const { failed, files } = await submit('order-count-by-status--forgot-coalesce.py');
    expect(failed).toEqual(['files']);
    expect(`${files.message} ${files.hint}`).toMatch(/has 9 part files.*coalesce\(1\) after the sort/);
  });

  it('Run shows the files that Submit counts', async () => {
    const problem = await findProblem('order-count-by-status');
    const code = attempt('order-count-by-status--forgot-coalesce.py');
    const { run, files } = await new Judge(labs(), data).run({ problem, ...code });
    expect(files[0].files.filter(({ name }) => name.startsWith('part-'))).toHaveLength(9);
    expect(run.notices).toEqual([]);
  });

  it('columns out of order fail a demand that the statement makes', async () => {
    const { failed, schema, problem } = await submit('fill-missing-addresses--json-column-order.py');
    expect(await data.statement(problem)).toContain('**Columns:** in the order listed below');
    expect(failed).toEqual(['schema']);
    expect(schema.message).toContain('in that order');
  });

  it('wrong counts are blamed on their column', async () => {
    const { failed, records } = await submit('order-count-by-date-and-status--wrong-column-blamed.py');
    expect(failed).toEqual(['records']);
    expect(records.difference?.near.map(({ differing }) => differing)).toEqual(Array(5).fill([2]));
  });

  it('commas in the value of a SequenceFile are named', async () => {
    const { failed, format } = await submit('customers-to-sequence-file--comma-delimiter.scala');
    expect(failed).toEqual(['format']);
    expect(format.message).toContain('separated by commas; the task asks for fields separated by tabs');
  });

  it.each([
    ['customers-inactive-in-month--cancelled-spelling.py', /"CANCELLED", which is nowhere .* has "CANCELED"/],
    ['dates-to-epoch-millis--mm-for-MM.py', /mm means minutes.*Write "yyyy-MM-dd HH:mm:ss"/],
    ['sale-prices-table--truncate.py', /sale_price is truncated, not rounded/],
    ['top-n-products-per-day--dense-rank.sql', /no rank is skipped.*numbers them 1, 2, 2, 4/],
  ])('%s is told its mistake', async (name, words) => {
    const { failed, records } = await submit(name);
    expect(failed).toEqual(['records']);
    expect(records.hint).toMatch(words);
  });

  it.each([
    ['append-new-orders--no-dedupe.py', /delivered twice is logged twice/],
    ['large-canceled-orders--gt-for-ge.scala', /order_total is exactly 1000, the row is left out/],
    ['quarantine-bad-lines--split-drops-trailing.scala', /`split` drops empty fields/],
    ['top-customers-per-month--rank.sql', /the next rank is skipped.*numbers them 1, 2, 2, 3/],
    ['top-products-by-price--hard-coded.py', /no value pasted in/],
  ])('%s is right on the installed data alone, and is told its mistake', async (name, words) => {
    const { failed, unseen } = await submit(name);
    expect(failed).toEqual(['unseen']);
    expect(unseen.hint).toMatch(words);
  });

  it('raw Snappy is named', async () => {
    const { checks } = await submit('daily-revenue-per-product--raw-snappy.py');
    expect(checks.find(({ check }) => check === 'format')).toMatchObject({
      status: 'failed',
      message: expect.stringMatching(/it is raw Snappy .* Hadoop does not read/),
    });
  });

  it('repetitive bzip2 is shown', async () => {
    const { files } = await new Judge(labs(), data).run(attempt('repetitive-bzip2.py'));
    expect(files).toMatchObject([{ content: { format: 'text', compression: 'bzip2', rowCount: 2500 } }]);
  });
});
