import { describe, expect, it } from 'vitest';
import { sameRows } from '../../../src/grader/index.js';
import type { Cell } from '../../../src/grader/types.js';
import { columns, judge, stored, task } from './support.js';

const cent = { tolerance: 0.01 };
const twoPlaces = { decimals: 2 };

/** One value in delimited text, beside a second row so that the column is not blank throughout. */
async function passes(type: string, demands: object, expected: Cell, written: string) {
  const [other, otherText] = OTHER_VALUES[type] ?? [7, '7'];
  const requirement = task(columns(`id int, value ${type}`, { value: demands }));
  const rows = [
    [1, expected],
    [2, other],
  ];
  const { failed } = await judge(requirement, rows, [`1,${written}`, `2,${otherText}`]);
  expect([[], ['records']]).toContainEqual(failed);
  return failed.length === 0;
}

const OTHER_VALUES: Record<string, [Cell, string]> = {
  string: ['other', 'other'],
  boolean: [false, 'false'],
  date: ['2001-01-01', '2001-01-01'],
  timestamp: ['2001-01-01 00:00:00', '2001-01-01 00:00:00'],
};

describe('a value in text', () => {
  it.each<[string, object, Cell, string[], string[]]>([
    ['int', {}, 50, ['50', '50.0', '50.00', '5.0E1', '"50"'], ['51', '50.01', '', ' 50', '0x32', 'NaN', '50L']],
    ['int', {}, 0, ['0', '-0', '0.0'], ['', 'null', 'false']],
    ['long', {}, 34322619, ['3.4322619E7'], ['34322620', '3.432262E7']],
    ['long', {}, '9007199254740993', ['9007199254740993', '9007199254740993.0'], ['9007199254740992']],
    ['long', { tolerance: 1 }, 100_000_000, ['100000001'], ['100000002']],
    ['double', {}, 299.98, ['299.98', '299.9800109863281'], ['299.99', '299.97', 'NaN', 'Infinity', '']],
    ['double', {}, 24000, ['24000.0'], ['24000.01']],
    ['double', {}, 85000.25, ['85000.25', '85000.2578125'], ['85000.26', '85000.24']],
    ['double', {}, 6929653.5, ['6929653.69', '6929653.690338135'], ['6929654.5']],
    [
      'double',
      { tolerance: 0 },
      1234567.89,
      ['1234567.8900000001', '1234567.9', '1234567.875'],
      ['1234567.88', '1234567.901'],
    ],
    ['double', {}, 0, ['-0.0', '5.6843418860808015E-14'], ['0.0001', '']],
    ['double', {}, NaN, ['NaN', 'nan'], ['0', '']],
    ['double', {}, Infinity, ['Infinity', 'inf'], ['-Infinity', '1.7e308']],
    ['double', cent, 5099.49, ['5099.489999999999', '5099.4907', '5099.5', '5099.48'], ['5099.51', '5099.47']],
    ['double', cent, 6929653.5, ['6929653.69'], ['6929663.49', '6930000.0']],
    ['double', cent, 58312.43, ['58312.496', '58312.49609375'], ['58312.4951', '58313.43']],
    ['double', twoPlaces, 579.98, ['579.98', '579.980', '579.97998046875'], ['579.9800109863281', '579.99', '580']],
    ['double', twoPlaces, 2.675, ['2.67', '2.68'], ['2.675', '2.66', '2.69']],
    ['double', twoPlaces, 2.6771, ['2.68'], ['2.67', '2.7']],
    ['double', { decimals: 0 }, 2.5, ['2', '3.0'], ['2.5', '4']],
    ['decimal', {}, '1234567.89', ['1234567.890', '1234567.8900000001'], ['1234567.88']],
    ['decimal', {}, '1.0000000001', ['1.0000000001'], ['1.0000000002']],
    ['decimal', {}, '12345678901234567.89', ['12345678901234567.8900'], ['12345678901234567.88']],
    ['decimal', {}, '0.00', ['0E-18', '0'], ['0.01']],
    ['boolean', {}, true, ['true', 'True', 'TRUE'], ['false', '1', 'yes', '']],
    ['string', {}, '00725', ['00725', '"00725"'], ['725', '00725 ', '00725.0']],
    ['string', {}, 'Mall ', ['Mall ', '"Mall "', 'Mall'], ['Mall  ', ' Mall', 'mall']],
    ['string', { padded: true }, '  42', ['  42', '"  42"'], ['42']],
    ['string', {}, null, ['', '""', 'null', 'NULL', 'None', '\\N'], ['nil', ' ', 'NaN']],
    ['string', {}, '', ['', '""'], ['null', 'None', '\\N']],
    ['string', {}, 'null', ['null'], ['', 'NULL', 'None']],
    ['string', {}, 'a\\b', ['a\\b', '"a\\\\b"', '"a\\b"', 'a\\\\b'], ['ab']],
    ['string', {}, '"x"', ['"x"', '"\\"x\\""', '"""x"""'], ['x']],
    ['double', {}, null, ['', 'null', 'None', '\\N'], ['0', 'NaN']],
    ['date', {}, '2013-07-25', ['2013-07-25'], ['2013-07-25 00:00:00.0', '25/07/2013', '2013-7-25']],
    [
      'timestamp',
      {},
      '2013-07-25 00:00:00',
      ['2013-07-25 00:00:00.0', '2013-07-25T00:00:00.000Z', '2013-07-25 00:00:00+00:00', '2013-07-24T20:00:00-04:00'],
      ['2013-07-25', '2013-07-25 00:00:00.001', '2013-07-25T00:00:00-04:00', '1374710400'],
    ],
    [
      'timestamp',
      {},
      '2013-07-25 10:20:30.100456',
      ['2013-07-25 10:20:30.100456', '2013-07-25T10:20:30.100Z'],
      ['2013-07-25 10:20:30', '2013-07-25 10:20:30.100457'],
    ],
  ])('%s %j: %j', async (type, demands, expected, right, wrong) => {
    for (const text of right) expect(await passes(type, demands, expected, text), text).toBe(true);
    for (const text of wrong) expect(await passes(type, demands, expected, text), text).toBe(false);
  });
});

