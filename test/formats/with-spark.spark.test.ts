import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import type { FileInput } from '../../src/engine/types.js';
import { isMarker } from '../../src/grader/formats/index.js';
import { inspectFiles } from '../../src/grader/inspect.js';
import { fileInput, useLabs } from '../support/labs.js';
import { LAYOUTS, linesOf, read, rowsOf, SAMPLE_TYPES, sampleTable, typesOf, writeOne } from './support.js';

const OUT = '/user/learner/out';
const sample = sampleTable(3000);
const notes = sample.rows.map((row) => [row[0], row.at(-1) ?? '']);
const SCHEMA_FORMATS = ['avro', 'parquet', 'orc'] as const;

let written: { name: string; bytes: Uint8Array }[];
let readBack: { verdicts: Record<string, Record<string, boolean>>; emptyCounts: Record<string, number> };

const toInput = (directory: string, { name, bytes }: { name: string; bytes: Uint8Array }) =>
  fileInput('hdfs', `${directory}/${name}`, bytes);

const { run } = useLabs();

beforeAll(async () => {
  const inputs: FileInput[] = [];
  const given = {
    out: OUT,
    columns: sample.columns.map(({ name }, index) => ({ name, type: SAMPLE_TYPES[index] })),
    rows: sample.rows.map((row) => row.map((cell) => (cell === null ? null : String(cell)))),
    lines: linesOf(await read((await writeOne(sample, 'text', 'none')).bytes)),
    inputs: {} as Record<string, string[]>,
    empty: {} as Record<string, string>,
  };
  for (const [format, codec] of LAYOUTS) {
    inputs.push(toInput(`/data/${format}/${codec}`, await writeOne(sample, format, codec)));
    (given.inputs[format] ??= []).push(`/data/${format}/${codec}`);
  }
  for (const format of ['text', ...SCHEMA_FORMATS] as const) {
    inputs.push(toInput(`/data/empty/${format}`, await writeOne({ ...sample, rows: [] }, format, 'snappy')));
    given.empty[`/data/empty/${format}`] = format;
  }
  inputs.push(fileInput('local', '/data/sample.json', JSON.stringify(given)));
  const script = readFileSync(new URL('write-everything.py', import.meta.url), 'utf8');
  const result = await run({ 'write-everything.py': script }, { inputs, collect: [{ kind: 'hdfs', path: OUT }] });
  expect(result.run).toMatchObject({ status: 'ok', error: null });
  readBack = JSON.parse(result.run.stdout);
  written = result.written.entries
    .filter(({ kind, path }) => kind === 'file' && path.startsWith(OUT) && !path.split('/').some(isMarker))
    .map(({ path, bytes }) => ({ name: path.slice(OUT.length + 1), bytes: bytes! }));
});

const partsIn = (directory: string) => written.filter(({ name }) => name.startsWith(`${directory}/`));

async function onlyPart(directory: string) {
  const parts = partsIn(directory);
  expect(parts).toHaveLength(1);
  return read(parts[0]!.bytes, parts[0]!.name);
}

/** Pairs the directories that Spark wrote with the codec each must show: its own name, unless renamed. */
const cases = (same: string[], renamed: Record<string, string> = {}) => [
  ...same.map((name) => [name, name]),
  ...Object.entries(renamed),
];

