import { describe, expect, it } from 'vitest';
import type { CheckName, OutputRequirement } from '../../../src/grader/types.js';
import { judge, task } from './support.js';

/** Written by pyarrow, as the next one is. */
const ORC_BEFORE_1970 = Buffer.from(
  'T1JDCgYSBAgEUAAKKQoEAAAAABIhCARKGxiHqvL7oxsg9JOAsoJQKIHm3v///////wEwAVAAdgOpSRwBqUkb/+EoNb0FaEb/fgP/////////' +
    '3//////////6//////+VAAIAAAAAAAAAzgoGCAYQABgICgYIBhABGCsKBggBEAEYEgoGCAUQARgiEgQIABAAEgQIAhAAGgNHTVQKKQoECARQ' +
    'AAohCARKGxiHqvL7oxsg9JOAsoJQKIHm3v///////wEwAVAACAMQmAEaCggDEDMYNCAxKAQiDwgMEgEBGgJhdCAAKAAwACIICAkgACgAMAAw' +
    'BDoECARQADohCARKGxiHqvL7oxsg9JOAsoJQKIHm3v///////wEwAVAAQJBOSAFiBTIuMi4yCGMQABiAgAQiAgAMKCswBoL0AwNPUkMX',
  'base64',
);

const PARQUET_WITH_UNTYPED_NULLS = Buffer.from(
  'UEFSMRUAFSwVLCwVBBUAFQYVBhwAAAACAAAABAEBAAAAAAAAAAIAAAAAAAAAFQAVDBUMLBUEFQAVBhUGHAAAAAIAAAAEABUEGTw1ABgGc2No' +
    'ZW1hFQQAFQQlAhgCaWQAFQIlAhgEbm90ZWy8AAAAFgQZHBksJgAcFQQZJQYAGRgCaWQVABYEFlIWUiYISRwVABUAFQIAPCkGGSYABAAAACYA' +
    'HBUCGSUGABkYBG5vdGUVABYEFjIWMiZaSRwVABUAFQIAPCkGGSYEAAAAABaEARYEJggWhAEAKCBwYXJxdWV0LWNwcC1hcnJvdyB2ZXJzaW9u' +
    'IDI2LjAuMRksHAAAHAAAAL0AAABQQVIx',
  'base64',
);

describe('what pyarrow writes', () => {
  it('ORC with fractions of a second before 1970', async () => {
    const times = [
      '1969-12-31 23:59:58.5',
      '1969-12-31 23:59:59.999999',
      '1955-02-24 10:00:00.123456',
      '2013-07-25 00:00:00.25',
    ];
    const rows = times.map((time) => [time]);
    expect((await judge(task('at timestamp', { format: 'orc' }), rows, { a: ORC_BEFORE_1970 })).failed).toEqual([]);
  });

  it.each([
    [null, []],
    ['late', ['records']],
  ])('a Parquet column of nulls with no type, where %j is expected', async (note, failed) => {
    const rows = [1, 2].map((id) => [id, note]);
    const result = await judge(task('id int, note string', { format: 'parquet' }), rows, {
      a: PARQUET_WITH_UNTYPED_NULLS,
    });
    expect(result.failed).toEqual(failed);
  });

  it('a partition directory with UTF-8 escapes', async () => {
    const requirement = task('id int, city string', { partitionBy: ['city'] });
    expect((await judge(requirement, [[1, 'São Paulo']], { 'city=S%C3%A3o%20Paulo/a': ['1'] })).failed).toEqual([]);
  });
});

describe('a slip in Python fails one check', () => {
  const rows = [
    [7, 'a'],
    [9, 'b'],
  ];
  const json = { format: 'json' } as const;

  it.each<[string, Partial<OutputRequirement>, string[], CheckName, RegExp]>([
    ["pandas' index", {}, ['0,7,a', '1,9,b'], 'schema', /index=False/],
    ["pandas' index under a header", { header: true }, [',id,name', '0,7,a', '1,9,b'], 'schema', /"", id.*index=False/],
    [
      'a delimiter that ends the header too',
      { header: true },
      ['id,name,', '7,a,', '9,b,'],
      'schema',
      /ends with a delimiter/,
    ],
    ['a space in the header', { header: true }, ['id, name', '7,a', '9,b'], 'schema', /Rename " name" to name/],
    ['printed dicts', json, ["{'id': 7, 'name': 'a'}"], 'format', /Line 1 .*json.dumps/],
    ['an array', json, ['[{"id":7,"name":"a"},{"id":9,"name":"b"}]'], 'format', /lines=True/],
    ['indentation', json, ['{', '  "id": 7', '}'], 'format', /no indentation/],
    ['a first line cut short', json, ['{"id":7,"na'], 'format', /Line 1 .* not a JSON object/],
    ['a wrong row after a blank line', json, ['{"id":7,"name":"a"}', '', '{"id":9,"name":"c"}'], 'records', /Row 2 of/],
  ])('%s', async (_, more, lines, check, words) => {
    const result = await judge(task('id int, name string', more), rows, lines);
    expect(result.failed).toEqual([check]);
    expect(`${result[check].message} ${result[check].hint}`).toMatch(words);
  });
});
