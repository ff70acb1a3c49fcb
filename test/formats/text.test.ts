import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { bzip2, inHadoopBlocks, loadZstd, lz4, snappy, xz, zstd } from '../../src/bank/writers/codecs/index.js';
import { isMarker, parsePartition } from '../../src/grader/formats/index.js';
import { linesOf, read, rowsOf, typesOf } from './support.js';

const bytes = (text: string) => Buffer.from(text);
const hex = (digits: string) => Buffer.from(digits, 'hex');

describe('text', () => {
  it.each([
    ['LF', 'a\nb\n', ['a', 'b']],
    ['no last line end', 'a\nb', ['a', 'b']],
    ['CRLF and CR', 'a\r\nb\rc\r\n', ['a', 'b', 'c']],
    ['blank lines', '\na\n\n\r\n', ['', 'a', '', '']],
    ['a byte-order mark', '\uFEFFa\n', ['a']],
    ['UTF-16 with a mark', Buffer.from('\uFEFFé,1\r\n', 'utf16le'), ['é,1']],
    ['UTF-16 big-endian with none', Buffer.from('abc,1\n', 'utf16le').swap16(), ['abc,1']],
    ["the NUL that Spark's CSV writes for no quote", '1,\0golf club\0\n', ['1,\0golf club\0']],
  ])('%s', async (_, content, lines) => {
    expect(await read(content)).toMatchObject({ format: 'text', compression: 'none', lines });
  });

  it.each(['ORC,1', 'ORCHID', 'SEQ\x06', 'PAR1,PAR1', 'x^2', 'x\x01y', 'BZh91AY&SY', 'Obj\x01a'])(
    'that starts like a binary format: %j',
    async (line) => {
      expect(await read(`${line}\n`)).toMatchObject({ format: 'text', compression: 'none', lines: [line] });
    },
  );

  it('in a legacy code page is refused at its line', async () => {
    await expect(read(Buffer.from('a\nGröße\n', 'latin1'))).rejects.toThrow('Line 2 of part-00000 is not valid UTF-8.');
  });
});

describe('compressed text', () => {
  beforeAll(loadZstd);

  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['bzip2', bzip2],
    ['zstd', zstd],
    ['xz', xz],
    ['snappy', inHadoopBlocks(snappy)],
    ['lz4', inHadoopBlocks(lz4)],
  ])('reads every joined %s stream', async (compression, compress) => {
    const property = fc.asyncProperty(fc.array(fc.stringMatching(/^[a-c\n]*$/), { maxLength: 4 }), async (pieces) => {
      const texts = [...pieces, 'a\nb', 'c\n'];
      const joined = Buffer.concat(await Promise.all(texts.map(async (text) => compress(bytes(text)))));
      expect(await read(joined)).toMatchObject({ compression, lines: texts.join('').split('\n').slice(0, -1) });
    });
    await fc.assert(property, { seed: 175, numRuns: 30 });
  });

  it.each([
    ['deflate with a small window', 'a.deflate', [deflateSync('a\nb', { windowBits: 10 })]],
    ['Zstandard after a frame to skip', 'a.zst', [hex('502a4d1800000000'), hex('28b52ffd0048190000610a62')]],
    ['gzip with zeros after it', 'a.gz', [gzipSync('a\nb'), Buffer.alloc(9)]],
    ['xz with zeros between streams', 'a.xz', [xz(bytes('a\n')), Buffer.alloc(4), xz(bytes('b'))]],
  ])('reads %s', async (_, name, pieces) => {
    expect(linesOf(await read(Buffer.concat(await Promise.all(pieces)), name))).toEqual(['a', 'b']);
  });

  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
  ])('drops nothing that follows %s in silence', async (_, compress) => {
    const appended = Buffer.concat([compress('a\n'), bytes('\0b\n')]);
    await expect(read(appended)).rejects.toThrow('other bytes follow its compressed data');
    const cut = Buffer.concat([compress('a\n'), compress('b\n').subarray(0, -3)]);
    await expect(read(cut)).rejects.toThrow('it ends too early');
  });

  it('reads bzip2 with runs of any length', async () => {
    const run = fc.tuple(fc.constantFrom('a', 'b', '\x04', 'é'), fc.oneof(fc.nat(6), fc.nat(600)));
    const property = fc.asyncProperty(fc.array(run, { maxLength: 30 }), async (runs) => {
      const line = `>${runs.map(([character, count]) => character.repeat(count)).join('')}`;
      expect(linesOf(await read(bzip2(bytes(line))))).toEqual([line]);
    });
    await fc.assert(property, { seed: 175, numRuns: 60 });
  });

  it('tells LZ4 from Snappy when an LZ4 block starts with what looks like its size', async () => {
    const line = 'abcdefghijklmnopqrstuvwxyz012345'.padEnd(2302, 'abcdefghijklmnopqrstuvwxyz012345');
    const packed = Buffer.from(inHadoopBlocks(lz4)(bytes(`${line}\n`)));
    expect((packed[8]! & 127) + 128 * packed[9]!).toBe(packed.readInt32BE());
    expect(await read(packed, 'part-00000.snappy')).toMatchObject({ compression: 'lz4', lines: [line] });
  });

  it.each([
    ['part-00000.csv.gz', gzipSync('a'), undefined],
    ['part-00000', gzipSync('a'), 'part-00000 is compressed with gzip but its name does not end in .gz,'],
    ['part-00000.GZ', gzipSync('a'), 'does not end in .gz,'],
    ['part-00000.gz', deflateSync('a'), 'compressed with deflate but its name does not end in .deflate,'],
    ['part-00000.gz', bytes('a'), 'part-00000.gz is not compressed but is named like a gzip file,'],
    ['part-00000.xz', xz(bytes('a')), 'which Hadoop cannot read in a text file'],
    ['part-00000.parquet', bytes('a'), undefined],
  ])('says whether Hadoop could read back %s', async (name, content, reason) => {
    const file = await read(await content, name);
    expect(linesOf(file)).toEqual(['a']);
    expect(file.misnamed).toEqual(reason && expect.stringContaining(reason));
  });

  it.each([
    ['part-00000.gz', Buffer.alloc(0), undefined],
    ['part-00000.gz', gzipSync(''), 'gzip'],
    ['part-00000.lz4', Buffer.alloc(4), 'lz4'],
    ['part-00000.snappy', Buffer.alloc(4), 'snappy'],
    ['part-00000', Buffer.alloc(4), undefined],
  ])('an empty %s', async (name, content, compression) => {
    const file = await read(content, name);
    expect([file.format, file.compression, file.misnamed]).toEqual(['empty', compression, undefined]);
  });
});

