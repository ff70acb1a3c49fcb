import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { DataSets } from '../../src/bank/index.js';
import { inspectFiles } from '../../src/grader/inspect.js';
import { scratchFolder } from '../support/cli.js';
import { type Files, generated, inputProblem, mistakesOf } from './support.js';

const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function placed(input: string, files?: Files) {
  return generated.inputs(inputProblem([input], files));
}

async function filesOf(input: string, files?: Files) {
  return Object.fromEntries((await placed(input, files)).map(({ path, bytes }) => [path, textOf(bytes)]));
}

const AWKWARD = `sql: "values (1, 'a, \\"b\\"', 50.00), (2, null, null)", columns: [id int, name, price double]`;

describe('an input', () => {
  it.each([
    ['examples.departments', { '/user/ubuntu/data/examples/departments.csv': '1,Dep A\n2,Dep B\n3,Dep C\n' }],
    [
      '{ table: examples.departments, local: /data/d, delimiter: "|", header: true, files: 2 }',
      { '/data/d/part-00000': 'id|name\n1|Dep A\n2|Dep B\n', '/data/d/part-00001': 'id|name\n3|Dep C\n' },
    ],
    [`{ ${AWKWARD}, hdfs: /d }`, { '/d/part-00000': '1,"a, ""b""",50.0\n2,,\n' }],
    [`{ sql: "select ' 1,\\"x ' as line", hdfs: /d }`, { '/d/part-00000': ' 1,"x \n' }],
  ])('is placed as %s says', async (input, files) => {
    expect(await filesOf(input)).toEqual(files);
  });

  it('has the part names that learners know', async () => {
    const paths = Object.keys(await filesOf('words.random_text'));
    expect([paths.length, paths[29]]).toEqual([30, '/public/randomtextwriter/part-m-00029']);
  });

  it.each(['json', 'avro', 'parquet', 'orc'])('reads back from %s', async (format) => {
    const [{ bytes }] = await placed(`{ ${AWKWARD}, hdfs: /d, format: ${format}, compression: snappy }`);
    expect(await inspectFiles([{ name: 'part-00000.snappy', bytes }], 'all')).toMatchObject({
      format,
      compression: 'snappy',
      rows: [
        [1, 'a, "b"', 50],
        [2, null, null],
      ],
    });
  });

  it('is a Hive table without quoting, which Hive would not undo', async () => {
    const [file, table] = await placed(`{ ${AWKWARD}, hive: shop.goods }`);
    expect(textOf(file.bytes)).toBe('1\x01a, "b"\x0150.0\n2\x01\\N\x01\\N\n');
    expect(table).toMatchObject({
      kind: 'hive',
      table: 'shop.goods',
      delimiter: '\x01',
      location: '/apps/hive/warehouse/shop.db/goods',
    });
    expect(file.path).toBe(`${table.location}/part-00000`);
    await expect(placed(`{ ${AWKWARD}, hive: shop.goods, delimiter: "," }`)).rejects.toThrow(
      /line 3: A Hive text table cannot hold/,
    );
  });

  it('is a JDBC table in which a null differs from an empty string', async () => {
    const [table] = await placed(
      `{ sql: "values (1, '', 2.50), (2, null, null)", columns: [id long, name, price decimal], jdbc: goods }`,
    );
    expect(table.columns.map(({ type }) => type)).toEqual(['bigint', 'string', 'decimal(38,2)']);
    expect([table.table, textOf(table.csv)]).toEqual(['retail_db.goods', '1,"","2.50"\n2,,\n']);
  });

  it('can be read by its name in later inputs and in the expected SQL', async () => {
    const problem = inputProblem(
      [
        '{ name: departments, sql: from departments where department_id < 4, hdfs: /a }',
        '{ sql: select count(*) n from departments, hdfs: /b }',
      ],
      { 'expected.sql': 'select department_name from departments' },
    );
    expect(textOf((await generated.inputs(problem))[1].bytes)).toBe('2\n');
    expect((await generated.answerKey(problem)).outputs[0].rows).toEqual([['Fitness'], ['Footwear']]);
  });
});