describe('what Spark writes', () => {
  const TEXT_CODECS = ['gzip', 'deflate', 'bzip2', 'snappy', 'lz4'];

  it.each(cases(['none', ...TEXT_CODECS], { rdd: 'snappy' }))('text, %s', async (name, compression) => {
    const file = await onlyPart(`text/${name}`);
    expect(file).toMatchObject({ format: 'text', compression, misnamed: undefined });
    expect(linesOf(file)).toEqual(notes.map((pair) => pair.join(' ')));
  });

  it('JSON', async () => {
    const file = await onlyPart('json/snappy');
    expect(file).toMatchObject({ format: 'json', compression: 'snappy' });
    expect(rowsOf(file)).toHaveLength(sample.rows.length);
    expect(rowsOf(file)[0]!.slice(3, 11)).toEqual([
      { json: '9223372036854775807' },
      59.98,
      5099.489999999999,
      -0.05,
      { json: '-1234567890123456789012345678.0123456789' },
      sample.rows[0]![8],
      '1969-12-31',
      '1969-07-20T20:17:40.500Z',
    ]);
  });

  describe.each([
    ['avro', cases(['snappy', 'deflate', 'bzip2', 'xz'], { uncompressed: 'none', zstandard: 'zstd' })],
    [
      'parquet',
      cases(['none', 'snappy', 'gzip', 'lz4', 'zstd'], { lz4_raw: 'lz4', 'version-2': 'snappy', legacy: 'snappy' }),
    ],
    ['orc', cases(['none', 'zlib', 'snappy', 'lz4', 'lzo', 'zstd'], { 'version-1': 'zlib' })],
  ])('%s', (format, variants) => {
    it.each(variants)('%s', async (name, compression) => {
      const file = await onlyPart(`${format}/${name}`);
      expect([file.format, file.compression, typesOf(file)]).toEqual([format, compression, SAMPLE_TYPES]);
      expect(rowsOf(file)).toEqual(sample.rows);
    });
  });

  it.each(
    cases(['none'], {
      'block-Gzip': 'gzip',
      'block-Default': 'deflate',
      'block-BZip2': 'bzip2',
      'block-Snappy': 'snappy',
      'block-Lz4': 'lz4',
      'record-Gzip': 'gzip',
      'record-Default': 'deflate',
      'record-Snappy': 'snappy',
    }),
  )('SequenceFile, %s', async (name, compression) => {
    const file = await onlyPart(`sequence/${name}`);
    expect([file.format, file.compression, typesOf(file)]).toEqual(['sequence', compression, ['int', 'string']]);
    expect(rowsOf(file)).toEqual(notes);
  });

  it.each([
    ['long-float', ['-9223372036854775808', 59.98]],
    ['double-boolean', [0.1, true]],
    ['null-bytes', [null, 'a\\x00']],
    ['vint-vlong', [-300, '1152921504606846976']],
  ])('Writables: %s', async (name, row) => {
    expect(rowsOf(await onlyPart(`writables/${name}`))).toEqual([row]);
  });

  it.each([...SCHEMA_FORMATS, 'parquet-legacy'])('nested and rare types in %s', async (name) => {
    const { columns, rows } = await inspectFiles(partsIn(`unusual/${name}`), 'all');
    expect(columns.slice(2, 7).map(({ type }) => type)).toEqual([
      'binary',
      'array<decimal(2,1)>',
      'map<string,array<long>>',
      'struct<day:date,inner:struct<x:float>>',
      'timestamp',
    ]);
    const record = { day: '2013-07-25', inner: { x: 0.1 } };
    expect(rows).toEqual([
      [-128, -32768, '\\x00\\xFFA', ['1.5', null], { k: [1] }, record, '2013-07-25 01:02:03.004', 'NaN', '0001-01-01'],
      [null, null, null, [], null, { day: null, inner: null }, null, null, null],
    ]);
  });

  it("ORC timestamps, as the writer's clock showed them", async () => {
    const times = ['2013-01-25 00:00:00', '2013-07-25 00:00:00', '1960-01-01 00:00:00.5'];
    expect(rowsOf(await onlyPart('zoned/orc')).flat()).toEqual(times);
  });

  it.each(cases(TEXT_CODECS))('an empty text part, %s', async (name, compression) => {
    expect(await onlyPart(`empty/${name}`)).toMatchObject({ format: 'empty', compression, misnamed: undefined });
  });

  it.each(SCHEMA_FORMATS)('a part with a schema and no rows, %s', async (format) => {
    const file = await onlyPart(`empty/${format}`);
    expect([file.format, typesOf(file), rowsOf(file)]).toEqual([format, SAMPLE_TYPES, []]);
    expect(file.compression).toBe(format === 'parquet' ? undefined : 'snappy');
  });

  it('partition directories, with escaped and null values', async () => {
    const { rows } = await inspectFiles(partsIn('partitioned/parquet'), 'all');
    expect(rows.sort()).toEqual([
      [1, 'a/b: 100%'],
      [2, null],
      [3, 'Größe=1'],
    ]);
  });
});

describe("what Hive's writers write", () => {
  it.each(SCHEMA_FORMATS)('%s', async (format) => {
    const file = await onlyPart(`hive/${format}`);
    const families = 'columns' in file ? file.columns.map(({ family }) => family) : [];
    expect([file.format, ...families]).toEqual([format, 'int', 'string', 'decimal', 'date', 'timestamp', undefined]);
    expect(rowsOf(file)).toEqual([[1, 'golf', '59.90', '2013-07-25', '2013-07-25 01:02:03.004', '["a"]']]);
  });

  it('text and SequenceFile', async () => {
    const line = ['1', 'golf', '59.90', '2013-07-25', '2013-07-25 01:02:03.004', 'a'].join('\x01');
    expect(linesOf(await onlyPart('hive/textfile'))).toEqual([line]);
    expect(rowsOf(await onlyPart('hive/sequencefile'))).toEqual([['', line]]);
  });
});

describe('Spark reads the inputs that we write', () => {
  it.each(LAYOUTS)('%s, %s', (format, codec) => {
    expect(readBack.verdicts[format]![`/data/${format}/${codec}`]).toBe(true);
  });

  it('with no rows', () => {
    expect(Object.values(readBack.emptyCounts)).toEqual([0, 0, 0, 0]);
  });
});
