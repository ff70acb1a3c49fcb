import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { inHadoopBlocks, snappy } from '../../../src/bank/writers/codecs/index.js';
import type { CheckName, OutputRequirement, Row } from '../../../src/grader/types.js';
import { columns, entries, type Files, inDirectory, judge, orderBy, OUT, stored, task } from './support.js';

const COLUMNS = 'order_date string, revenue double, product_name string';
const [FIRST, SECOND] = ['2013-07-25 00:00:00.0', '2013-07-26 00:00:00.0'];
const ROWS: Row[] = [
  [FIRST, 5599.72, 'Gun Safe'],
  [FIRST, 919.93, 'Running Shoe'],
  [FIRST, 99.99, 'Golf Polo'],
  [SECOND, 10799.46, 'Gun Safe'],
  [SECOND, 7978.67, 'Rip Deck'],
  [SECOND, 50, 'Golf Polo'],
];
const LINES = ROWS.map((row) => row.join());
const HEADER = 'order_date,revenue,product_name';

const revenue = (more: Partial<OutputRequirement> = {}) =>
  task(columns(COLUMNS, { revenue: { tolerance: 0.01 } }), {
    compression: 'none',
    orderBy: orderBy('order_date', 'revenue desc'),
    ...more,
  });

const lines = (spell: (row: Row) => string) => ROWS.map(spell);
const picked = (...at: number[]) => at.map((index) => LINES[index]);
const avro = { format: 'avro' } as const;
const asAvro = (names: string, rows = ROWS) => stored(names, rows, avro);
const jsonLines = (rename = (row: Row): object => ({ order_date: row[0], revenue: row[1], product_name: row[2] })) =>
  lines((row) => JSON.stringify(rename(row)));

type Written = Files | string[] | Promise<Files>;

describe('a right answer', () => {
  it('gets the eight checks in order, with those left open passed', async () => {
    const { checks } = await judge(task(COLUMNS), ROWS, LINES);
    const names = ['location', 'format', 'compression', 'files', 'partitioning', 'schema', 'records', 'order'];
    expect(checks).toEqual(names.map((check) => ({ output: OUT, check, status: 'passed' })));
  });

  it.each<[string, Partial<OutputRequirement>, Written]>([
    ['markers beside it', { files: 1 }, { a: LINES, _SUCCESS: '', '.a.crc': 'x', '_temporary/0/b': 'x' }],
    ['an empty part, which counts', { files: 2 }, { 'part-00000': '', 'part-00001': LINES }],
    ['one plain file', { files: 1 }, { '': LINES.join('\n') }],
    ['a byte-order mark, CRLF and a last blank line', {}, { a: `\ufeff${LINES.join('\r\n')}\r\n\r\n` }],
    ['parts past 99999', {}, { 'part-100000': picked(3, 4, 5), 'part-99999': picked(0, 1, 2) }],
    [
      'a header in each part',
      { header: true },
      { a: [HEADER, ...picked(0, 1)], b: [HEADER], c: [HEADER, ...picked(2, 3, 4, 5)] },
    ],
    ['a header in the first part', { header: true }, { a: '', b: [HEADER.toUpperCase()], c: LINES }],
    [
      'JSON keys in any order and case',
      { format: 'json' },
      jsonLines(([a, b, c]) => ({ Product_Name: c, revenue: b, order_date: a })),
    ],
    ['names in another case', avro, asAvro('ORDER_DATE string, Revenue float, product_name string')],
    [
      'zlib for deflate',
      { format: 'orc', compression: 'deflate' },
      stored(COLUMNS, ROWS, { format: 'orc', compression: 'zlib' }),
    ],
    ['a key beside the whole line', { format: 'sequence' }, stored(COLUMNS, ROWS, { format: 'sequence' })],
    ['order inside each file only, if asked', { orderWithin: 'file' }, { a: picked(1, 4), b: picked(0, 2, 3, 5) }],
  ])('passes with %s', async (_, more, files) => {
    const { failed, skipped } = await judge(revenue(more), ROWS, await files);
    expect([...failed, ...skipped]).toEqual([]);
  });

  it.each<[string, Written]>([
    ['text', { 'part-00000': '' }],
    ['json', { _SUCCESS: '' }],
    ['parquet', stored(COLUMNS, [], { format: 'parquet' })],
  ])('passes with no rows in %s', async (format, files) => {
    const { failed, skipped } = await judge(revenue({ format, files: 1 } as object), [], await files);
    expect([...failed, ...skipped]).toEqual([]);
  });

  it('passes JSON that leaves out the keys of nulls', async () => {
    const requirement = task('id long, note string, bonus double', { format: 'json' });
    const rows = [
      ['9007199254740993', 'a', null],
      [2, null, null],
    ];
    expect((await judge(requirement, rows, ['{"id":9007199254740993,"note":"a"}', '{"id":2}'])).failed).toEqual([]);
  });

  it.each([['(a)'], ['{"a":1}'], ['word'], [''], ['a,'.repeat(2000)]])(
    'passes a single column that holds value %#',
    async (value) => {
      expect((await judge(task('word string'), [[value], [value]], [value, value])).failed).toEqual([]);
    },
  );
});

