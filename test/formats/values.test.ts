import avro from 'avsc';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cursor } from '../../src/grader/codecs/cursor.js';
import { readIntegers } from '../../src/grader/formats/orc/run-lengths.js';
import { dateCell, hybridDateCell, TICKS_A_SECOND, ticksCell } from '../../src/grader/formats/times.js';
import { decimalCell, floatCell } from '../../src/grader/formats/values.js';
import { read, rowsOf, typesOf } from './support.js';

describe('values', () => {
  it('a float has the fewest digits that name it', () => {
    const digits = (value: number) => value.toExponential().replace(/e.*|\D/g, '').length;
    const anyFloat = fc.oneof(
      fc.float({ noNaN: true, noDefaultInfinity: true }),
      fc.nat().map((cents) => Math.fround(cents / 100)),
    );
    const property = fc.property(anyFloat, (value) => {
      const shown = floatCell(value);
      expect(Math.fround(shown)).toBe(value);
      if (digits(shown) > 1) expect(Math.fround(Number(value.toPrecision(digits(shown) - 1)))).not.toBe(value);
    });
    fc.assert(property, { seed: 175, numRuns: 5000 });
  });

  it.each([
    [decimalCell(-5, 2), '-0.05'],
    [decimalCell(12, -2), '1200'],
    [decimalCell(0, 0), '0'],
    [dateCell(-1), '1969-12-31'],
    [dateCell(-719_162), '0001-01-01'],
    [hybridDateCell(-141_427), '1582-10-15'],
    [hybridDateCell(-141_428), '1582-10-04'],
    [ticksCell(-1, TICKS_A_SECOND.micros), '1969-12-31 23:59:59.999999'],
    [ticksCell(1_374_710_400_000, TICKS_A_SECOND.millis), '2013-07-25 00:00:00'],
  ])('%s', (cell, expected) => {
    expect(cell).toBe(expected);
  });
});

describe("the examples in ORC's specification", () => {
  const outlier = [2030, 2000, 2020, 1_000_000, ...Array.from({ length: 16 }, (_, index) => 2040 + 10 * index)];

  it.each([
    [1, '610007', Array(100).fill(7)],
    [1, '61ff64', Array.from({ length: 100 }, (_, index) => 100 - index)],
    [1, 'fb020306070b', [2, 3, 6, 7, 11]],
    [2, '0a2710', Array(5).fill(10_000)],
    [2, '5e035ca1ab1edeadbeef', [23_713, 43_806, 57_005, 48_879]],
    [2, '8e132b2107d01e00147028323c46505a646e78828c96a0aab4befce8', outlier],
    [2, 'c609020222424246', [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]],
  ] as const)('version %i: %s', (version, hex, values) => {
    expect(readIntegers(new Cursor(Buffer.from(hex, 'hex')), values.length, false, version)).toEqual(values);
  });
});

describe('Avro that Spark does not write', () => {
  async function readAvro(schema: object | string, records: unknown[]) {
    const encoder = new avro.streams.BlockEncoder(schema as avro.Schema);
    for (const record of records) encoder.write(record);
    const chunks: Buffer[] = [];
    for await (const chunk of encoder.end() as unknown as AsyncIterable<Buffer>) chunks.push(chunk);
    return read(Buffer.concat(chunks));
  }

  it('enums, fixed bytes, unions, and a record that holds itself', async () => {
    const fields = [
      { name: 'suit', type: { type: 'enum', name: 'Suit', symbols: ['CLUB', 'HEART'] } },
      { name: 'again', type: 'shop.Suit' },
      { name: 'code', type: { type: 'fixed', name: 'Code', size: 2 } },
      { name: 'either', type: ['int', 'string'] },
      { name: 'next', type: { type: 'record', name: 'Link', fields: [{ name: 'to', type: ['null', 'Link'] }] } },
    ];
    const record = { suit: 'HEART', again: 'CLUB', code: Buffer.from('ab'), either: 'x', next: { to: { to: null } } };
    const file = await readAvro({ type: 'record', name: 'Card', namespace: 'shop', fields }, [record]);
    expect(typesOf(file)).toEqual(['string', 'string', 'binary', 'uniontype<int,string>', 'struct<to:struct<Link>>']);
    expect(rowsOf(file)).toEqual([['HEART', 'CLUB', 'ab', '"x"', '{"to":{"to":null}}']]);
  });

  it('values that are not records', async () => {
    expect(await readAvro('string', ['a'])).toMatchObject({
      columns: [{ name: 'value', type: 'string' }],
      rows: [['a']],
    });
  });
});
