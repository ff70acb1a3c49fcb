import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { describeWritten } from '../../src/judge/written.js';

const file = (path: string, text = '') =>
  ({ disk: 'hdfs', path, kind: 'file', size: text.length, bytes: Buffer.from(text) }) as const;

it('shows a directory of parts as one output, with markers listed but not counted', async () => {
  const [output, ...others] = await describeWritten([
    file('/out/_SUCCESS'),
    file('/out/year=2014/part-00000', 'b\n'),
    file('/out/year=2014/.part-00000.crc', 'crc'),
    file('/out/year=2013/part-00000', 'a\n'),
  ]);
  expect(others).toEqual([]);
  expect(output.files.map(({ name }) => name)).toEqual(['_SUCCESS', 'year=2013/part-00000', 'year=2014/part-00000']);
  expect(output).toMatchObject({ path: '/out', size: 4, content: { format: 'text', files: 2, rowCount: 2 } });
});

it('shows any other file by itself, with long values cut', async () => {
  const written = await describeWritten([file('/user/_notes', 'x'.repeat(5000)), file('/user/a.csv', '1,2\n')]);
  expect(written.map(({ path, content }) => [path, content?.rows])).toEqual([
    ['/user/_notes', [[`${'x'.repeat(1000)}…`]]],
    ['/user/a.csv', [['1,2']]],
  ]);
});

it('says why when there is nothing to show', async () => {
  const written = await describeWritten([
    { ...file('/big'), bytes: undefined },
    { ...file('/cut.gz'), bytes: gzipSync('some text').subarray(0, 15) },
    file('/empty/_SUCCESS'),
  ]);
  expect(written.map(({ content, unreadable }) => content?.rowCount ?? unreadable)).toEqual([
    'It is too large to show.',
    expect.stringContaining('cut.gz'),
    0,
  ]);
});
