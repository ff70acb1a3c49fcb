import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { fileInput, useLabs } from '../support/labs.js';
import { linesOf, read, rowsOf, seededRandom } from './support.js';

const OUT = '/home/learner/out';

/** Hadoop needs a native library for Zstandard, which a lab lacks. */
const CODECS = ['gzip', 'deflate', 'bzip2', 'snappy', 'lz4'];

const random = seededRandom(175);
const lines = (count: number, make: (number: number) => string) =>
  Array.from({ length: count }, (_, number) => `${make(number)}\n`).join('');

/** The random one fills more than a block of every codec. Hadoop takes minutes to sort a long repetitive one. */
const TEXTS: Record<string, string> = {
  repetitive: lines(100, (number) => `${number},${'xy'.repeat(200)}`),
  runs: lines(20, (number) => 'a'.repeat(number ** 3)),
  random: lines(20, () => Array.from({ length: 25_000 }, () => String.fromCodePoint(32 + random(2000))).join('')),
  short: 'a\n',
  empty: '',
};

const AFTER_EMPTY = [
  ['empty', 'short'],
  ['short', 'empty', 'runs'],
];
const STRAY = ['short', 'stray', 'runs', 'stray'];
const JOINS = [
  ...Object.keys(TEXTS).map((kind) => [kind]),
  ['short', 'runs', 'short'],
  ['repetitive', 'short'],
  ['short', 'empty'],
  ['empty', 'empty'],
];

const digestOf = (all: string[]) => createHash('sha256').update(all.join('\n')).digest('hex');
const digestOfTexts = (kinds: string[]) => digestOf(kinds.flatMap((kind) => TEXTS[kind].split('\n').slice(0, -1)));

const { run } = useLabs();
let written: { path: string; bytes?: Uint8Array }[];
let readByHadoop: Record<string, string>;

beforeAll(async () => {
  const given = { out: OUT, codecs: CODECS, texts: TEXTS, joins: [...JOINS, ...AFTER_EMPTY, STRAY] };
  const result = await run(
    { 'round-trip.py': readFileSync(new URL('round-trip.py', import.meta.url), 'utf8') },
    {
      inputs: [fileInput('local', '/data/given.json', JSON.stringify(given))],
      collect: [{ kind: 'local', path: OUT }],
    },
  );
  expect(result.run).toMatchObject({ status: 'ok', error: null });
  readByHadoop = JSON.parse(result.run.stdout);
  written = result.written.entries;
});

const find = (name: string) => written.find(({ path }) => path.startsWith(`${OUT}/${name}.`))!;
const readWritten = (name: string) => read(find(name).bytes!, find(name).path);

describe.each(CODECS)('%s, as Hadoop writes and reads it', (codec) => {
  it.each(JOINS.map((kinds) => kinds.join('+')))('text: %s', async (name) => {
    const file = await readWritten(`${codec}/${name}`);
    const digest = digestOfTexts(name.split('+'));
    expect([file.compression, file.misnamed, Boolean(file.endsEarly)]).toEqual([codec, undefined, false]);
    expect([digestOf(linesOf(file)), readByHadoop[`${codec}/${name}`]]).toEqual([digest, digest]);
  });

  it.each(AFTER_EMPTY.map((kinds) => kinds.join('+')))('text, saying if Hadoop stops early: %s', async (name) => {
    const file = await readWritten(`${codec}/${name}`);
    const digest = digestOfTexts(name.split('+'));
    expect(digestOf(linesOf(file))).toBe(digest);
    expect(Boolean(file.endsEarly)).toBe(readByHadoop[`${codec}/${name}`] !== digest);
  });

  it('text with other bytes joined to it is refused, unless Hadoop reads all of the text', async () => {
    const name = `${codec}/${STRAY.join('+')}`;
    const digest = await readWritten(name).then(
      (file) => digestOf(linesOf(file)),
      () => undefined,
    );
    const whole = digestOfTexts(STRAY.filter((kind) => kind in TEXTS));
    expect(digest).toBe(readByHadoop[name] === whole ? whole : undefined);
  });

  it.each(['RECORD', 'BLOCK'])('a SequenceFile compressed by %s', async (unit) => {
    const valuesOf = async (label: string) =>
      rowsOf(await readWritten(`${codec}/${unit}-${label}`)).map(([, value]) => value);
    expect(digestOf((await valuesOf('texts')).map(String))).toBe(digestOf(Object.values(TEXTS)));
    expect([await valuesOf('nulls'), await valuesOf('none')]).toEqual([[null, null], []]);
  });
});

it('the repetitive text makes Hadoop randomise a bzip2 block', () => {
  // The flag follows the stream's header, the block's mark and its checksum.
  expect(find('bzip2/repetitive').bytes![14] >> 7).toBe(1);
});
