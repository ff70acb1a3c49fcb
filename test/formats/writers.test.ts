import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeParts } from '../../src/bank/writers/index.js';
import type { Table } from '../../src/bank/writers/types.js';
import type { ColumnType } from '../../src/grader/types.js';
import { hasSharedData, sharedPath } from '../support/shared.js';
import { LAYOUTS, linesOf, read, rowsOf, SAMPLE_TYPES, sampleTable, typesOf, writeOne } from './support.js';

const sample = sampleTable(400);
const tableOf = (types: ColumnType[], rows: Table['rows']): Table => ({
  columns: types.map((type, index) => ({ name: `c${index}`, type })),
  rows,
});
const asText = async (table: Table, more = {}) => (await writeOne(table, 'text', 'none', more)).bytes.toString();

describe('writeParts', () => {
  it.each(LAYOUTS)('%s, %s: reads back the same, and repeats its bytes', async (format, compression) => {
    const { name, bytes } = await writeOne(sample, format, compression);
    const file = await read(bytes, name);
    expect([file.format, file.compression, file.misnamed]).toEqual([format, compression, undefined]);
    expect(bytes.equals((await writeOne(sample, format, compression)).bytes)).toBe(true);
    const lines = (await asText(sample)).split('\n').slice(0, -1);
    if (format === 'text') expect(linesOf(file)).toEqual(lines);
    else if (format === 'sequence') expect(rowsOf(file)).toEqual(lines.map((line, id) => [String(id), line]));
    else if (format === 'json')
      expect(rowsOf(file).map((row) => row[5] ?? null)).toEqual(sample.rows.map((row) => row[5]));
    else expect([typesOf(file), rowsOf(file)]).toEqual([SAMPLE_TYPES, sample.rows]);
  });

  it.each(LAYOUTS)('%s, %s: a table with no rows', async (format, compression) => {
    const { name, bytes } = await writeOne({ ...sample, rows: [] }, format, compression);
    const file = await read(bytes, name);
    expect(file.format).toBe(format === 'text' || format === 'json' ? 'empty' : format);
    expect(rowsOf(file)).toEqual([]);
  });

  it.each(['bzip2', 'lz4', 'snappy'] as const)('%s keeps any text, however it repeats', async (compression) => {
    const run = fc.tuple(fc.stringMatching(/^[ab]{1,3}$|^[ -~]{1,30}$/), fc.integer({ min: 1, max: 600 }));
    const property = fc.asyncProperty(fc.array(run, { minLength: 1, maxLength: 6 }), async (runs) => {
      const line = runs.map(([text, times]) => text.repeat(times)).join('');
      const { bytes } = await writeOne(tableOf(['string'], [[line]]), 'text', compression);
      expect(linesOf(await read(bytes))).toEqual([line]);
    });
    await fc.assert(property, { seed: 175, numRuns: 60 });
  });

  it('shrinks Avro with xz', async () => {
    const [plain, packed] = [await writeOne(sample, 'avro', 'none'), await writeOne(sample, 'avro', 'xz')];
    expect(packed.bytes.length).toBeLessThan(plain.bytes.length / 2);
  });

  it('spells numbers as Java does', async () => {
    const rows = [50, 59.97999954223633, 1e7, 0.0001, 0].map((value) => [value, value]);
    expect(await asText(tableOf(['float', 'double'], rows))).toBe(
      '50.0,50.0\n59.98,59.97999954223633\n1.0E7,1.0E7\n1.0E-4,1.0E-4\n0.0,0.0\n',
    );
  });

  it('quotes only where it must', async () => {
    const table = tableOf(
      ['string', 'string'],
      [
        ['a,b', 'a|b'],
        ['3" nail', 'padded '],
        [null, ''],
      ],
    );
    expect(await asText(table, { delimiter: '|', header: true })).toBe('c0|c1\na,b|"a|b"\n"3"" nail"|"padded "\n|\n');
  });

  it('writes one column as bare lines', async () => {
    expect(await asText(tableOf(['string'], [['1,"a" ']]))).toBe('1,"a" \n');
  });

  it('splits the rows in order, and names the parts as Hadoop does', async () => {
    const table = tableOf(['int'], [[1], [2], [3]]);
    const parts = await writeParts(table, {
      format: 'parquet',
      compression: 'snappy',
      delimiter: ',',
      header: false,
      files: 2,
    });
    expect(parts.map(({ name }) => name)).toEqual(['part-00000.snappy.parquet', 'part-00001.snappy.parquet']);
    expect(await Promise.all(parts.map(async ({ bytes }) => rowsOf(await read(bytes))))).toEqual([[[1], [2]], [[3]]]);
  });

  it('refuses a codec that the format does not have', async () => {
    await expect(writeOne(sample, 'avro', 'gzip')).rejects.toThrow(
      'avro cannot be compressed with gzip; use one of none,',
    );
  });

  it.skipIf(!hasSharedData).each([
    ['products', 'int int string string float string'],
    ['customers', 'int string string string string string string string string'],
    ['orders', 'int timestamp int string'],
  ])("gives retail_db's %s byte for byte", async (name, spelt) => {
    const original = gunzipSync(readFileSync(sharedPath('retail_db', name, 'part-00000.gz'))).toString();
    const types = spelt.split(' ') as ColumnType[];
    const toCell = (field: string, index: number) =>
      types[index] === 'string' ? field : types[index] === 'timestamp' ? field.slice(0, -2) : Number(field);
    const rows = parse(original).map((fields) => fields.map(toCell));
    expect((await asText(tableOf(types, rows))) === original).toBe(true);
  });
});
