import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { isMarker } from '../../src/grader/formats/index.js';
import { inspectFiles } from '../../src/grader/inspect.js';
import { hasSharedData, sharedPath } from '../support/shared.js';

const list = (folder: string) => (hasSharedData ? readdirSync(sharedPath('formats', folder)) : []);
const load = (path: string) => ({ name: path, bytes: readFileSync(sharedPath('formats', path)) });
const inspectFile = (path: string) => inspectFiles([load(path)], 'all');
const inspectFolder = (folder: string) =>
  inspectFiles(
    list(folder).flatMap((name) => (isMarker(name) ? [] : load(`${folder}/${name}`))),
    'all',
  );
const retailRows = (table: string) => parse(gunzipSync(readFileSync(sharedPath('retail_db', table, 'part-00000.gz'))));

/** Respells a value from ORC's own JSON dump, which has its own way with bytes, maps and whole seconds. */
function fromOrcDump(value: unknown, type: string): unknown {
  if (value === null) return null;
  if (type === 'binary') return (value as number[]).map((byte) => `\\x0${byte}`).join('');
  if (type.startsWith('map'))
    return Object.fromEntries((value as Record<string, string>[]).map((pair) => [pair.key, pair.value]));
  if (type.startsWith('decimal')) return (value as number).toFixed(Number(/(\d+)\)/.exec(type)![1]));
  if (type === 'long') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return type === 'timestamp' ? (value as string).replace(/\.0$/, '') : value;
}

describe.skipIf(!hasSharedData)("files that other people's tools wrote", () => {
  it.each(list('orc').filter((name) => name.endsWith('.orc')))('%s', async (name) => {
    const { format, columns, rows } = await inspectFile(`orc/${name}`);
    const dump = gunzipSync(load(`orc/${name.replace(/orc$/, 'jsn.gz')}`).bytes).toString();
    const records = dump
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line.replace(/: (-?\d{16,})/g, ': "$1"')));
    expect(format).toBe('orc');
    expect(columns.length).toBeGreaterThan(0);
    expect(rows).toEqual(records.map((record) => columns.map(({ name, type }) => fromOrcDump(record[name], type))));
  });

  // DuckDB cannot read Hadoop's LZ4, and gets Spark's far timestamps wrong.
  const forDuckDb = list('parquet').filter((name) => name.endsWith('.parquet') && !/hadoop_lz4|int96/.test(name));

  it.each([
    ...forDuckDb.map((name) => `parquet/${name}`),
    ...list('learner/orders_parquet').map((name) => `learner/orders_parquet/${name}`),
  ])('%s, as DuckDB reads it', async (path) => {
    const { format, columns, rows } = await inspectFile(path);
    const instance = await DuckDBInstance.create();
    const answer = await (
      await instance.connect()
    ).runAndReadAll('from read_parquet(?)', [sharedPath('formats', path)]);
    instance.closeSync();
    const respell = (cell: unknown, index: number) => {
      if (cell === null) return null;
      if (columns[index]!.type === 'float') return Number((cell as number).toPrecision(6));
      return columns[index]!.type === 'long' ? Number(cell) : cell;
    };
    expect([format, columns.map(({ name }) => name)]).toEqual(['parquet', answer.columnNames()]);
    expect(rows).toEqual(answer.getRowsJson().map((row) => row.map(respell)));
  });

  it("Parquet with Hadoop's LZ4 holds what its twin with raw LZ4 holds", async () => {
    const framed = await inspectFile('parquet/hadoop_lz4_compressed.parquet');
    expect(framed).toEqual(await inspectFile('parquet/lz4_raw_compressed.parquet'));
    expect(framed).toMatchObject({ compression: 'lz4', rowCount: 4 });
  });

  it('Parquet in the delta encodings holds what its CSV holds', async () => {
    const { rows } = await inspectFile('parquet/delta_encoding_optional_column.parquet');
    const expected = parse(load('parquet/delta_encoding_optional_column_expect.csv').bytes).slice(1);
    expect(rows.map((row) => row.map((cell) => String(cell ?? '')))).toEqual(expected);
  });

  it('INT96 timestamps past the range of 64-bit nanoseconds', async () => {
    expect((await inspectFile('parquet/int96_from_spark.parquet')).rows.flat()).toEqual([
      '2024-01-01 20:34:56.123456',
      '2024-01-01 01:00:00',
      '9999-12-31 03:00:00',
      '2024-12-30 23:00:00',
      null,
      '290000-12-30 23:00:00',
    ]);
  });

  it.each(['avro', 'orc'])("a practice test's products in %s", async (format) => {
    const inspection = await inspectFolder(`learner/products_${format}`);
    expect(inspection).toMatchObject({ format, compression: 'snappy', files: 4, rowCount: 1345 });
    const products = retailRows('products').map((fields) =>
      fields.map((field, index) => ([0, 1, 4].includes(index) ? Number(field) : field)),
    );
    expect(inspection.rows.sort((left, right) => Number(left[0]) - Number(right[0]))).toEqual(products);
  });

  it("a practice test's products in SequenceFiles", async () => {
    const inspection = await inspectFolder('learner/products_sequencefile');
    expect(inspection).toMatchObject({ format: 'sequence', compression: 'none', files: 2 });
    // This edition of the data has no quoting.
    const products = retailRows('products').map((fields) => [fields[0], fields.join(',')]);
    expect(inspection.rows.sort((left, right) => Number(left[0]) - Number(right[0]))).toEqual(products);
  });

  it("a practice test's categories as CSV", async () => {
    const { format, rows } = await inspectFolder('learner/categories-header');
    const lines = retailRows('categories').map((fields) => fields.join(','));
    expect([format, ...rows.flat()]).toEqual(['text', 'category_id,category_department_id,category_name', ...lines]);
  });
});