describe('one mistake fails one check', () => {
  const manyParts = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`part-${at}`, LINES.slice(at, at + 1)]));

  it.each<[string, Partial<OutputRequirement>, Written, CheckName, RegExp]>([
    ['a nested directory', {}, { 'out/part-00000': LINES }, 'location', /subdirectory out.*puts it inside/],
    ['a write that did not finish', {}, { '_temporary/0/a': LINES }, 'location', /did not finish/],
    ['tuples', {}, lines(([a, b, c]) => `('${a}', ${b}, '${c}')`), 'format', /printed tuple/],
    ['Scala tuples', {}, lines((row) => `(${row.join()})`), 'format', /printed tuple/],
    ['Python rows', {}, lines(([a, b]) => `Row(order_date='${a}', revenue=${b})`), 'format', /printed Row/],
    ['Scala rows', {}, lines((row) => `[${row.join()}]`), 'format', /mkString/],
    ['tabs for commas', {}, lines((row) => row.join('\t')), 'format', /separated by tabs.*by commas/],
    ['commas for pipes', { delimiter: '|' }, LINES, 'format', /separated by commas.*option\("sep", "\|"\)/],
    ['a space after each comma', {}, lines((row) => row.join(', ')), 'format', /separated by ", "/],
    ['a stray header', {}, [HEADER, ...LINES], 'format', /asks for no header/],
    ['a stray header of default names', {}, ['_c0,sum(x),_c2', ...LINES], 'format', /asks for no header/],
    ['no header', { header: true }, LINES, 'format', /asks for a header line/],
    [
      'Parquet for Avro',
      avro,
      stored(COLUMNS, ROWS, { format: 'parquet', compression: 'snappy' }),
      'format',
      /is Parquet.*asks for Avro/,
    ],
    [
      'Parquet for text',
      {},
      stored('a string, b double, c string', ROWS, { format: 'parquet' }),
      'format',
      /no format is named/,
    ],
    ['text for Avro', avro, lines((row) => row.join('|')), 'format', /is delimited text/],
    ['JSON for text', {}, jsonLines(), 'format', /is JSON/],
    [
      'one JSON array',
      { format: 'json' },
      `[${jsonLines().join(',\n')}]`.split('\n'),
      'format',
      /one object on each line/,
    ],
    [
      'a broken JSON line',
      { format: 'json' },
      [...jsonLines(), '{"order_date'],
      'format',
      /Line 7 .* not a JSON object/,
    ],
    [
      'mixed formats',
      {},
      { a: picked(0), b: jsonLines() },
      'format',
      /mixes formats: b is JSON and a is delimited text/,
    ],
    [
      'gzip',
      {},
      stored(COLUMNS, ROWS, { compression: 'gzip' }),
      'compression',
      /with gzip; the task asks for no compression/,
    ],
    [
      'Snappy parts joined after an empty one',
      { compression: 'snappy' },
      { 'a.snappy': Buffer.concat(['', LINES.join('\n')].map((text) => inHadoopBlocks(snappy)(Buffer.from(text)))) },
      'compression',
      /empty part joined into it, where Hadoop would stop/,
    ],
    [
      'raw Snappy',
      { compression: 'snappy' },
      { 'a.snappy': snappy(Buffer.from(LINES.join('\n'))) },
      'format',
      /raw Snappy.*Let Spark write the file/,
    ],
    ['no codec', { compression: 'snappy' }, LINES, 'compression', /not compressed.*SnappyCodec/],
    [
      'a default codec',
      avro,
      stored(COLUMNS, ROWS, { ...avro, compression: 'snappy' }),
      'compression',
      /default for Avro.*"uncompressed"/,
    ],
    [
      'gzip with no extension',
      { compression: 'gzip' },
      { a: gzipSync(LINES.join('\n')) },
      'compression',
      /Hadoop could not read/,
    ],
    [
      'mixed codecs',
      {},
      { a: picked(0, 1, 2), 'b.gz': gzipSync(picked(3, 4, 5).join('\n')) },
      'compression',
      /mixes codecs/,
    ],
    [
      '200 part files',
      { files: 2 },
      manyParts,
      'files',
      /200 part files \(194 empty\).*shuffle.partitions.*coalesce\(2\)/,
    ],
    ['too few files', { files: 2 }, LINES, 'files', /repartitionByRange\(2/],
    [
      'a file for each key of a shuffle',
      { files: 1 },
      { a: picked(0, 1, 2), b: picked(3, 4, 5) },
      'files',
      /partition that has rows.*up to 200.*coalesce\(1\) after the sort/,
    ],
    [
      'too few files that are each sorted',
      { files: 2, orderWithin: 'file' },
      LINES,
      'files',
      /repartition\(2\) and then sortWithinPartitions/,
    ],
    [
      'swapped fields',
      {},
      lines(([a, b, c]) => `${a},${c},${b}`),
      'schema',
      /order order_date, product_name and revenue/,
    ],
    ['an extra field', {}, lines(([a, b, c]) => `${a},365,${b},${c}`), 'schema', /4 fields.*extra columns/],
    ['a delimiter at the end', {}, lines((row) => `${row.join()},`), 'schema', /ends with a delimiter/],
    ['a missing field', {}, lines(([a, b]) => `${a},${b}`), 'schema', /lack product_name/],
    [
      'a misnamed header',
      { header: true },
      ['order_date,sum(x),product_name', ...LINES],
      'schema',
      /alias\("revenue"\)/,
    ],
    ['unnamed columns', avro, asAvro('_c0 string, _c1 double, _c2 string'), 'schema', /_c0 is the name.*toDF/],
    [
      'a misnamed key',
      { format: 'json' },
      jsonLines(([a, b, c]) => ({ order_date: a, total: b, product_name: c })),
      'schema',
      /Rename total to revenue/,
    ],
    [
      'an extra column',
      avro,
      asAvro(
        `${COLUMNS}, id int`,
        ROWS.map((row) => [...row, 1]),
      ),
      'schema',
      /Drop id/,
    ],
    [
      'swapped columns',
      avro,
      asAvro(
        'order_date string, product_name string, revenue double',
        ROWS.map(([a, b, c]) => [a, c, b]),
      ),
      'schema',
      /swapped/,
    ],
    [
      'numbers as JSON strings',
      { format: 'json' },
      jsonLines(([a, b, c]) => ({ order_date: a, revenue: `${b}`, product_name: c })),
      'schema',
      /stored as text/,
    ],
    ['a missing row', {}, picked(0, 2, 3, 4, 5), 'records', /1 expected row is missing.*some are lost/],
    ['a second write', {}, { a: LINES, b: LINES }, 'records', /6 rows are not expected.*append/],
    ['no filter', {}, [...LINES, `${SECOND},1,Tee`], 'records', /filter or a limit/],
    ['no rows', {}, { 'part-00000': '' }, 'records', /No rows were written/],
    [
      'other amounts',
      {},
      lines(([a, b, c]) => `${a},${Number(b) / 2},${c}`),
      'records',
      /Line 1 of part-00000 has revenue 2799.86 where 5599.72/,
    ],
    ['an amount that breaks the order', {}, LINES.with(1, `${FIRST},9919.93,Running Shoe`), 'records', /Line 2 /],
    ['whole amounts', {}, lines(([a, b, c]) => `${a},${Math.round(Number(b))},${c}`), 'records', /lost decimals/],
    [
      'ISO dates',
      {},
      LINES.map((line) => line.replace(' 00:00:00.0', 'T00:00:00.000Z')),
      'records',
      /another spelling/,
    ],
    [
      'day-first dates',
      {},
      LINES.map((line) => line.replace(/^2013-07-(..) [^,]*/, '$1/07/2013')),
      'records',
      /another spelling/,
    ],
    ['upper case', {}, LINES.map((line) => line.toUpperCase()), 'records', /letter case/],
    ['a failed cast', {}, lines(([a, , c]) => `${a},,${c}`), 'records', /revenue is null/],
    ['blank lines', {}, LINES.toSpliced(2, 0, ''), 'records', /blank lines/],
    ['a header among the rows', {}, LINES.toSpliced(2, 0, HEADER), 'records', /header line stands among/],
    [
      'swapped values',
      avro,
      asAvro(
        COLUMNS,
        ROWS.map(([a, b, c]) => [c, b, a]),
      ),
      'records',
      /order_date and product_name are swapped/,
    ],
    [
      'an ascending sort',
      {},
      picked(2, 1, 0, 5, 4, 3),
      'order',
      /Line 2 of part-00000 has revenue 919.93 after 99.99 with the same order_date.*sorted ascending/,
    ],
    ['numbers sorted as text', {}, picked(2, 1, 0, 4, 5, 3), 'order', /sorted as text/],
    ['a sort inside parts', {}, { a: picked(1, 4), b: picked(0, 2, 3, 5) }, 'order', /sortWithinPartitions/],
    ['a sort on the first key only', {}, picked(1, 0, 2, 3, 5, 4), 'order', /not then by revenue/],
    ['no sort', {}, picked(4, 1, 3, 0, 5, 2), 'order', /last step/],
  ])('%s', async (_, more, files, check, words) => {
    const result = await judge(revenue(more), ROWS, await files);
    expect(result.failed).toEqual([check]);
    expect(`${result[check].message} ${result[check].hint}`).toMatch(words);
  });

  it.each([
    ['a misspelt directory', entries({ a: LINES }, '/user/learner/reslt'), /\/user\/learner\/reslt, which is nearly/],
    ['the local disk', entries({ a: LINES }, OUT, 'local'), /is on the local disk, not in HDFS/],
    ['a relative path on the local disk', entries({ '': LINES }, '/home/learner/result', 'local'), /local disk/],
  ])('%s', async (_, elsewhere, words) => {
    const result = await judge(revenue(), ROWS, {}, { entries: elsewhere });
    expect([result.failed, result.skipped.length]).toEqual([['location'], 7]);
    expect(result.location.hint).toMatch(words);
  });

  it('tells a JSON key that is left out for null from one that is forgotten', async () => {
    const requirement = task('id int, note string', { format: 'json' });
    const rows = [
      [1, 'a'],
      [2, null],
    ];
    expect((await judge(requirement, rows, ['{"id":2}'])).failed).toEqual(['records']);
    expect((await judge(requirement, rows, ['{"id":1}', '{"id":2}'])).failed).toEqual(['schema']);
  });

  it('still judges the rows in a wrong format, and the order of wrong rows', async () => {
    const files = await stored(COLUMNS, ROWS.slice(1).reverse(), { format: 'parquet' });
    expect((await judge(revenue(avro), ROWS, files)).failed).toEqual(['format', 'records', 'order']);
  });

  it.each([
    ['lost zeros', task('id int, zip string'), [1, '00725'], '1,725', /leading zeros/],
    ['a date with points', task('id int, day date'), [1, '2013-07-25'], '1,25.07.2013', /another spelling/],
    ['a month by name', task('id int, day date'), [1, '2013-07-25'], '1,25 July 2013', /another spelling/],
    ['a non-breaking space', task('id int, name string'), [1, 'Gun Safe'], '1,Gun\u00a0Safe', /looks right/],
    ['a 32-bit total', task('id int, total double'), [1, 3022248.88], '1,3022406.8', /32-bit floats/],
    ['no rounding', task(columns('total double', { total: { decimals: 2 } })), [1.23], '1.2312', /round\(total, 2\)/],
  ])('explains %s', async (_, requirement, row, line, words) => {
    expect((await judge(requirement, [row], [line])).records.hint).toMatch(words);
  });
});

