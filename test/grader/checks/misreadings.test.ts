import { describe, expect, it } from 'vitest';
import type { Row } from '../../../src/grader/types.js';
import { judge, stored, task } from './support.js';

describe('wrong columns in text with a bare delimiter in one value', () => {
  const products = task('id int, name string, price double');
  const rows = [
    [74, 'Hoop', 499.99],
    [75, 'Net', 29.99],
    [76, 'Ball', 9.99],
    [685, 'Irons 4-PW, AW', 899.99],
    [686, 'Driver', 399.99],
  ];

  it.each<[string, (row: Row) => Row]>([
    ['swapped', ([id, name, price]) => [name, id, price]],
    ['one more', (row) => [...row, 'x']],
    ['one fewer', ([id, name]) => [id, name]],
  ])('%s fails the schema alone', async (_, change) => {
    const lines = rows.map((row) => change(row).join());
    expect((await judge(products, rows, lines)).failed).toEqual(['schema']);
    expect((await judge(products, rows, lines.slice(1))).failed).toEqual(['schema', 'records']);
  });
});

describe('columns whose values look alike', () => {
  const rows = [
    [1, 2, 3],
    [2, 3, 1],
    [3, 1, 2],
    [1, 3, 2],
  ];

  it.each<[string, (row: Row) => Row]>([
    ['one more in front', (row) => [2, ...row]],
    ['the first left out', (row) => row.slice(1)],
  ])('%s fails the schema alone', async (_, change) => {
    const lines = rows.map((row) => change(row).join());
    expect((await judge(task('a int, b int, c int'), rows, lines)).failed).toEqual(['schema']);
  });
});

describe('a first line', () => {
  it('that is a wrong record is not taken for a header', async () => {
    expect((await judge(task('zip string'), [['00725'], ['10001']], ['none', '10001'])).failed).toEqual(['records']);
  });

  it('that is spare and has no data is', async () => {
    expect((await judge(task('zip string'), [['00725']], ['code', '00725'])).failed).toEqual(['format']);
  });
});

describe('JSON', () => {
  it('is text where the answer has such lines, in any row', async () => {
    expect((await judge(task('word string'), [['a'], ['{}']], { a: ['a'], b: ['{}'] })).failed).toEqual([]);
  });

  it.each([
    [['{"ID":1}', '{"id":2}'], []],
    [['{"id":1,"ID":1}', '{"id":2}'], ['schema']],
  ])('may change the letter case of a key, but not hold it twice: %j', async (lines, failed) => {
    expect((await judge(task('id int', { format: 'json' }), [[1], [2]], lines)).failed).toEqual(failed);
  });

  it('leaves the order of columns open, also to Parquet written in its place', async () => {
    const files = await stored('name string, id int', [['a', 1]], { format: 'parquet' });
    expect((await judge(task('id int, name string', { format: 'json' }), [[1, 'a']], files)).failed).toEqual([
      'format',
    ]);
  });
});
