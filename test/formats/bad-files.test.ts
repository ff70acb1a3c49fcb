import { readdirSync, readFileSync } from 'node:fs';
import { brotliCompressSync, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { appendSignedVarint, build, SYNC_MARKER } from '../../src/bank/writers/bytes.js';
import { lz4, snappy } from '../../src/bank/writers/codecs/index.js';
import { Budget, UnreadableFile } from '../../src/grader/formats/index.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { LAYOUTS, linesOf, read, rowsOf, sampleTable, seededRandom, writeOne } from './support.js';

const sample = sampleTable(12);

async function refusal(bytes: Uint8Array | string, name?: string, budget?: Budget) {
  const error = await read(bytes, name, budget).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnreadableFile);
  return error as UnreadableFile;
}

function avroFile(schema: unknown, count: number, block: Uint8Array, codec = 'null') {
  return build((file) => {
    const append = (bytes: Uint8Array) => {
      appendSignedVarint(file, bytes.length);
      file.appendBytes(bytes);
    };
    file.appendBytes(Buffer.from('Obj\x01\x04'));
    for (const text of ['avro.schema', JSON.stringify(schema), 'avro.codec', codec, '']) append(Buffer.from(text));
    file.appendBytes(SYNC_MARKER);
    appendSignedVarint(file, count);
    append(block);
    file.appendBytes(SYNC_MARKER);
  });
}

describe('a randomised bzip2 block is not damage', () => {
  /** "xy\n" a thousand times, from Hadoop's encoder. As Avro's numbers, those bytes are 60, -61 and 5. */
  const packed = Buffer.from(
    '425a68393141592653591afdd0fc80029ec08000180060200050669a09a9' +
      '4d3aaa5d8549bd551da360a56c297815d8549ef8bb9229c28480d7ee87e0',
    'hex',
  );

  it('in text', async () => {
    expect(linesOf(await read(packed))).toEqual(Array(1000).fill('xy'));
  });

  it('in Avro', async () => {
    const file = await read(avroFile('int', 3000, packed, 'bzip2'));
    expect(rowsOf(file).flat()).toEqual(Array(1000).fill([60, -61, 5]).flat());
  });
});

describe('a file cut short', () => {
  const layouts = LAYOUTS.filter(([format, codec]) => format !== 'json' && (format !== 'text' || codec !== 'none'));

  it.each(layouts)('%s, %s', async (format, compression) => {
    const { name, bytes } = await writeOne(sample, format, compression);
    for (const missing of [1, 7, 60]) {
      const error = await refusal(bytes.subarray(0, -missing), name);
      expect(error.message).toMatch(/^part-00000\S* cannot be read as \w+: it ends too early/);
      expect(format === 'text' ? error.compression : error.format).toBe(format === 'text' ? compression : format);
    }
  });
});

describe('a file that is not what Hadoop reads', () => {
  it.each([
    ['an image', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'it is neither text nor Avro'],
    ["the lz4 command's output", Buffer.from('04224d186440a700000000', 'hex'), 'the frame format of the lz4 command'],
    ['gzip twice', gzipSync(gzipSync('a')), 'it is compressed twice'],
    ['gzipped Avro', gzipSync(avroFile('null', 1, Buffer.of())), 'a whole Avro file compressed from outside'],
  ])('%s', async (_, bytes, reason) => {
    expect((await refusal(bytes)).message).toContain(reason);
  });
});

describe('a layout that Hadoop does not read is named', () => {
  const text = Buffer.from(sample.rows.map((row) => row.join()).join('\n'));
  const size = Buffer.of(text.length & 255, text.length >> 8, 0, 0);
  const tar = Buffer.concat([
    Buffer.from('part-00000'.padEnd(257, '\0')),
    Buffer.from('ustar\x0000'.padEnd(255, '\0')),
  ]);

  it.each([
    ['raw Snappy', 'a.snappy', snappy(text), 'snappy'],
    ['raw Snappy', 'a', snappy(text), 'snappy'],
    ['raw Snappy', 'short-enough-to-be-ascii.snappy', snappy(Buffer.from('1,a\n')), 'snappy'],
    [
      'raw Snappy',
      'starts-like-zlib.snappy',
      Buffer.from(`x\x9c${'a'.repeat(40)}\xfe\x01\0\x3e\x01\0`, 'latin1'),
      'snappy',
    ],
    ['framed Snappy', 'a.snappy', Buffer.from('\xff\x06\0\0sNaPpY', 'latin1'), 'snappy'],
    ["Snappy in snappy-java's", 'a.snappy', Buffer.from('\x82SNAPPY\0\0\0\0\x01', 'latin1'), 'snappy'],
    ['LZ4 in the legacy frame', 'a.lz4', Buffer.from('02214c18020000001061', 'hex'), 'lz4'],
    ['raw LZ4 with no', 'a.lz4', lz4(text), 'lz4'],
    ["raw LZ4 as Python's", 'a.lz4', Buffer.concat([size, lz4(text)]), 'lz4'],
    ['raw deflate', 'a.deflate', deflateRawSync(text), 'deflate'],
    ['Brotli', 'a.br', brotliCompressSync(text), undefined],
    ['a ZIP archive', 'a.zip', Buffer.from('PK\x03\x04\x14\0'), undefined],
    ['a tar archive', 'a.tar.gz', gzipSync(tar), undefined],
  ])('%s: %s', async (layout, name, bytes, compression) => {
    const error = await refusal(bytes, name);
    expect(error.message).toMatch(new RegExp(`^${name} cannot be read: it is ${layout}.*Hadoop does not read`));
    expect(error.compression).toBe(compression);
  });

  it('but not in text that would unpack by chance', async () => {
    expect(await read('1,a\n', 'a.gz')).toMatchObject({ lines: ['1,a'] });
    expect(await read('\x02\x04ab', 'a')).toMatchObject({ lines: ['\x02\x04ab'] });
  });
});

