import { describe, expect, it } from 'vitest';
import type { Buckets, CheckName, HiveTable, OutputRequirement } from '../../../src/grader/types.js';
import { entries, type Files, inDirectory, judge, OUT, stored, task } from './support.js';

const COLUMNS = 'id int, price double, status string';
const ROWS = [
  [1, 9.99, 'NEW'],
  [2, null, 'OLD'],
];
const PLACE = { kind: 'hive', path: 'shop.orders' } as const;
const TEXT = { '000000_0': ['1\x019.99\x01NEW', '2\x01\\N\x01OLD'] };

const declared = (text: string) =>
  text.split(', ').map((column) => ({ name: column.split(' ')[0], type: column.split(' ')[1] }));
const asked = (more: Partial<OutputRequirement> = {}) => task(COLUMNS, { place: PLACE, delimiter: '\x01', ...more });
const table = (more: Partial<HiveTable> = {}): HiveTable => ({
  name: 'shop.orders',
  type: 'managed',
  location: OUT,
  format: 'text',
  delimiter: '\x01',
  columns: declared('id bigint, price float, status varchar(45)'),
  partitionBy: [],
  partitions: [],
  ...more,
});

const orc = { format: 'orc' } as const;
const parquet = { format: 'parquet' } as const;
const byStatus = { partitionBy: ['status'] };
const PARTITIONS = { 'status=NEW/a': ['1\x019.99'], 'status=OLD/a': ['2\x01\\N'] };
const registered = (...values: string[]) => ({
  ...byStatus,
  partitions: values.map((value) => `${OUT}/status=${value}`),
});

const inBuckets = (more: Partial<Buckets> = {}) => ({ buckets: { count: 4, by: ['id'], sortedBy: [], ...more } });
const byPrice = inBuckets({ sortedBy: ['price'] });
const BUCKET = { 'part-00000-7f_00003.c000': TEXT['000000_0'] };

describe('a Hive table', () => {
  it.each<[string, Partial<OutputRequirement>, Partial<HiveTable>, Files | Promise<Files>, CheckName?, RegExp?]>([
    ['text with Ctrl-A and \\N', { tableType: 'managed' }, {}, TEXT],
    ["ORC with Hive's column names", orc, orc, stored('_col0 int, _col1 float, _col2 string', ROWS, orc)],
    [
      'files with more columns in another order',
      parquet,
      parquet,
      stored(
        'status string, x int, id int, price double',
        ROWS.map(([a, b, c]) => [c, 0, a, b]),
        parquet,
      ),
    ],
    [
      'text with more fields than the table reads',
      byStatus,
      registered('NEW', 'OLD'),
      { 'status=NEW/a': [TEXT['000000_0'][0]], 'status=OLD/a': [TEXT['000000_0'][1]] },
    ],
    ['text with too few fields', {}, {}, { a: ['1\x019.99', '2\x01\\N'] }, 'schema', /2 fields/],
    ['registered partitions', byStatus, registered('NEW', 'OLD'), PARTITIONS],
    [
      'the files of a dropped partition',
      byStatus,
      registered('NEW', 'OLD'),
      { ...PARTITIONS, 'status=GONE/a': ['3\x011'] },
    ],
    ['in another database', {}, { name: 'default.orders' }, TEXT, 'location', /There is a table default.orders/],
    ['a view', {}, { type: 'view' }, {}, 'location', /is a view/],
    [
      'managed for external',
      { tableType: 'external' },
      {},
      TEXT,
      'location',
      /is managed; the task asks for an external/,
    ],
    ['at another place', { tableLocation: '/data/orders' }, {}, TEXT, 'location', /asks for \/data\/orders/],
    ['other storage', orc, {}, TEXT, 'format', /stored as delimited text; the task asks for ORC/],
    ['text loaded into ORC', orc, { ...orc, delimiter: undefined }, TEXT, 'format', /LOAD DATA/],
    ['another delimiter', { delimiter: ',' }, {}, TEXT, 'format', /TERMINATED BY/],
    [
      "files that do not have the table's delimiter",
      {},
      {},
      { a: ['1,9.99,NEW', '2,,OLD'] },
      'format',
      /separated by commas/,
    ],
    ['no partitions', byStatus, {}, TEXT, 'partitioning', /is not partitioned/],
    ['partitions not registered', byStatus, registered('NEW'), PARTITIONS, 'partitioning', /status=OLD.*MSCK REPAIR/],
    [
      'a misnamed column',
      {},
      { columns: declared('id int, cost double, status string') },
      TEXT,
      'schema',
      /Rename cost/,
    ],
    [
      'a wrong type',
      {},
      { columns: declared('id int, price string, status string') },
      TEXT,
      'schema',
      /price as string/,
    ],
    [
      'files with other names than the table',
      parquet,
      parquet,
      stored('id int, _c1 double, status string', ROWS, parquet),
      'schema',
      /_c1/,
    ],
    [
      'a decimal with no scale',
      {},
      { columns: declared('id int, price decimal(10,0), status string') },
      TEXT,
      'records',
      /price 10 where 9.99/,
    ],
    ['the buckets asked for', byPrice, byPrice, BUCKET],
    ['buckets sorted unasked', inBuckets(), byPrice, BUCKET],
    ['no buckets', inBuckets(), {}, BUCKET, 'partitioning', /has no buckets.*bucketBy\(4, "id"\)/],
    ['too many buckets', inBuckets(), inBuckets({ count: 8 }), BUCKET, 'partitioning', /has 8 buckets by id/],
    ['buckets by another key', inBuckets(), inBuckets({ by: ['status'] }), BUCKET, 'partitioning', /by status/],
    ['unsorted buckets', byPrice, inBuckets(), BUCKET, 'partitioning', /sortBy\("price"\)/],
    ['buckets only declared', inBuckets(), inBuckets(), { 'part-00000': TEXT['000000_0'] }, 'partitioning', /in none/],
    ['never filled', {}, {}, {}, 'records', /has 0 rows/],
  ])('%s', async (_, requirement, found, files, check, words) => {
    const result = await judge(asked(requirement), ROWS, await files, { tables: [table(found)] });
    expect(result.failed).toEqual(check ? [check] : []);
    if (check) expect(`${result[check].message} ${result[check].hint}`).toMatch(words!);
    else expect(result.skipped).toEqual([]);
  });

  it("finds a partition outside the table's directory", async () => {
    const tables = [table({ ...byStatus, partitions: [`${OUT}/status=NEW`, '/archive/status=OLD'] })];
    const outside = entries(inDirectory('status=OLD', { a: PARTITIONS['status=OLD/a'] }), '/archive');
    const result = await judge(
      asked(byStatus),
      ROWS,
      { 'status=NEW/a': PARTITIONS['status=NEW/a'] },
      { tables, entries: outside },
    );
    expect(result.failed).toEqual([]);
  });

  it('is its files in the warehouse only where there is no metastore', async () => {
    const snapshot = { entries: entries(TEXT, '/apps/hive/warehouse/shop.db/orders') };
    expect((await judge(asked(), ROWS, {}, snapshot)).location.hint).toMatch(/does not make a table/);
    const result = await judge(asked({ tableType: 'managed' }), ROWS, {}, { ...snapshot, withoutMetastore: true });
    expect([result.failed, result.skipped]).toEqual([[], ['location']]);
  });
});