describe('quoting', () => {
  const products = task('id int, name string, price double');
  const rows = [
    [74, 'Goaliath 54" Hoop', 499.99],
    [685, 'SLDR Irons 4-PW, AW', 899.99],
  ];

  it.each([
    ['bare', ['74,Goaliath 54" Hoop,499.99', '685,SLDR Irons 4-PW, AW,899.99']],
    ["Spark's default", ['74,"Goaliath 54\\" Hoop",499.99', '685,"SLDR Irons 4-PW, AW",899.99']],
    ['doubled, as in the input', ['74,"Goaliath 54"" Hoop",499.99', '685,"SLDR Irons 4-PW, AW",899.99']],
    ['every field', ['"74","Goaliath 54\\" Hoop","499.99"', '"685","SLDR Irons 4-PW, AW","899.99"']],
    ["Hive's escapes", ['74,Goaliath 54" Hoop,499.99', '685,SLDR Irons 4-PW\\, AW,899.99']],
  ])('accepts %s', async (_, lines) => {
    expect((await judge(products, rows, lines)).failed).toEqual([]);
  });

  it("fails the input's quoting once it has become part of a value", async () => {
    const twice = ['74,"\\"Goaliath 54\\"\\" Hoop\\"",499.99', '685,"SLDR Irons 4-PW, AW",899.99'];
    const raw = await stored(products.columns, [[74, '"Goaliath 54"" Hoop"', 499.99], rows[1]], { format: 'avro' });
    for (const result of [
      await judge(products, rows, twice),
      await judge({ ...products, format: 'avro' }, rows, raw),
    ]) {
      expect(result.failed).toEqual(['records']);
      expect(result.records.hint).toContain('option("escape"');
    }
  });

  it('tells apart rows whose bare lines are the same', async () => {
    const twins = [
      ['a,b', 'c'],
      ['a', 'b,c'],
    ];
    expect((await judge(task('x string, y string'), twins, ['a,b,c', 'a,b,c'])).failed).toEqual([]);
  });

  it('reads a value with a line break in it', async () => {
    const notes = [
      [1, 'two\r\nlines'],
      [2, 'one'],
    ];
    expect((await judge(task('id int, note string'), notes, ['1,"two\r\nlines"', '2,one'])).failed).toEqual([]);
  });

  it('takes no absent or surplus field for a null', async () => {
    const requirement = task('id int, note string');
    const notes = [1, 2, 3].map((id) => [id, null]);
    expect((await judge(requirement, notes, ['1,', '2,', '3'])).failed).toEqual(['records']);
    expect((await judge(requirement, notes, ['1,', '2,', '3,,'])).failed).toEqual(['records']);
  });
});

