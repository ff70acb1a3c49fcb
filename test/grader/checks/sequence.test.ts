import { describe, expect, it } from 'vitest';
import { int32BE, SYNC_MARKER } from '../../../src/bank/writers/bytes.js';
import type { Row } from '../../../src/grader/types.js';
import { judge, task } from './support.js';

const ROWS = [
  [4, 'Jones', 'San Marcos'],
  [14, 'Smith', 'Pico Rivera'],
  [15, 'Luna', 'Fontana'],
];

type Pair = (row: Row) => [key: unknown, value: unknown];

function sequenceFile(rows: Row[], toPair: Pair) {
  const text = (value: unknown) => Buffer.concat([Buffer.of(`${value}`.length), Buffer.from(`${value}`)]);
  const records = rows.flatMap((row) => {
    const [key, value] = toPair(row).map(text);
    return [int32BE(key.length + value.length), int32BE(key.length), key, value];
  });
  const type = text('org.apache.hadoop.io.Text');
  return { a: Buffer.concat([Buffer.from('SEQ\x06'), type, type, Buffer.alloc(6), SYNC_MARKER, ...records]) };
}

const lookup = task('id int, name string, city string', { format: 'sequence', delimiter: '\t' });

describe.each<[string, (delimiter: string) => Pair]>([
  ['the first field as key', (delimiter) => (row) => [row[0], row.slice(1).join(delimiter)]],
  ['a key beside the whole row', (delimiter) => (row) => [row[0], row.join(delimiter)]],
  ['no key', (delimiter) => (row) => ['', row.join(delimiter)]],
  ['no value', (delimiter) => (row) => [row.join(delimiter), '']],
  ['the last field as value', (delimiter) => (row) => [row.slice(0, 2).join(delimiter), row[2]]],
])('a SequenceFile with %s', (_, joinedBy) => {
  it('passes with the delimiter asked for', async () => {
    expect((await judge(lookup, ROWS, sequenceFile(ROWS, joinedBy('\t')))).failed).toEqual([]);
  });

  it.each([
    [',', 'commas'],
    ['|', 'pipes (|)'],
    [', ', '", "'],
    ['\\t', 'a backslash and the letter t'],
  ])('fails the format alone with %j', async (delimiter, label) => {
    const { failed, skipped, format } = await judge(lookup, ROWS, sequenceFile(ROWS, joinedBy(delimiter)));
    expect([failed, skipped]).toEqual([['format'], []]);
    expect(format.message).toContain(`separated by ${label}; the task asks for fields separated by tabs.`);
    expect(format.hint).toBe('Join the fields with exactly "\\t" before saving the pairs.');
  });
});

describe('the value of a SequenceFile', () => {
  it.each<[string, Pair, string[], RegExp]>([
    ['is quoted as it is', ([id, ...rest]) => [id, rest.join()], ['format'], /values such as "Jones,San Marcos"/],
    ['is a printed tuple', ([id, ...rest]) => [id, `(${rest.join()})`], ['format'], /printed tuple/],
    ['is a printed row', (row) => [row[0], `[${row.join()}]`], ['format'], /printed Row/],
    ['has commas and a field more', ([id, ...rest]) => [id, `${rest.join()},CA`], ['format', 'schema'], /commas/],
    ['lacks a field and has a space', ([id, , city]) => [id, city], ['schema'], /lack name/],
  ])('%s', async (_, toPair, failed, words) => {
    const result = await judge(lookup, ROWS, sequenceFile(ROWS, toPair));
    const first = result.checks.find(({ status }) => status === 'failed');
    expect(result.failed).toEqual(failed);
    expect(`${first?.message} ${first?.hint}`).toMatch(words);
  });

  it.each([
    ['Jones, San Marcos', []],
    ['San Marcos, Jones', ['records']],
  ])('may be one field with a comma in it: %s', async (value, failed) => {
    const labels = task('id int, label string', { format: 'sequence', delimiter: '\t' });
    const written = sequenceFile([[4]], ([id]) => [id, value]);
    expect((await judge(labels, [[4, 'Jones, San Marcos']], written)).failed).toEqual(failed);
  });
});
