import { describe, expect, it } from 'vitest';
import { grade } from '../../../src/grader/index.js';
import type { Entry, PathRequirement } from '../../../src/grader/types.js';
import { entries, OUT, summary } from './support.js';

describe('a path', () => {
  const file = (more: Partial<Entry> = {}, content: string | Uint8Array = 'spark.read') => [
    { ...entries({ '': content })[0], ...more },
  ];
  const folder = (replication: number) =>
    entries({ a: 'x', _SUCCESS: '' }).map((entry, at) => ({ ...entry, replication: at ? 1 : replication }));

  it.each<[string, Partial<PathRequirement>, Entry[], string[], string[]?]>([
    ['exists', {}, folder(1), []],
    ['is absent', { contains: ['x'], permissions: '640' }, [], ['location'], ['records', 'permissions']],
    ['is on the other disk', {}, file({ disk: 'local' }), ['location']],
    ['is gone', { exists: false }, file({ path: `${OUT}2` }), []],
    ['is not gone', { exists: false }, folder(1), ['location']],
    ['has the text, in UTF-16', { contains: ['read'] }, file({}, Buffer.from('\ufeffspark.read', 'utf16le')), []],
    ['lacks the text', { contains: ['read', 'write'] }, file(), ['records']],
    ['is not text', { contains: ['read'] }, file({}, Uint8Array.of(0xff, 0xc0)), ['records']],
    ['is a directory in place of a file', { contains: ['x'] }, folder(1), ['records']],
    ['has the mode', { permissions: '640' }, file({ permissions: '0640' }), []],
    ['has another mode', { permissions: '640' }, file({ permissions: '644' }), ['permissions']],
    ['has the replication', { replication: 3 }, folder(3), []],
    ['has another replication', { replication: 3 }, folder(2), ['permissions']],
    ['has another block size', { blockSize: 512 }, file().map((one) => ({ ...one, blockSize: 1024 })), ['permissions']],
    ['was written elsewhere', { replication: 3 }, file(), [], ['permissions']],
  ])('%s', async (_, demands, found, failed, skipped = []) => {
    const paths = [{ disk: 'hdfs' as const, path: OUT, exists: true, ...demands }];
    const result = summary(await grade({ outputs: [], paths, configuration: {} }, { entries: found, tables: [] }));
    expect([result.failed, result.skipped]).toEqual([failed, skipped]);
  });
});

describe('launch options', () => {
  const [MEMORY, EXECUTORS] = ['spark.executor.memory', 'spark.executor.instances'];
  const judgeContexts = async (configurations?: Record<string, string>[]) => {
    const key = { outputs: [], paths: [], configuration: { [MEMORY]: '2g', [EXECUTORS]: '2' } };
    return summary(await grade(key, { entries: [], tables: [], configurations })).configuration;
  };

  it.each([
    ['in another spelling', [{ [MEMORY]: '2048M', [EXECUTORS]: '2' }], 'passed'],
    ['in a later context', [{}, { [MEMORY]: '2GB', [EXECUTORS]: '2' }], 'passed'],
    ['spread over two contexts', [{ [MEMORY]: '2g' }, { [EXECUTORS]: '2' }], 'failed'],
    ['with another value', [{ [MEMORY]: '2000m', [EXECUTORS]: '2' }], 'failed'],
    ['with no context', [], 'failed'],
    ['of files written elsewhere', undefined, 'skipped'],
  ])('%s', async (_, contexts, status) => {
    expect((await judgeContexts(contexts)).status).toBe(status);
  });

  it('says what was set and what to type', async () => {
    expect(await judgeContexts([{ [MEMORY]: '1g', [EXECUTORS]: '2' }])).toMatchObject({
      message: 'spark.executor.memory was "1g"; the task asks for 2g.',
      hint: 'Give all the options in one launch: --executor-memory 2g --num-executors 2',
    });
  });
});
