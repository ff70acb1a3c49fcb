import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ApiError } from '../../web/src/api/errors.js';
import { Draft } from '../../web/src/workspace/draft.js';

const files = (content: string) => [{ name: 'solution.py', content }];
const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();
const wait = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** A draft whose saves stay open until the test answers them. */
function open(savedAt: string | null = null) {
  const saves: { content: string; succeed: () => void; fail: (error: Error) => void }[] = [];
  const draft = new Draft('key', {
    savedAt,
    now: Date.now,
    save: ([file]) =>
      new Promise((resolve, fail) =>
        saves.push({ content: file.content, succeed: () => resolve({ updatedAt: inSeconds(0) }), fail }),
      ),
  });
  return { draft, saves };
}

beforeEach(() => {
  const stored = new Map();
  vi.useFakeTimers();
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, value: string) => stored.set(key, value),
    removeItem: (key: string) => stored.delete(key),
  });
});
afterEach(() => vi.useRealTimers());

describe('a draft', () => {
  it('is saved during typing that never pauses', async () => {
    const { draft, saves } = open();
    for (const content of ['a', 'ab', 'abc', 'abcd']) {
      draft.edit(files(content));
      await wait(0.6);
    }
    expect(saves.map(({ content }) => content)).toEqual(['abc']);
  });

  it('sends one save at a time, and is not saved until the last edit is', async () => {
    const { draft, saves } = open();
    draft.edit(files('old'));
    await wait(2);
    draft.edit(files('new'));
    await wait(10);
    expect(saves).toHaveLength(1);

    saves[0].succeed();
    await wait(0);
    expect(draft.current().state).toBe('saving');
    expect(open(inSeconds(0)).draft.current().files).toEqual(files('new'));

    saves[1].succeed();
    await wait(0);
    expect(draft.current()).toEqual({ files: files('new'), state: 'saved' });
    expect(open().draft.current().files).toBeNull();
  });

  it.each([
    [0, 'offline', 2],
    [429, 'offline', 2],
    [503, 'offline', 2],
    [409, 'refused', 1],
  ])('after status %i is %s', async (status, state, tries) => {
    const { draft, saves } = open();
    draft.edit(files('a'));
    await wait(2);
    saves[0].fail(new ApiError(status, 'No.'));
    await wait(10);
    expect([draft.current().state, saves.length]).toEqual([state, tries]);
  });

  it('left unsent gives way to later work on another computer', () => {
    open().draft.edit(files('left behind'));
    expect(open(inSeconds(3600)).draft.current().files).toBeNull();
  });

  it("takes the server's copy only when that is newer and nothing is unsent", async () => {
    const { draft, saves } = open();
    draft.edit(files('mine'));
    draft.adopt(files('while typing'), inSeconds(100));
    await wait(2);
    saves[0].succeed();
    await wait(0);
    draft.adopt(files('older'), inSeconds(-1));
    expect(draft.current().files).toEqual(files('mine'));
    draft.adopt(files('newer'), inSeconds(1));
    expect(draft.current().files).toEqual(files('newer'));
  });

  it("is never sent after its owner signed out, when it would land in the next user's account", async () => {
    const { draft, saves } = open();
    draft.edit(files('a'));
    draft.stop();
    await wait(10);
    expect(saves).toEqual([]);
  });
});