describe('JSON lines', () => {
  it('keeps strings, numbers, nulls and absent keys apart', async () => {
    const file = await read('{"a":"1","b":1,"c":null}\n\n { "c" : 2.0, "b": 1 }\n{"d":true}\n{}\n');
    expect(rowsOf(file)).toEqual([
      ['1', 1, null],
      [undefined, 1, 2],
      [undefined, undefined, undefined, true],
      Array(4).fill(undefined),
    ]);
    expect(typesOf(file)).toEqual(['string', 'long', 'double', 'boolean']);
  });

  it.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', { json: '9007199254740993' }],
    ['5099.489999999999', 5099.489999999999],
    ['59.980000000000000000', 59.98],
    ['0.12345678901234567890', { json: '0.12345678901234567890' }],
    ['1.2345678901234567E7', 12345678.901234567],
    ['1e999', { json: '1e999' }],
    ['NaN', NaN],
    ['"\\u00e9\\"\\\\"', 'é"\\'],
    ['[1, {"a": "]"}]', { json: '[1, {"a": "]"}]' }],
  ])('reads %s', async (text, cell) => {
    expect(rowsOf(await read(`{"a":${text}}`))).toEqual([[cell]]);
  });

  it.each([
    '[1,CLOSED]',
    '[{"a":1}]',
    "{'a': 1}",
    '{a=1}',
    '{"a":1},',
    '{"a":01}',
    '{"a":1.}',
    '{"a":"b',
    '{"a":[1,]}',
    '"a"',
    '12',
    '{',
  ])('takes %s for text', async (line) => {
    expect(await read(line)).toMatchObject({ format: 'text', lines: [line] });
  });

  it('says where a file stops being JSON', async () => {
    expect(await read('{"a":1}\n\n{"a":\n')).toMatchObject({ format: 'text', brokenJsonLine: 3 });
  });

  it('agrees with JSON.parse on any object', async () => {
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
      fc.nat().map((cents) => cents / 100),
    );
    const property = fc.asyncProperty(fc.dictionary(fc.string({ unit: 'binary' }), value), async (record) => {
      const line = JSON.stringify(record);
      const cells = rowsOf(await read(`${line}\n${line}`))[1]!;
      const values = cells.map((cell) => (cell && typeof cell === 'object' ? JSON.parse(cell.json) : cell));
      expect(values).toEqual(Object.values(JSON.parse(line)));
    });
    await fc.assert(property, { seed: 175, numRuns: 300 });
  });
});

describe('names', () => {
  it.each(['_SUCCESS', '.part-00000.crc', '_temporary', '.hive-staging_1', 'a._COPYING_'])('%s is a marker', (name) => {
    expect(isMarker(name)).toBe(true);
  });

  it.each(['part-m-00000', '000000_0', '741ca897-c70e.parquet', '_c0=1'])('%s is data', (name) => {
    expect(isMarker(name)).toBe(false);
  });

  it.each([
    ['day=2013-07-25 00%3A00%3A00.0', { column: 'day', value: '2013-07-25 00:00:00.0' }],
    ['a%3Db=100%+1', { column: 'a=b', value: '100%+1' }],
    ['state=__HIVE_DEFAULT_PARTITION__', { column: 'state', value: null }],
    ['name=%E9%2F', { column: 'name', value: 'é/' }],
    ['=1', undefined],
    ['2013', undefined],
  ])('the directory %s', (name, partition) => {
    expect(parsePartition(name)).toEqual(partition);
  });
});
