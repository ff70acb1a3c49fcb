import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unpackBundle } from '../../src/bank/data/edition.js';
import { readUpload } from '../../src/bank/data/reading/upload.js';
import { readRetailDb } from '../../src/bank/index.js';
import { scratchFolder, sparring } from '../support/cli.js';
import { generated, inputProblem, retailFolder, TINY_RETAIL } from './support.js';

const problemWith = (columns: string, text: string, keys = '') =>
  inputProblem([`{ file: a.csv, hdfs: /a, columns: [${columns}], ${keys} }`], { 'a.csv': text });

function read(columns: string, text: string, keys = '') {
  const [input] = problemWith(columns, text, keys).inputs;
  return readUpload(Buffer.from(text), input.source, input);
}

function column(type: string, values: string[], keys = '') {
  const { rows } = read(`key, value ${type}`, values.map((value) => `k\t${value}\n`).join(''), keys);
  return rows.map(([, value]) => value);
}

describe('dates', () => {
  it.each([
    ['01/02/2014', '25/01/2014'],
    ['2/1/2014', '1/25/2014'],
    ['1.2.2014', '25. 01. 2014'],
    ['02-01-2014', '01-25-2014'],
    ['1 Feb 2014', '25-JAN-2014'],
    ['February 1st, 2014', 'Sat, 25 Jan 2014 00:00:00 GMT'],
    ['1 févr. 2014', '25. Januar 2014'],
    ['20140201', '2014.1.25'],
    ['2014-02-01T00:00:00Z', '1/25/2014 12:00 AM'],
  ])('%s and %s are one column', (...values) => {
    expect(column('date', values)).toEqual(['2014-02-01', '2014-01-25']);
  });

  it('keep their time of day', () => {
    expect(column('timestamp', ['03/18/2015 07:44:01 PM', '3/4/2015 12:05 pm', '3/4/2015 0:05:00.250'])).toEqual([
      '2015-03-18 19:44:01',
      '2015-03-04 12:05:00',
      '2015-03-04 00:05:00.25',
    ]);
  });

  it('are read back as any locale writes them', () => {
    const day = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    const locale = fc.constantFrom('en-US', 'en-GB', 'en-IN', 'de', 'fr', 'nl', 'it', 'sv', 'ja');
    const month = fc.constantFrom('numeric', 'short', 'long');
    const check = fc.property(fc.array(day), locale, month, (some, name, style) => {
      const days = [...some, new Date('2014-01-25')];
      const options = {
        timeZone: 'UTC',
        year: 'numeric',
        day: 'numeric',
        month: /sv|ja/.test(name) ? 'numeric' : style,
      };
      const written = days.map((each) => each.toLocaleDateString(name, options));
      expect(column('date', written)).toEqual(days.map((each) => each.toISOString().slice(0, 10)));
    });
    fc.assert(check, { seed: 1, numRuns: 60 });
  });

  it.each([
    [['01/02/2014'], 'dates: month-first', ['2014-01-02']],
    [['01/02/2014'], 'dates: day-first', ['2014-02-01']],
    [['01.02.2014'], '', ['2014-02-01']],
    [['03/03/2014', ''], '', ['2014-03-03', null]],
  ])('%j with "%s" need no other date', (values, keys, cells) => {
    expect(column('date', values, keys)).toEqual(cells);
  });

  it.each([
    [['01/02/2014', '03/04/2014'], '', /Line 1 .*2014-02-01 or 2014-01-02.*"dates: day-first" or "dates: month-first"/],
    [['25/01/2014', '1/25/2014'], '', /Line 1 .*day-first, but line 2 of a.csv has "1\/25\/2014"/],
    [['25/01/2014'], 'dates: month-first', /which is day-first, against "dates: month-first"/],
    [['25/01/2014', '30/02/2014'], '', /Line 2 .*"30\/02\/2014" for value, which is not a date/],
    [['25 Foo 2014'], '', /not a date/],
    [['25/01/2014 10:30'], '', /not a date/],
  ])('%j with "%s" are refused', (values, keys, message) => {
    expect(() => column('date', values, keys)).toThrow(message);
  });

  it('follow another column, or get a century, with a warning', () => {
    expect(read('ordered date, shipped date', '25/01/14,01/02/2014\n25-Jan-99,\n')).toMatchObject({
      rows: [
        ['2014-01-25', '2014-02-01'],
        ['1999-01-25', null],
      ],
      warnings: [/shipped, read as 2014-02-01 since line 1 .* ordered/, /read as 2014-01-25 .*two digits/].map((text) =>
        expect.stringMatching(text),
      ),
    });
  });
});

