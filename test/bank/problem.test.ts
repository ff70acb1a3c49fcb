import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledProblems, findProblem, parseProblem, readProblemFolder } from '../../src/bank/index.js';
import { packageRoot, UsageError } from '../../src/settings.js';
import { type Files, folderOf, mistakesOf, problemOf } from './support.js';

const EVERY_KEY = `title: Daily revenue per product
difficulty: medium
inputs:
  - { table: retail_db.orders, hdfs: /public/retail_db/orders }
  - { table: retail_db.products, local: /data/retail_db/products }
  - { table: retail_db.customers, hdfs: /data/customers, format: avro, compression: snappy }
  - { table: retail_db.orders, hive: retail.orders }
outputs:
  - hdfs: /user/learner/daily_revenue_txt
    format: text
    delimiter: ","
    header: false
    compression: none
    files: 2
    partitionBy: []
    columns:
      - { name: order_date, type: string }
      - { name: daily_revenue_per_product, type: double, tolerance: 0.01 }
      - { name: product_name, type: string }
    orderBy: [order_date, daily_revenue_per_product desc]
    expected: expected.sql
`;

describe('problem.yaml', () => {
  it('refuses a split read of a table that is not in MySQL', () => {
    const method = 'method: { splitReads: [{ table: retail.orders, connections: 4 }] }';
    expect(() => problemOf(EVERY_KEY + method)).toThrow('No input has jdbc: retail.orders.');
  });

  it('reads every key of the contract', () => {
    const { inputs, outputs, ...problem } = problemOf(EVERY_KEY);
    expect(problem).toMatchObject({
      title: 'Daily revenue per product',
      difficulty: 'medium',
      hints: [],
      solutions: [],
    });
    expect(inputs.map(({ place, format, compression }) => [place.kind, place.path, format, compression])).toEqual([
      ['hdfs', '/public/retail_db/orders', 'text', 'none'],
      ['local', '/data/retail_db/products', 'text', 'none'],
      ['hdfs', '/data/customers', 'avro', 'snappy'],
      ['hive', 'retail.orders', 'text', 'none'],
    ]);
    expect(outputs).toEqual([
      {
        place: { kind: 'hdfs', path: '/user/learner/daily_revenue_txt' },
        format: 'text',
        delimiter: ',',
        header: false,
        compression: 'none',
        files: 2,
        partitionBy: [],
        columns: [
          { name: 'order_date', type: 'string' },
          { name: 'daily_revenue_per_product', type: 'double', tolerance: 0.01 },
          { name: 'product_name', type: 'string' },
        ],
        orderBy: [
          { column: 'order_date', descending: false },
          { column: 'daily_revenue_per_product', descending: true },
        ],
        orderWithin: 'output',
        expected: { sql: 'select 1', file: 'expected.sql', line: 1 },
        pitfalls: [],
      },
    ]);
  });

  it('reads the short forms, and leaves open what is left out', () => {
    const { inputs, outputs, paths, configuration } = problemOf(`title: T
inputs: [hr_db.employees, { table: orders, local: data/orders.csv, asFile: true }]
outputs:
  - &first { hdfs: out/, delimiter: \\t, columns: [id int, name], orderBy: ID DESC }
  - { <<: *first, hdfs: "hdfs://host:8020/other" }
paths: [{ hdfs: /a, permissions: 0640 }]
configuration: { spark.executor.instances: 2 }`);
    expect(inputs).toMatchObject([
      { place: { path: '/public/hr_db/employees' }, delimiter: '\t' },
      { place: { path: '/home/learner/data/orders.csv' }, source: { table: 'retail_db.orders' }, asFile: true },
    ]);
    expect(outputs.map(({ place }) => place.path)).toEqual(['/user/learner/out', '/other']);
    expect(outputs[1]).toMatchObject({
      compression: undefined,
      files: undefined,
      delimiter: '\t',
      columns: [
        { name: 'id', type: 'int' },
        { name: 'name', type: 'string' },
      ],
      orderBy: [{ column: 'id', descending: true }],
    });
    expect([paths[0].permissions, configuration]).toEqual(['640', { 'spark.executor.instances': '2' }]);
  });

  it('reads files saved on Windows like clean ones', () => {
    const saved = (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const files = { 'Problem.YAML': EVERY_KEY, 'Statement.md': 'Do\nit.', 'Expected.sql': 'select 1' };
    const problem = parseProblem('sample', new Map(Object.entries(files).map(([name, text]) => [name, saved(text)])));
    expect(problem.scenario).toBe('Do\nit.');
    expect(problem.inputs).toEqual(problemOf(EVERY_KEY).inputs);
    expect(problem.outputs[0].expected.sql).toBe('select 1');
  });

  it('reads the examples in the manual', () => {
    const manual = readFileSync(join(packageRoot, 'docs/authoring.md'), 'utf8');
    const [whole, inputs, paths] = [...manual.matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);
    const problem = problemOf(whole.replace(/inputs:\n.*\n/, inputs) + paths, { 'targets.csv': 'CA,5' });
    expect([problem.inputs.length, problem.paths.length]).toEqual([8, 3]);
  });

  it.each<[string, string, number, RegExp]>([
    ['orderBy:', 'orderby:', 20, /orderby: .*Did you mean "orderBy"/],
    ['title:', 'titel:', 1, /Did you mean "title"/],
    ['medium', 'tough', 2, /The choices are easy, medium, hard/],
    ['retail_db.products', 'retail_db.prodcts', 5, /Did you mean retail_db.products/],
    ['format: text', 'format: csv', 10, /Did you mean "text"/],
    [
      'format: avro, compression: snappy',
      'format: avro, compression: gzip',
      6,
      /avro cannot have gzip. It can have .*deflate/,
    ],
    ['compression: none', 'compression: xz', 13, /text cannot have xz/],
    ['type: double', 'type: bigint', 18, /Did you mean "long"/],
    ['[order_date,', '[order_dat,', 20, /no column order_dat. Did you mean "order_date"/],
    [' desc]', ' down]', 20, /Write .* desc/],
    ['partitionBy: []', 'partitionBy: [month]', 15, /no column month/],
    ['name: product_name', 'name: ORDER_DATE', 19, /listed twice/],
    ['date, type: string', 'date, type: string, decimals: 2', 17, /order_date is not a number/],
    ['files: 2', 'files: two', 14, /files: It must be a number/],
    ['files: 2', 'files: 201', 14, /The limit is 200/],
    ['files: 2', 'tableType: external', 14, /Only a hive: output/],
    ['delimiter: ","', 'delimiter: |', 11, /in double quotes/],
    ['delimiter: ","', 'delimiter: "\\1"', 11, /Write Ctrl-A as/],
    ['expected.sql', 'expectd.sql', 21, /no expectd.sql. Did you mean expected.sql/],
    ['    files: 2', '\tfiles: 2', 14, /Indent with spaces/],
    ['header: false', 'files: 3', 14, /Remove one of the two/],
    ['revenue per', 'revenue: per', 1, /Put quotes around/],
    ['hdfs: /data/customers', 'hdfs: /data/../etc', 6, /Write a path/],
    ['hdfs: /data/customers', 'hdfs: /public/retail_db/orders/more', 6, /overlaps \/public\/retail_db\/orders/],
    ['format: avro,', 'asFile: true,', 6, /End its name with .snappy/],
    ['local: /data', 'local: /usr', 5, /must be inside one of/],
    ['hive: retail.orders', 'hive: retail.orders, hdfs: /x', 7, /There is a place already/],
    ['hive: retail.orders', 'jdbc: orders, format: orc', 7, /A JDBC table has no files/],
    ['table: retail_db.products', 'file: products.csv', 5, /has no products.csv/],
    ['- hdfs: /user/learner/daily_revenue_txt', '- orderWithin: file', 9, /Give a place/],
  ])('places the mistake of %j written as %j', async (right, wrong, line, message) => {
    expect(await mistakesOf(() => problemOf(EVERY_KEY.replace(right, wrong)))).toEqual([
      { file: 'problem.yaml', line, message: expect.stringMatching(message) },
    ]);
  });

  it('reports several mistakes at once, in the order of their lines', async () => {
    const yaml = EVERY_KEY.replace('header', 'headr').replace('medium', 'x').replace('tolerance', 'tolerence');
    expect((await mistakesOf(() => problemOf(yaml))).map(({ line }) => line)).toEqual([2, 12, 18]);
  });

  it.each<[string, Files, RegExp]>([
    ['nothing to grade', { 'problem.yaml': 'title: T' }, /anything would pass/],
    ['an empty statement', { 'statement.md': ' \n' }, /statement.md: It is empty/],
    ['a solution in no language', { 'solutions/notes.txt': '' }, /solutions\/notes.txt: .*\.py/],
    ['a path that leaves the folder', { '../x': '' }, /must be a relative path/],
    ['too many files', Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`f${at}`, ''])), /at most 60 files/],
    ['too many bytes', { 'big.csv': new Uint8Array(8 * 2 ** 20) }, /at most 8 MiB/],
    ['nesting without end', { 'problem.yaml': `title: ${'['.repeat(20_000)}` }, /^problem.yaml/],
    ['long SQL', { 'expected.sql': ' '.repeat(130 * 1024) }, /over the limit of 128 KiB/],
    [
      'anchors that multiply',
      {
        'problem.yaml': [...'abcdefg']
          .map((key, at) => `${key}: &k${at + 1} [${at ? `*k${at},`.repeat(9) : 1}]`)
          .join('\n'),
      },
      /alias count/,
    ],
  ])('refuses %s', (_, files, message) => {
    expect(() => problemOf(EVERY_KEY, files)).toThrow(message);
  });

  it('meets any damage with a usage error, never a crash', () => {
    const insertion = fc.oneof(
      fc.constantFrom('null', '[]', '{}', '*a', '&a', '\n', '- ', '__proto__', '<<: '),
      fc.string(),
    );
    const damage = fc.property(fc.nat(EVERY_KEY.length), fc.nat(30), insertion, (at, removed, inserted) => {
      try {
        problemOf(EVERY_KEY.slice(0, at) + inserted + EVERY_KEY.slice(at + removed));
      } catch (error) {
        expect(error).toBeInstanceOf(UsageError);
      }
    });
    fc.assert(damage, { seed: 175, numRuns: 300 });
  });
});

