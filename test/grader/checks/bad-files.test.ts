import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { gradeIn } from '../../../src/grader/grade.js';
import { grade, inspect } from '../../../src/grader/index.js';
import { Pool } from '../../../src/grader/threads/pool.js';
import { UsageError } from '../../../src/settings.js';
import { entries, judge, OUT, stored, summary, task } from './support.js';

const COLUMNS = 'id int, name string';
const ROWS = [[1, 'a']];
const keyFor = (requirement = task(COLUMNS)) => ({
  outputs: [{ requirement, rows: ROWS, pitfalls: [] }],
  paths: [],
  configuration: {},
});

describe('a bad file fails one check with its cause', () => {
  it.each(['avro', 'parquet', 'orc', 'sequence'] as const)('%s cut short', async (format) => {
    const [bytes] = Object.values(await stored(COLUMNS, ROWS, { format }));
    const result = await judge(task(COLUMNS, { format }), ROWS, { a: (bytes as Uint8Array).subarray(0, -2) });
    expect([result.failed, result.skipped]).toEqual([['format'], ['schema', 'records']]);
    expect(result.format.message).toMatch(/^a cannot be read/);
  });

  it('a decompression bomb', async () => {
    const bomb = Buffer.concat(new Array(64).fill(gzipSync(Buffer.alloc(2 ** 24, 'a'))));
    const result = await judge(task(COLUMNS), ROWS, { 'a.gz': bomb });
    expect([result.failed, result.format.message]).toEqual([['format'], expect.stringMatching(/too large/)]);
  });

  it('a huge line', async () => {
    const result = await judge(task(COLUMNS), ROWS, ['a'.repeat(2 ** 23)]);
    expect([result.failed, result.format.message]).toEqual([['format'], expect.stringMatching(/line 1 is longer/)]);
  });

  it.each([',', '"', '\\', '(', '0', 'a,', '{"a":1,'])('a long line of %j leaves a short report', async (piece) => {
    const { checks, failed } = await judge(task(COLUMNS), ROWS, [piece.repeat(2 ** 16)]);
    expect(failed).not.toEqual([]);
    expect(JSON.stringify(checks).length).toBeLessThan(5000);
  });

  it('100,000 files', async () => {
    const [part] = entries({ a: '' });
    const many = Array.from({ length: 100_000 }, (_, at) => ({ ...part, path: `${OUT}/part-${at}` }));
    const result = await judge(task(COLUMNS), ROWS, {}, { entries: many });
    expect([result.failed, result.files.message]).toEqual([['files'], expect.stringMatching(/100,000 data files/)]);
  });

  it('a link among the parts', async () => {
    const link = { disk: 'hdfs', path: `${OUT}/part-00001`, kind: 'other', size: 0 } as const;
    expect((await judge(task(COLUMNS), ROWS, ['1,a'], { entries: [link] })).failed).toEqual(['location']);
  });

  it('a file that was not copied', async () => {
    const listed = { disk: 'hdfs', path: `${OUT}/part-00001`, kind: 'file', size: 9 } as const;
    expect((await judge(task(COLUMNS), ROWS, ['1,a'], { entries: [listed] })).failed).toEqual(['format']);
  });
});

describe('grading threads', () => {
  const large = {
    entries: entries({ a: Array.from({ length: 1_500_000 }, (_, at) => `${at},name ${at}`) }),
    tables: [],
  };

  it.each([
    [{ seconds: 0.01, heapMib: 2048 }, /more than 0.01 seconds/],
    [{ seconds: 60, heapMib: 32 }, /more than 32 MiB of memory/],
  ])('fail a check at the limit %j', async (limits, words) => {
    const result = summary(await gradeIn(new Pool({ threads: 1, ...limits }), keyFor(), large));
    expect([result.failed, result.records.message]).toEqual([['records'], expect.stringMatching(words)]);
  });

  it('go on with the jobs that wait behind one that ran out of memory', async () => {
    const pool = new Pool({ threads: 1, seconds: 60, heapMib: 32 });
    const small = { entries: entries({ a: ['1,a'] }), tables: [] };
    const results = await Promise.all([large, small, small].map((snapshot) => gradeIn(pool, keyFor(), snapshot)));
    expect(results.map((checks) => summary(checks).failed)).toEqual([['records'], [], []]);
  });

  it('throw for a fault of their own, and give no verdict', async () => {
    const grading = grade(keyFor(task('id no-such-type, name string')), {
      entries: entries({ a: ['1,a'] }),
      tables: [],
    });
    await expect(grading).rejects.toThrow(TypeError);
  });

  it('refuse a file that cannot be inspected as bad input', async () => {
    await expect(inspect([{ name: 'a', bytes: Buffer.from('PAR1\0\0') }], 5)).rejects.toThrow(UsageError);
  });
});