describe('a nested column', () => {
  const sql = `values (1, {city: 'Napa', lines: [{id: 7, price: 2.5, tags: ['a', null]}, null]}), (2, {city: null, lines: []}), (3, null)`;
  const type = 'struct<city:string,lines:array<struct<id:long,price:double,tags:array<string>>>>';
  const input = (format: string, declared = type) =>
    `{ name: sales, sql: "${sql}", columns: [id int, "sale ${declared}"], hdfs: /d, format: ${format} }`;

  it.each(['json', 'avro', 'parquet'])('reads back from %s', async (format) => {
    const [{ bytes }] = await placed(input(format));
    expect((await inspectFiles([{ name: 'part-00000', bytes }], 'all')).rows).toEqual([
      [1, { city: 'Napa', lines: [{ id: 7, price: 2.5, tags: ['a', null] }, null] }],
      [2, { city: null, lines: [] }],
      [3, null],
    ]);
  });

  it('stays nested in the expected SQL, and has its type in the statement', async () => {
    const files = { 'expected.sql': 'select sale.lines[1].tags[1] from sales where id = 1' };
    const problem = inputProblem([input('avro')], files);
    expect((await generated.answerKey(problem)).outputs[0].rows).toEqual([['a']]);
    expect(await generated.statement(problem)).toContain(`\`sale\` \`${type}\``);
  });

  it.each([
    ['orc', type, /as json, avro or parquet/],
    ['json', 'array<date>', /Expected array, struct or one of .* but found date/],
    ['json', 'struct<a:int,A:int>', /a new name for a field, but found A/],
    ['json', 'array<int', /Expected >, but found the end/],
    ['json', `${'array<'.repeat(9)}int${'>'.repeat(9)}`, /8 deep/],
  ])('is refused in %s as %s', (format, declared, message) => {
    expect(() => inputProblem([input(format, declared)])).toThrow(message);
  });
});

describe("an author's own file", () => {
  const input = '{ file: Sales-2014.csv, columns: [city, amount decimal, day date], hdfs: /s, header: true }';

  it.each<[string, Files[string]]>([
    ['clean', 'Zürich,1234.50,2014-01-02\n"A, B",,2014-12-31\n'],
    [
      'from a German spreadsheet',
      Buffer.from('\uFEFFDay;City;Amount\r\n2014-01-02;Zürich;1.234,50\r\n2014-12-31;A, B;\r\n;;\r\n', 'utf16le'),
    ],
    ['gzipped, with tabs', gzipSync('Zürich\t1234.50\t2014/1/2\nA, B\tNULL\t2014/12/31')],
  ])('gives the learner and the SQL the same rows when %s', async (_, saved) => {
    const files = { 'Sales-2014.csv': saved, 'expected.sql': 'from sales_2014' };
    expect(await filesOf(input, files)).toEqual({
      '/s/part-00000': 'city,amount,day\nZürich,1234.50,2014-01-02\n"A, B",,2014-12-31\n',
    });
    const { outputs } = await generated.answerKey(inputProblem([input], files, '[a, b decimal, c date]'));
    expect(outputs[0].rows).toEqual([
      ['Zürich', '1234.50', '2014-01-02'],
      ['A, B', null, '2014-12-31'],
    ]);
  });

  it('stays as dirty as it is when it has no columns', async () => {
    const files = { 'log.txt': Buffer.from('caf\xe9,"\r\n\r\n  x\r\n', 'latin1') };
    expect(await filesOf('{ file: log.txt, encoding: latin1, hdfs: /log.txt, asFile: true }', files)).toEqual({
      '/log.txt': 'café,"\n\n  x\n',
    });
  });

  it('is named with the line that cannot be read', async () => {
    expect(
      await mistakesOf(() => placed(input, { 'Sales-2014.csv': 'A,1,2014-01-02\nB,2,03/04/2014\n' })),
    ).toMatchObject([{ file: 'Sales-2014.csv', message: expect.stringMatching(/Line 2 .*"03\/04\/2014" for day/) }]);
  });
});

describe('the cache', () => {
  it('builds an input once for all problems, and again when its file is damaged', async () => {
    const home = scratchFolder();
    const data = new DataSets(home);
    const [first] = await data.inputs(inputProblem(['departments']));
    const [shared] = await data.inputs(inputProblem(['{ table: departments, note: Another problem. }']));
    expect(shared).toBe(first);

    const folder = join(home, 'data/cache');
    for (const name of readdirSync(folder)) truncateSync(join(folder, name), 20);
    const [rebuilt] = await new DataSets(home).inputs(inputProblem(['departments']));
    expect(rebuilt.digest).toBe(first.digest);
  });

  it('names a home that cannot be made', async () => {
    await expect(
      new DataSets(join(import.meta.filename, 'home')).inputs(inputProblem(['departments'])),
    ).rejects.toThrow(/SPARRING_HOME/);
  });
});