describe('a problem folder', () => {
  const files = {
    'problem.yaml': EVERY_KEY,
    'statement.md': 'Do it.',
    'expected.sql': 'select 1',
    'solutions/a.py': '1',
  };
  const inFolder = (name: string, all: Files) =>
    join(folderOf(Object.fromEntries(Object.entries(all).map(([file, text]) => [`${name}/${file}`, text]))), name);

  it('has a digest that follows its files and ignores litter', async () => {
    const [plain, littered, edited] = await Promise.all(
      [{}, { '.DS_Store': 'x', 'solutions/a.py~': 'x' }, { 'solutions/a.py': '2' }].map((extra) =>
        readProblemFolder(inFolder('My_Problem', { ...files, ...extra })),
      ),
    );
    expect(plain).toMatchObject({
      slug: 'my-problem',
      solutions: [{ name: 'a.py', language: 'python', content: '1' }],
    });
    expect([littered.digest === plain.digest, edited.digest === plain.digest]).toEqual([true, false]);
  });

  it('is named in its mistakes', async () => {
    const folder = inFolder('broken', { ...files, 'problem.yaml': EVERY_KEY.replace('medium', 'x') });
    await expect(findProblem(folder)).rejects.toThrow(`${folder}/problem.yaml, line 2: difficulty:`);
  });

  it('is found by its slug, and a near miss gets a suggestion', async () => {
    expect((await bundledProblems()).map(({ slug }) => slug)).toContain('daily-revenue-per-product');
    await expect(findProblem('daily-revenu-per-product')).rejects.toThrow('Did you mean daily-revenue-per-product?');
  });
});
