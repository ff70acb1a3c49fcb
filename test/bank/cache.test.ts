import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Cache } from '../../src/bank/cache.js';

/** Its folder cannot be made, so whatever it keeps is in memory. */
const inMemory = () => new Cache(join(import.meta.filename, 'cache'));
const mebibytes = (count: number) => vi.fn(() => Promise.resolve(Buffer.alloc(count << 20)));

describe('the cache in memory', () => {
  it('builds once for callers who ask together', async () => {
    const [cache, build] = [inMemory(), mebibytes(0)];
    await Promise.all([cache.value(['a'], build), cache.value(['a'], build)]);
    expect(build).toHaveBeenCalledTimes(1);
  });

  it('does not remember a failure', async () => {
    const cache = inMemory();
    await expect(cache.value(['a'], () => Promise.reject(new Error('no luck')))).rejects.toThrow('no luck');
    expect(await cache.value(['a'], () => Promise.resolve(1))).toBe(1);
  });

  it('drops the least recently used', async () => {
    const cache = inMemory();
    const builds = { a: mebibytes(40), b: mebibytes(40), c: mebibytes(40) };
    for (const key of ['a', 'b', 'a', 'c', 'a', 'b'] as const) await cache.value([key], builds[key]);
    expect(builds.a).toHaveBeenCalledTimes(1);
    expect(builds.b).toHaveBeenCalledTimes(2);
  });

  it('hands over a value that is too large to keep', async () => {
    const [cache, build] = [inMemory(), mebibytes(97)];
    expect((await cache.value(['a'], build)).length).toBe(97 << 20);
    await cache.value(['a'], build);
    expect(build).toHaveBeenCalledTimes(2);
  });

  it('finishes a slow build while others push it out', async () => {
    const cache = inMemory();
    const others = Promise.resolve().then(async () => {
      for (const key of ['a', 'b']) await cache.value([key], mebibytes(50));
    });
    expect(await cache.value(['slow'], () => others.then(() => 'done'))).toBe('done');
  });
});
