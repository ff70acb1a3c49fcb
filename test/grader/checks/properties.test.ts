import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sameRows } from '../../../src/grader/index.js';
import type { Cell, Row } from '../../../src/grader/types.js';
import { columns, type Files, judge, orderBy, stored, task } from './support.js';

const SEED = Number(process.env.SPARRING_TEST_SEED ?? 175);
const runs = (numRuns: number) => ({ seed: SEED, numRuns: numRuns * Number(process.env.SPARRING_TEST_RUNS ?? 1) });

const COLUMNS = columns('day int, amount double, name string, note string, paid boolean', {
  amount: { tolerance: 0.01 },
});
const ORDER = orderBy('day', 'amount desc');

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab1,|\t"\\ (é😀'), maxLength: 6 }),
  fc.constantFrom('null', 'None', 'name', '007'),
);
const row = fc.tuple(
  fc.integer({ min: 1, max: 3 }),
  fc.integer({ min: -3, max: 12 }).map((steps) => Number((steps * 49.99).toFixed(2))),
  text,
  fc.option(text),
  fc.option(fc.boolean()),
) as fc.Arbitrary<Row>;

const byKeys = (a: Row, b: Row) => Number(a[0]) - Number(b[0]) || Number(b[1]) - Number(a[1]);

/** The answer, and the same rows sorted with their ties in another order. */
const answers = fc
  .array(row, { minLength: 2, maxLength: 25 })
  .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }).map((other) => [rows, other.sort(byKeys)]));

const quoteIfNeeded = (escape: (value: string) => string) => (value: string, delimiter: string) =>
  value.includes(delimiter) || value.includes('"') ? `"${escape(value)}"` : value;
const backslashed = (value: string) => value.replace(/["\\]/g, '\\$&');

const QUOTINGS = {
  bare: (value: string) => value,
  doubled: quoteIfNeeded((value) => value.replaceAll('"', '""')),
  spark: (value: string, delimiter: string) => quoteIfNeeded(backslashed)(value.trim(), delimiter),
  all: (value: string) => `"${backslashed(value)}"`,
};

const styles = fc.record({
  format: fc.constantFrom('text', 'text', 'text', 'json', 'avro', 'parquet', 'orc', 'sequence'),
  delimiter: fc.constantFrom(',', '\t', '|'),
  header: fc.boolean(),
  files: fc.integer({ min: 1, max: 5 }),
  quoting: fc.constantFrom(...(Object.keys(QUOTINGS) as (keyof typeof QUOTINGS)[])),
  nothing: fc.constantFrom('', 'null', 'None', '\\N'),
  number: fc.constantFrom('plain', 'float', 'exponent', 'noisy'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
});
type Style = typeof styles extends fc.Arbitrary<infer T> ? T : never;

function spell(cell: Cell, at: number, style: Style): string {
  if (cell === null) return style.nothing;
  if (typeof cell === 'string') return QUOTINGS[style.quoting](cell, style.delimiter);
  if (typeof cell === 'boolean') return style.nothing === 'None' ? (cell ? 'True' : 'False') : String(cell);
  if (style.number === 'exponent') return cell.toExponential().replace('e+', 'E');
  if (at === 0 || style.number === 'plain') return String(cell);
  return String(style.number === 'float' ? Math.fround(cell) : cell * (1 + 2 ** -50));
}

async function write(rows: Row[], style: Style): Promise<Files> {
  if (style.format !== 'text') return stored(COLUMNS, rows, { ...style, header: false });
  const lines = rows.map((cells) => cells.map((cell, at) => spell(cell, at, style)).join(style.delimiter));
  const header = style.header ? [COLUMNS.map(({ name }) => name).join(style.delimiter)] : [];
  const size = Math.ceil(lines.length / style.files);
  const part = (at: number) =>
    [...header, ...lines.slice(at * size, (at + 1) * size)].map((line) => line + style.lineEnd);
  return Object.fromEntries(Array.from({ length: style.files }, (_, at) => [`part-0000${at}`, part(at).join('')]));
}

async function failures(expected: Row[], written: Row[], style: Style) {
  const { format, delimiter, files } = style;
  const requirement = task(COLUMNS, {
    format,
    delimiter,
    files,
    header: style.header && format === 'text',
    orderBy: ORDER,
  });
  return (await judge(requirement, expected, await write(written, style))).failed;
}

function changed(cell: Cell, at: number): Cell {
  if (at === 4) return !cell;
  return typeof cell === 'number' ? cell + (at === 0 ? 1 : 0.02) : `${cell ?? ''}x`;
}

describe('for any rows', () => {
  it('a right output passes however it is split, spelt and tie-ordered', async () => {
    const property = fc.asyncProperty(answers, styles, async ([expected, written], style) => {
      expect(await failures(expected, written, style)).toEqual([]);
    });
    await fc.assert(property, runs(600));
  });

  it('one changed cell fails the records', async () => {
    const property = fc.asyncProperty(
      answers,
      styles,
      fc.nat(),
      fc.nat(4),
      async ([expected, written], style, pick, at) => {
        const index = pick % written.length;
        const wrong = written.with(index, written[index].with(at, changed(written[index][at], at)));
        expect(await failures(expected, wrong, style)).toContain('records');
      },
    );
    await fc.assert(property, runs(300));
  });

  it('one dropped or repeated row fails the records and nothing else', async () => {
    const property = fc.asyncProperty(
      answers,
      styles,
      fc.nat(),
      fc.boolean(),
      async ([expected, written], style, pick, drop) => {
        const index = pick % written.length;
        const wrong = drop ? written.toSpliced(index, 1) : written.toSpliced(index, 0, written[index]);
        expect(await failures(expected, wrong, style)).toEqual(['records']);
      },
    );
    await fc.assert(property, runs(300));
  });

  it('one swapped pair fails the order and nothing else', async () => {
    const property = fc.asyncProperty(
      answers,
      styles,
      fc.nat(),
      fc.nat(),
      async ([expected, written], style, ...picks) => {
        const [a, b] = picks.map((pick) => pick % written.length);
        fc.pre(byKeys(written[a], written[b]) !== 0);
        expect(await failures(expected, written.with(a, written[b]).with(b, written[a]), style)).toEqual(['order']);
      },
    );
    await fc.assert(property, runs(300));
  });

  it('rows match within tolerance exactly when some pairing of them does', () => {
    const requirement = task(columns('a double, b double', { a: { tolerance: 1 }, b: { tolerance: 1 } }));
    const point = fc.tuple(fc.nat(4), fc.nat(4));
    const canPair = ([first, ...rest]: number[][], others: number[][]): boolean =>
      !first ||
      others.some(
        (other, at) =>
          other.every((value, axis) => Math.abs(value - first[axis]) <= 1) && canPair(rest, others.toSpliced(at, 1)),
      );
    const property = fc.property(fc.array(fc.tuple(point, point), { maxLength: 9 }), (pairs) => {
      const [expected, actual] = [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
      expect(sameRows(requirement, expected, actual)).toBe(canPair(expected, actual));
    });
    fc.assert(property, runs(3000));
  });
});