describe('the difference', () => {
  it('shows missing, extra and nearly matching rows', async () => {
    const written = [...picked(0, 1, 3), `${SECOND},7000,Rip Deck`, LINES[5], '2014-01-01,1,Tee'];
    expect((await judge(revenue(), ROWS, written)).records.difference).toEqual({
      columns: ['order_date', 'revenue', 'product_name'],
      expectedCount: 6,
      actualCount: 6,
      missingCount: 2,
      extraCount: 2,
      missing: [ROWS[2]],
      extra: [['2014-01-01', 1, 'Tee']],
      near: [{ expected: ROWS[4], actual: [SECOND, 7000, 'Rip Deck'], differing: [1] }],
    });
  });

  it("gives a pitfall's hint only for exactly its rows", async () => {
    const pitfalls = [{ hint: 'The status is COMPLETE.', rows: ROWS.slice(3) }];
    expect((await judge(revenue(), ROWS, picked(3, 4, 5), { pitfalls })).records.hint).toBe(pitfalls[0].hint);
    expect((await judge(revenue(), ROWS, picked(2, 4, 5), { pitfalls })).records.hint).not.toBe(pitfalls[0].hint);
  });
});

describe('order', () => {
  it.each<[string, string, string[], Row[], boolean]>([
    [
      'ties in any order',
      'x int, y string',
      ['x'],
      [
        [1, 'b'],
        [1, 'a'],
      ],
      true,
    ],
    [
      'ties within tolerance',
      'x double, y string',
      ['x', 'y'],
      [
        [1.005, 'b'],
        [1, 'a'],
      ],
      true,
    ],
    [
      'the next key among equal values',
      'x double, y string',
      ['x', 'y'],
      [
        [1, 'b'],
        [1, 'a'],
      ],
      false,
    ],
    ['a slow drift the wrong way', 'x double', ['x'], [[1.016], [1.008], [1]], false],
    [
      'nulls first ascending',
      'x int, y int',
      ['x'],
      [
        [null, 1],
        [-1, 2],
      ],
      true,
    ],
    [
      'nulls last ascending',
      'x int, y int',
      ['x'],
      [
        [1, 1],
        [null, 2],
      ],
      false,
    ],
    [
      'nulls last descending',
      'x string, y int',
      ['x desc'],
      [
        ['a', 1],
        [null, 2],
      ],
      true,
    ],
    ['NaN above all', 'x double', ['x'], [[1], [Infinity], [NaN]], true],
    ['strings by their bytes', 'x string', ['x'], [['10'], ['9'], ['Z'], ['a'], ['é'], ['ｚ'], ['😀']], true],
    ['strings as a dictionary has them', 'x string', ['x'], [['a'], ['Z']], false],
    ['longs beyond a double', 'x long', ['x'], [['9007199254740993'], ['9007199254740992']], false],
    ['fractions of a second', 'x timestamp', ['x'], [['2013-07-25 00:00:00'], ['2013-07-25 00:00:00.5']], true],
  ])('%s', async (_, names, keys, rows, right) => {
    const wanted = columns(names, names.startsWith('x double') ? { x: { tolerance: 0.01 } } : {});
    for (const format of ['text', 'parquet'] as const) {
      const result = await judge(
        task(wanted, { format, orderBy: orderBy(...keys) }),
        rows,
        await stored(names, rows, { format }),
      );
      expect(result.failed).toEqual(right ? [] : ['order']);
    }
  });

  it('lets rows be sorted before or after they are rounded', async () => {
    const requirement = task(columns('mean double, id int', { mean: { decimals: 2 } }), {
      orderBy: orderBy('mean desc', 'id'),
    });
    const rows = [
      [1.231, 1],
      [1.234, 2],
      [1.231, 3],
    ];
    const failures = async (...ids: number[]) =>
      (
        await judge(
          requirement,
          rows,
          ids.map((id) => `1.23,${id}`),
        )
      ).failed;
    expect([await failures(1, 2, 3), await failures(2, 1, 3), await failures(2, 3, 1)]).toEqual([[], [], ['order']]);
  });

  it('goes by the values before the CSV writer trimmed them', async () => {
    const result = await judge(task('x string', { orderBy: orderBy('x') }), [[' b'], ['a']], ['b', 'a']);
    expect(result.failed).toEqual([]);
  });
});