describe('numbers', () => {
  it.each([
    ['int', ['4,584', '12', '-1,000'], '', [4584, 12, -1000]],
    ['int', ['4.584', '2.000'], '', [4584, 2000]],
    ['int', ['4.000', '5.0'], '', [4, 5]],
    ['long', ['1,234,567', '12,34,567', '1 234', "1'234", '1.234.567'], '', [1234567, 1234567, 1234, 1234, 1234567]],
    ['double', ['1,799', '59.98'], '', [1799, 59.98]],
    ['double', ['1,799', '0,125'], '', [1.799, 0.125]],
    ['double', ['1.799', '59,98'], '', [1799, 59.98]],
    ['double', ['1.799', '2'], '', [1.799, 2]],
    ['double', ['1.799', '59,98', '59.98', '1e3', '.5'], '', [1.799, 59.98, 59.98, 1000, 0.5]],
    ['double', ['1,799'], 'decimalMark: comma', [1.799]],
    ['decimal', ['1,799', '1\u202f234.50'], '', ['1799', '1234.50']],
  ])('%s %j with "%s"', (type, values, keys, cells) => {
    expect(column(type, values, keys)).toEqual(cells);
  });

  it.each([
    ['double', ['1,799'], /could be 1799 or 1.799.*"decimalMark: point" or "decimalMark: comma"/],
    ['int', ['4.000'], /could be 4.000 or 4000/],
    ['int', ['12', '4,584', '4,5'], /not a whole number/],
    ['int', ['45,84,5'], /not a whole number/],
    ['int', ['3,000,000,000'], /32 bits/],
  ])('%s %j is refused', (type, values, message) => {
    expect(() => column(type, values)).toThrow(message);
  });
});

describe('two delimiters that give as many fields', () => {
  it.each([
    ['city, amount double', 'Bern;1,5', ['Bern', 1.5]],
    ['id int, tags', '1,2;3', [1, '2;3']],
    ['tags, n int', 'a;b,5', ['a;b', 5]],
  ])('are told apart by [%s] in %s', (columns, text, row) => {
    expect(read(columns, text).rows).toEqual([row]);
  });
});

describe('spaces beside the delimiter', () => {
  it.each([
    ['after each', '1, Ann, Elm Row \n2, , Oak\n', ['Ann', 'Elm Row ', null, 'Oak']],
    ['not in the header', 'id,name,street\n1, Ann, Elm\n', ['Ann', 'Elm']],
    ['before quotes', '1, "Lee,Ann", " Elm"\n', ['Lee,Ann', ' Elm']],
    ['on both sides', '1  | Ann   | Elm\n22 | Bobby | Oak\n', ['Ann', 'Elm', 'Bobby', 'Oak']],
    ['before a quote that opens nothing', '1, "Tis, Elm\n', ['"Tis', 'Elm']],
    ['after only some', '1, Ann,Elm\n2, Bo, Oak\n', [' Ann', 'Elm', ' Bo', ' Oak']],
  ])('%s', (_, text, cells) => {
    expect(read('id int, name, street', text).rows.flatMap((row) => row.slice(1))).toEqual(cells);
  });
});

describe('a closing total', () => {
  const sales = 'Bern,2014-01-02,10.5\nRome,2014-01-03,20\n';

  it.each([
    ['Total,,30.5', 3, 'read as a record'],
    ['GRAND TOTAL:,,99', 3, 'read as a record'],
    [',,30.50', 3, 'read as a record'],
    ['Total for January,,31', 3, 'read as a record'],
    [',Sum,30.5', 2, 'left out'],
    ['Total,30.5', 2, 'left out'],
  ])('%s is warned of', (line, count, outcome) => {
    const { rows, warnings } = read('city, day date, amount double', sales + line);
    expect(rows).toHaveLength(count);
    expect(warnings).toEqual([expect.stringMatching(`Line 3 of a.csv looks like a total.*${outcome}`)]);
  });

  it.each(['Oslo,2014-01-04,30.5', 'Total Wine,2014-01-04,7', 'Oslo,,7'])('%s is none', (line) => {
    expect(read('city, day date, amount double', sales + line).warnings).toEqual([]);
  });

  it('reaches the audit of a problem', async () => {
    const problem = problemWith('city, day date, amount double', `${sales}Total,,30.5`);
    expect((await generated.audit(problem, () => true)).warnings).toEqual([expect.stringContaining('like a total')]);
  });
});

describe('an import', () => {
  it('decides a column across its parts, and joins a padded name again', async () => {
    const folder = retailFolder({
      'orders/part-0': '2,8/1/2013,1,PENDING_PAYMENT\n',
      'orders/part-1': '1,7/25/2013 0:00,2,CLOSED\n',
      'products.csv': '2, 2, Irons 5-PW, SW, , 1799.99, http://a/2\n',
    });
    const tables = unpackBundle(await readRetailDb(folder));
    expect(
      tables['retail_db.orders'].text
        .split(/(?<=\n)/)
        .sort()
        .join(''),
    ).toBe(TINY_RETAIL.orders);
    expect(tables['retail_db.products'].text).toBe('2,2,"Irons 5-PW, SW",,1799.99,http://a/2\n');
  });

  it('names the flag that settles a doubt, takes it, and prints warnings', async () => {
    const folder = retailFolder({ 'orders.csv': '1,01/02/2014,2,CLOSED\nTotal,,,1\n' });
    await expect(readRetailDb(folder, {}, () => undefined)).rejects.toThrow('"--dates day-first"');
    const env = { SPARRING_HOME: scratchFolder() };
    expect(await sparring(['data', 'import', 'retail_db', folder, '--dates', 'day-first'], { env })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/orders +1 rows.*Warning: Line 2 of \S+orders.csv looks like a total/s),
    });
  });
});
