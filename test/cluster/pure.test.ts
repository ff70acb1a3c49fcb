import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EscapeFilter } from '../../src/engine/cluster/escapes.js';
import { newsIn, noFacts } from '../../src/engine/cluster/facts.js';
import { allot } from '../../src/engine/cluster/quota.js';
import { Scrollback } from '../../src/engine/cluster/scrollback.js';
import { historyFile } from '../../src/modules/clusters/history.js';

const filtered = (...parts: string[]) => {
  const filter = new EscapeFilter();
  return parts.map((part) => filter.push(part)).join('');
};

describe('escape sequences', () => {
  it.each([
    ['colours', '\x1b[38;5;208mhot\x1b[0m'],
    ['a full screen and bracketed paste', '\x1b[?1049h\x1b[?2004h\x1b[12;1H\x1b=\x1b(B\x1b7\x1bM'],
    ['text in any script', 'é 表 😀\t\r\n\b\x07'],
  ])('pass when they draw: %s', (_, text) => expect(filtered(...text)).toBe(text));

  it.each([
    ['the clipboard', 'a\x1b]52;c;aGk=\x07b', 'ab'],
    ['a link', '\x1b]8;;http://x.invalid\x1b\\here\x1b]8;;\x1b\\', 'here'],
    ['a title, and asking for it back', '\x1b]0;rm -rf\x07\x1b[21t', ''],
    ["a multiplexer's way through", '\x1bPtmux;x\x1b\\a', 'a'],
    ['the one-character form', '\x9d52;c;aGk=\x9c', '52;c;aGk='],
    ['one hidden in another', '\x1b\x1b]0;\x07]52;c;aGk=\x07', ']52;c;aGk=\x07'],
    ['a count that would hang the screen', 'a\x1b[2000000000b', 'a'],
  ])('are dropped otherwise: %s', (_, text, shown) => {
    expect(filtered(text)).toBe(shown);
    expect(filtered(...text)).toBe(shown);
  });

  it('never open a string, however the output is cut', () => {
    const pieces = fc.constantFrom('\x1b', ']', 'P', '_', '[', '\\', '\x07', '\0', '\x9d', '5', ';', 'm', 't', '\n');
    const parts = fc.array(fc.string({ unit: pieces }), { maxLength: 6 });
    // eslint-disable-next-line no-control-regex
    const opensString = /\x1b[\0-\x1f]*[\]P_]|\x9d/;
    fc.assert(
      fc.property(parts, (cut) => !opensString.test(filtered(...cut))),
      { seed: 175, numRuns: 5000 },
    );
  });
});

it('keeps the end of a long scrollback from the start of a line, and knows who has missed more', () => {
  const scrollback = new Scrollback();
  for (let line = 0; line < 50_000; line++) scrollback.add(`line ${line}\n`);
  expect(scrollback.since(0)).toEqual({ scrollback: expect.stringMatching(/^line \d+\n/), resumed: false });
  expect(scrollback.since(scrollback.position - 6)).toEqual({ scrollback: '49999\n', resumed: true });
  expect(scrollback.since(scrollback.position + 1).resumed).toBe(false);
});

describe('the quota', () => {
  const file = (path: string, size: number, more = {}) => ({
    listed: { path, size },
    isSaved: false,
    given: false,
    ...more,
  });
  const takenOf = (...files) => allot(files, 100).taken.map(({ path }) => path);

  it('takes the smallest first, never pushes out what is saved, and counts no input', () => {
    expect(takenOf(file('/large', 90), file('/a', 20), file('/b', 20))).toEqual(['/a', '/b']);
    expect(takenOf(file('/large', 90, { isSaved: true }), file('/a', 20), file('/b', 5))).toEqual(['/large', '/b']);
    expect(takenOf(file('/in', 500, { isSaved: true, given: true }), file('/a', 100))).toEqual(['/in', '/a']);
  });

  it('names the cause and a file that is left out', () => {
    const many = Array.from({ length: 20_002 }, (_, at) => file(`/${at}`, 0));
    expect(allot(many, 100).warning).toContain('20,000 files, so /20001 and 1 more are not saved');
    expect(allot([file('/'.padEnd(3000, 'x'), 1, { isSaved: true })], 100).warning).toContain(
      'no path over 2000 bytes',
    );
  });
});

it("joins a lab's launch options and queries to those of earlier labs", () => {
  const actions = { queries: [{ connection: 1, sql: 'a' }], applications: 1 };
  const earlier = { ...noFacts(), configurations: [{ a: '1' }, { b: '2' }], actions };
  expect(newsIn({ configurations: [{ a: '1' }, { c: '3' }], typed: [], actions }, earlier, 1)).toEqual({
    configurations: [{ b: '2' }, { a: '1' }, { c: '3' }],
    actions: { queries: [1, 2].map((connection) => ({ connection, sql: 'a' })), applications: 2 },
  });
});

it('shows what was typed at its prompts', () => {
  const typed = [
    ['bash', 'pyspark'],
    ['pyspark', 'if 1:\n  x\n'],
    ['constructor', 'a'],
  ].map(([shell, text]) => ({ shell, text, at: 0 }));
  expect(historyFile(typed).content).toBe('$ pyspark\n>>> if 1:\n...   x\nconstructor> a\n');
});
