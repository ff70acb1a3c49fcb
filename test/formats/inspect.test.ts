import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import type { Table } from '../../src/bank/writers/types.js';
import { inspectFiles } from '../../src/grader/inspect.js';
import { scratchFolder, sparring } from '../support/cli.js';
import { writeOne } from './support.js';

type Files = Record<string, string | Uint8Array>;

const inspectAll = (files: Files, rows: number | 'all' = 'all') =>
  inspectFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
    rows,
  );

function folderOf(files: Files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const products: Table = {
  columns: [
    { name: 'name', type: 'string' },
    { name: 'price', type: 'float' },
    { name: 'tax', type: 'decimal' },
    { name: 'added', type: 'date' },
  ],
  rows: [
    ['Tent\x1b[2J', 50, '4.10', '2013-07-25'],
    ['Golf club', 1999.99, null, '2014-07-24'],
    ['Shoe', NaN, '0.00', null],
  ],
};

describe('inspectFiles', () => {
  it('reads parts in name order, and counts the rows it does not show', async () => {
    expect(await inspectAll({ b: gzipSync('3\n4\n'), a: '1\n2\n', c: '' }, 3)).toEqual({
      format: 'text',
      compression: 'gzip, none',
      files: 3,
      rowCount: 4,
      columns: [{ name: 'value', type: 'string' }],
      rows: [['1'], ['2'], ['3']],
    });
  });

  it('matches the keys of JSON parts by name, and rounds no number', async () => {
    const { columns, rows } = await inspectAll({
      a: '{"id":9007199254740993,"total":1}\n',
      b: '{"tags":[9007199254740993,"NaN 1",NaN,0.5],"total":1.5}\n',
    });
    expect(columns.map(({ name, type }) => `${name} ${type}`)).toEqual(['id long', 'total double', 'tags array']);
    expect(rows).toEqual([
      ['9007199254740993', 1, null],
      [null, 1.5, ['9007199254740993', 'NaN 1', 'NaN', 0.5]],
    ]);
  });

  it('names mixed formats', async () => {
    const { bytes } = await writeOne(products, 'orc', 'none');
    expect(await inspectAll({ a: bytes, b: 'line' })).toMatchObject({ format: 'orc, text', rowCount: 4 });
  });
});

describe('sparring inspect', () => {
  it('prints a directory as JSON, with its partitions and without its markers', async () => {
    const { bytes } = await writeOne(products, 'parquet', 'gzip');
    const folder = folderOf({
      'zip=00725/000000_0': bytes,
      'zip=00725/.000000_0.crc': 'x',
      _SUCCESS: '',
      '_temporary/a': 'x',
    });
    const { code, stdout } = await sparring(['inspect', folder, '--json', '--rows', 'all']);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      format: 'parquet',
      compression: 'gzip',
      files: 1,
      rowCount: 3,
      columns: [
        { name: 'name', type: 'string' },
        { name: 'price', type: 'float' },
        { name: 'tax', type: 'decimal(10,2)' },
        { name: 'added', type: 'date' },
        { name: 'zip', type: 'string' },
      ],
      rows: [
        ['Tent\x1b[2J', 50, '4.10', '2013-07-25', '00725'],
        ['Golf club', 1999.99, null, '2014-07-24', '00725'],
        ['Shoe', 'NaN', '0.00', null, '00725'],
      ],
    });
  });

  it('prints a file as a table that a terminal will not obey', async () => {
    const folder = folderOf({ 'misleading.csv': (await writeOne(products, 'avro', 'snappy')).bytes });
    const { stdout } = await sparring(['inspect', join(folder, 'misleading.csv'), '--rows', '2']);
    expect(stdout.split('\n')).toEqual([
      'avro · snappy · 1 file · 3 rows',
      '',
      'name             price            tax  added',
      'string           float  decimal(10,2)  date',
      '─────────────  ───────  ─────────────  ──────────',
      'Tent\\u001b[2J     50.0           4.10  2013-07-25',
      'Golf club      1999.99           NULL  2014-07-24',
      '… 1 more row; --rows all shows every one',
      '',
    ]);
  });

  it.each([
    ['a missing path', {}, ['nowhere'], 'nowhere does not exist.'],
    ['a directory of directories', { 'orders/part-00000': '1' }, ['.'], 'Try one of its directories, such as orders.'],
    ['a damaged file', { a: gzipSync('line').subarray(0, 12) }, ['a'], 'a cannot be read as gzip: it ends too early.'],
    ['a bad row count', { a: '1' }, ['a', '--rows', '-1'], 'Give a whole number, or "all".'],
  ])('exits 2 for %s', async (_, files, args, message) => {
    const { code, stdout } = await sparring(['inspect', ...args, '--json'], { cwd: folderOf(files) });
    expect([code, JSON.parse(stdout).error]).toEqual([2, expect.stringContaining(message)]);
  });
});
