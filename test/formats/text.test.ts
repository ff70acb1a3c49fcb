import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bzip2, inHadoopBlocks, lz4, snappy, xz } from '../../src/bank/writers/codecs/index.js';
import { isMarker, parsePartition } from '../../src/grader/formats/index.js';
import { linesOf, read, rowsOf, typesOf } from './support.js';

const bytes = (text: string) => Buffer.from(text);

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
  it.each([
    ['gzip', gzipSync],
    ['bzip2', bzip2],
    ['snappy', inHadoopBlocks(snappy)],
    ['lz4', inHadoopBlocks(lz4)],
  ])('reads every joined %s stream', async (compression, compress) => {
    const joined = Buffer.concat([compress(bytes('a\nb')), compress(bytes('c\n'))]);
    expect(await read(joined)).toMatchObject({ compression, lines: ['a', 'bc'] });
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
    const file = await read(content, name);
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