describe('stored types', () => {
  it.each<[string, string, Cell, string[]]>([
    ['long', 'int', 5, []],
    ['int', 'long', 5, []],
    ['double', 'float', 59.98, []],
    ['float', 'double', 59.98, []],
    ['double', 'decimal', '59.98', []],
    ['decimal', 'double', 59.98, ['schema']],
    ['int', 'double', 5, ['schema']],
    ['double', 'string', '59.98', ['schema']],
    ['date', 'string', '2013-07-25', ['schema']],
  ])('%s asked for, %s stored', async (asked, type, value, failed) => {
    for (const format of ['avro', 'parquet', 'orc'] as const) {
      const files = await stored(`x ${type}`, [[value]], { format });
      expect((await judge(task(`x ${asked}`, { format }), [[value]], files)).failed).toEqual(failed);
    }
  });

  it('fails only the schema when the wrong type has also changed the values', async () => {
    const files = await stored('id int, zip int', [[1, 725]], { format: 'parquet' });
    const result = await judge(task('id int, zip string', { format: 'parquet' }), [[1, '00725']], files);
    expect([result.failed, result.skipped]).toEqual([['schema'], ['records']]);
  });

  it('keeps null, the empty string and spaces apart where the format can', async () => {
    const requirement = task('note string', { format: 'parquet' });
    const rows = [[null], ['a ']];
    for (const wrong of [
      [[''], ['a ']],
      [['null'], ['a ']],
      [[null], ['a']],
    ]) {
      const files = await stored('note string', wrong, { format: 'parquet' });
      expect((await judge(requirement, rows, files)).failed).toEqual(['records']);
    }
  });

  it('takes either reading of a column that is blank in every row', async () => {
    for (const [expected, written] of [
      [null, ''],
      ['', null],
    ]) {
      const files = await stored('id int, description string', [[1, written]], { format: 'orc' });
      const requirement = task('id int, description string', { format: 'orc' });
      expect((await judge(requirement, [[1, expected]], files)).failed).toEqual([]);
    }
  });
});

describe('sameRows', () => {
  const amounts = task(columns('a double, b double', { a: cent, b: cent }));

  it('finds a pairing that neither sorting nor the first fit finds', () => {
    const expected = [
      [1.0, 2.0],
      [1.005, 2.015],
    ];
    const actual = [
      [0.999, 2.008],
      [1.001, 1.995],
    ];
    expect(sameRows(amounts, expected, actual)).toBe(true);
    expect(sameRows(amounts, expected, [actual[1], actual[1]])).toBe(false);
  });

  it('pairs many close rows that differ only by noise', () => {
    const expected = Array.from({ length: 30_000 }, (_, at) => [(at % 97) / 100, (at % 89) / 100]);
    const actual = expected.map((row, at) => row.map((value) => value + (at % 7) * 1e-13)).reverse();
    expect(sameRows(amounts, expected, actual)).toBe(true);
    expect(sameRows(amounts, expected, actual.with(7, [0.5, 0.9]))).toBe(false);
  });

  it('counts duplicates', () => {
    expect(sameRows(task('x int'), [[1], [1], [2]], [[1], [2], [2]])).toBe(false);
  });

  it('holds rows to rounding only if the expected ones are rounded', () => {
    const rounded = task(columns('x double', { x: twoPlaces }));
    expect(sameRows(rounded, [[1.23]], [[1.2312]])).toBe(false);
    expect(sameRows(rounded, [[1.2312]], [[1.2312]])).toBe(true);
  });
});