describe('partitions', () => {
  const requirement = task('status string, id int', { partitionBy: ['status'], files: 1, orderBy: orderBy('id') });
  const rows = [
    ['a:b', 1],
    ['a:b', 4],
    ['NEW', 2],
    [null, 3],
  ];
  const right = { 'status=a%3Ab/a': ['1', '4'], 'status=NEW/a': ['2'], 'status=__HIVE_DEFAULT_PARTITION__/a': ['3'] };
  const renamed = Object.fromEntries(
    Object.entries(right).map(([name, ids]) => [name.replace('status', 'state'), ids]),
  );

  it.each<[string, Files, CheckName[]]>([
    ['escaped and null values', right, []],
    ['none', { a: ['a:b,1'], b: ['NEW,2', ',3', 'a:b,4'] }, ['partitioning']],
    [
      'by another column',
      { 'id=1/a': ['a:b'], 'id=2/a': ['NEW'], 'id=3/a': ['""'], 'id=4/a': ['a:b'] },
      ['partitioning'],
    ],
    ['a misnamed column', renamed, ['partitioning']],
    ['two files in one directory', { ...right, 'status=NEW/b': '' }, ['files']],
    ['rows in the wrong directory', { ...right, 'status=a%3Ab/a': ['1'], 'status=NEW/a': ['2', '4'] }, ['records']],
    ['disorder in one directory', { ...right, 'status=a%3Ab/a': ['4', '1'] }, ['order']],
  ])('%s', async (_, files, failed) => {
    expect((await judge(requirement, rows, files)).failed).toEqual(failed);
  });

  it('fails partitions that were not asked for', async () => {
    const files = inDirectory('status=NEW', await stored('id int', [[2]], { format: 'parquet' }));
    expect((await judge(task('status string, id int', { format: 'parquet' }), [rows[2]], files)).failed).toEqual([
      'partitioning',
    ]);
  });
});