describe('limits', () => {
  const repetitive = { columns: [{ name: 'a', type: 'string' as const }], rows: Array(300).fill(['x'.repeat(100)]) };

  it.each(LAYOUTS)('%s, %s stops at each', async (format, compression) => {
    const { name, bytes } = await writeOne(repetitive, format, compression);
    expect(await refusal(bytes, name, new Budget({ bytes: 20_000 }))).toMatchObject({
      message: `${name} is too large to read: it takes the unpacked data past 20,000 bytes.`,
      overLimit: true,
      compression,
    });
    expect((await refusal(bytes, name, new Budget({ rows: 299 }))).message).toContain('past 299 rows');
    await expect(read(bytes, name, new Budget({ rows: 300 }))).resolves.toMatchObject({ format });
  });

  it('hold for the files of an output together', async () => {
    const budget = new Budget({ rows: 3 });
    await read('a\nb\n', 'part-00000', budget);
    expect((await refusal('c\nd\n', 'part-00001', budget)).overLimit).toBe(true);
  });

  it('a gzip bomb of 2 GiB', async () => {
    const bomb = Buffer.concat(Array(256).fill(gzipSync(Buffer.alloc(8 * 2 ** 20, 'a'))));
    expect((await refusal(bomb, 'part-00000.gz')).message).toContain('past 500 MiB');
  });

  it('a huge line', async () => {
    const error = await refusal(`a\n${'b'.repeat(4 * 2 ** 20 + 1)}`);
    expect(error.message).toBe('part-00000 is too large to read: line 2 is longer than 4,194,304 characters.');
  });

  it.each([
    ['endless rows of no bytes', avroFile('null', 2 ** 40, Buffer.of()), 'past 5,000,000 rows'],
    [
      'an endless array of no bytes',
      avroFile(
        { type: 'array', items: 'null' },
        1,
        build((bytes) => appendSignedVarint(bytes, 2 ** 40)),
      ),
      'past 40,000,000 values',
    ],
    [
      'a record that must hold itself',
      avroFile({ type: 'record', name: 'A', fields: [{ name: 'a', type: 'A' }] }, 1, Buffer.of()),
      'more than 64 levels',
    ],
    ['JSON nested without end', `{"a":${'['.repeat(100_000)}`, 'more than 64 levels'],
  ])('%s', async (_, bytes, reason) => {
    expect(await refusal(bytes)).toMatchObject({ overLimit: true, message: expect.stringContaining(reason) });
  });

  it('a Zstandard frame that asks for a window of 1 GiB', async () => {
    expect((await refusal(Buffer.from('28b52ffd00a009000061', 'hex'))).message).toContain('window is over 128 MiB');
  });
});

describe('a mutated file is read or refused, and never hangs', () => {
  const ROUNDS = 120;

  function mutate(original: Buffer, random: (below: number) => number) {
    const bytes = Buffer.from(original);
    // Headers and footers are small and steer everything else, so they get most of the attention.
    const edge = Math.min(bytes.length, 300);
    const at = [random(bytes.length), random(edge), bytes.length - 1 - random(edge)][random(3)]!;
    const end = Math.min(bytes.length, at + 1 + random(6));
    const mutations = [
      () => bytes.fill(bytes[at]! ^ (1 << random(8)), at, at + 1),
      () => bytes.fill([0, 0x7f, 0x80, 0xff][random(4)]!, at, end),
      () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(end)]),
      () => Buffer.concat([bytes.subarray(0, end), bytes.subarray(at)]),
    ];
    return mutations[random(mutations.length)]!();
  }

  async function survive(name: string, original: Buffer) {
    const random = seededRandom(original.length);
    let refused = 0;
    for (let round = 0; round < ROUNDS; round++) {
      await read(mutate(original, random), name).catch((error) => {
        expect(error).toBeInstanceOf(UnreadableFile);
        expect(error.message).toMatch(/^[^\n]{20,300}$/);
        // Parquet's metadata is read by a library. Our own readers must see the damage, not trip over it.
        if (error.format !== 'parquet') expect(error.cause).not.toBeInstanceOf(TypeError);
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(0);
  }

  it.each(LAYOUTS)('%s, %s', async (format, compression) => {
    const { name, bytes } = await writeOne(sample, format, compression);
    await survive(name, bytes);
  });

  const others = hasSharedData ? readdirSync(sharedPath('formats'), { recursive: true, encoding: 'utf8' }) : [];

  it
    .skipIf(!hasSharedData)
    .each(others.filter((name) => /^parquet.*\.parquet$|(test1|decimal|string)\.orc$/.test(name)))('%s', (name) =>
    survive('part-00000', readFileSync(sharedPath('formats', name))),
  );
});
