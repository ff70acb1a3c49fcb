import { beforeAll, describe, expect, it } from 'vitest';
import { DataSets, findProblem, readRetailDb } from '../../../src/bank/index.js';
import { grade } from '../../../src/grader/index.js';
import type { AnswerKey, Row } from '../../../src/grader/types.js';
import { scratchFolder } from '../../support/cli.js';
import { hasSharedData, sharedPath } from '../../support/shared.js';
import { entries, stored } from './support.js';

interface Way {
  rows?: (rows: Row[], key: AnswerKey) => Row[];
  layout?: object;
  suffix?: string;
}

const [TEXT, AVRO] = [0, 1];
const byDateThenRevenue = (a: Row, b: Row) => String(a[0]).localeCompare(String(b[0])) || Number(b[1]) - Number(a[1]);
const withRevenue = (change: (revenue: number) => number) => (rows: Row[]) =>
  rows.map((row) => row.with(1, change(Number(row[1]))));

describe.for(['generated', 'real'])('daily revenue on the %s data', (edition) => {
  const test = it.skipIf(edition === 'real' && !hasSharedData);
  let key: AnswerKey;

  beforeAll(async () => {
    const data = new DataSets(scratchFolder());
    if (edition === 'real' && hasSharedData) await data.install(await readRetailDb(sharedPath('retail_db')));
    key = await data.answerKey(await findProblem('daily-revenue-per-product'));
  });

  /** Writes both outputs, one of them in the given way, and returns the checks that fail. */
  async function failures(changed: number, way: Way) {
    const written = key.outputs.map(async ({ requirement, rows: expected }, at) => {
      const { rows = (same) => same, layout, suffix = '' }: Way = at === changed ? way : {};
      const sorted = rows(expected.toSorted(byDateThenRevenue), key);
      const files = await stored(requirement.columns, sorted, { format: requirement.format, files: 2, ...layout });
      return entries(files, requirement.place.path + suffix);
    });
    const checks = await grade(key, { entries: (await Promise.all(written)).flat(), tables: [] });
    return checks.filter(({ status }) => status === 'failed');
  }

  test.each<[string, number, Way]>([
    ['summing noise', TEXT, { rows: withRevenue((revenue) => revenue * (1 - 2 ** -52)) }],
    ['32-bit sums', AVRO, { rows: withRevenue(Math.fround) }],
    ['ties in the other order', TEXT, { rows: (rows) => rows.toReversed().sort(byDateThenRevenue) }],
  ])('passes with %s', async (_, output, way) => {
    expect(await failures(output, way)).toEqual([]);
  });

  const closedOnly = (_: Row[], { outputs }: AnswerKey) => outputs[0].pitfalls[0].rows.toSorted(byDateThenRevenue);
  const dealtInTwo = (rows: Row[]) => [0, 1].flatMap((part) => rows.filter((_, at) => at % 2 === part));

  test.each<[string, number, Way, string, RegExp]>([
    ['a filter on COMPLETED', TEXT, { rows: closedOnly }, 'records', /spelt COMPLETE/],
    ['a wrong sort', AVRO, { rows: (rows) => rows.toReversed() }, 'order', /ascending/],
    ['a sort only inside each part', TEXT, { rows: dealtInTwo }, 'order', /sorted inside/],
    ['gzip text', TEXT, { layout: { compression: 'gzip' } }, 'compression', /gzip/],
    ['Parquet in place of Avro', AVRO, { layout: { format: 'parquet', compression: 'snappy' } }, 'format', /Parquet/],
    ['a misspelt directory', TEXT, { suffix: 's' }, 'location', /daily_revenue_txts/],
    ['one missing row', AVRO, { rows: (rows) => rows.toSpliced(100, 1) }, 'records', /: 1 expected row is missing\./],
    ['every revenue two cents out', TEXT, { rows: withRevenue((revenue) => revenue + 0.02) }, 'records', /where/],
  ])('%s fails its own check and no other', async (_, output, way, check, words) => {
    const failed = await failures(output, way);
    expect(failed).toMatchObject([{ output: key.outputs[output].requirement.place.path, check }]);
    expect(`${failed[0].message} ${failed[0].hint}`).toMatch(words);
  });
});
