import { describe, expect, it } from 'vitest';
import type { Row } from '../../../src/grader/types.js';
import { seededRandom } from '../../formats/support.js';
import { judge, task } from './support.js';

const NAMES = ['day string', 'status string', 'total long'];
const dayOf = (number: number) => new Date(Date.UTC(2013, 6, 1 + number)).toISOString().slice(0, 10);

/** Counts so small that most of them turn up again on another day and under another status. */
const random = seededRandom(175);
const ROWS: Row[] = Array.from({ length: 40 }, (_, day) =>
  ['CLOSED', 'COMPLETE', 'PENDING', 'ON_HOLD'].map((status) => [dayOf(day), status, 1 + random(5)]),
).flat();

async function differenceOf(names: string[], expected: Row[], written: Row[]) {
  const lines = written.map((row) => row.join()).reverse();
  return (await judge(task(names.join(', ')), expected, lines)).records.difference!;
}

const oneMore = ([day, status, total]: Row): Row => [day, status, Number(total) + 1];

describe.each([[[0, 1, 2]], [[2, 0, 1]], [[1, 2, 0]]])('with the columns in the order %j', (order) => {
  const arranged = <T>(items: T[]) => order.map((at) => items[at]);

  it.each<[string, Row[], number]>([
    ['every count wrong', ROWS.map(oneMore), 2],
    ['some counts wrong', ROWS.map((row, at) => (at % 3 ? row : oneMore(row))), 2],
    ['counts wrong and rows lost', ROWS.slice(30).map(oneMore), 2],
    ['counts wrong and rows added', [...ROWS.map(oneMore), ...ROWS.map(([day, , n]) => [day, 'FRAUD', n])], 2],
    ['counts in the wrong rows', ROWS.map((row, at) => row.with(2, ROWS.at(at - 4)![2])), 2],
    ['every day one late', ROWS.map((row, at) => row.with(0, dayOf(1 + Math.floor(at / 4)))), 0],
    ['every status in lower case', ROWS.map((row) => row.with(1, String(row[1]).toLowerCase())), 1],
  ])('%s is blamed on that column', async (_, written, column) => {
    const { near } = await differenceOf(arranged(NAMES), ROWS.map(arranged), written.map(arranged));
    expect(near.map(({ differing }) => differing)).toEqual(Array(5).fill([order.indexOf(column)]));
  });
});

describe('rows that differ', () => {
  it('are listed as missing only if no row has their key', async () => {
    const { missing, extra } = await differenceOf(NAMES, ROWS, ROWS.slice(0, -2).map(oneMore));
    expect([missing, extra]).toEqual([ROWS.slice(-2), []]);
  });

  it('are not paired because they share a count', async () => {
    const [lost, stray] = [ROWS[0], ROWS[4].with(2, ROWS[0][2])];
    const answer = [...ROWS.toSpliced(4, 1), [dayOf(50), ...lost.slice(1)]];
    const difference = await differenceOf(NAMES, answer, answer.with(0, stray));
    expect(difference).toMatchObject({ near: [], missing: [lost], extra: [stray] });
  });

  it('are paired by their key even if all else is wrong', async () => {
    const { near } = await differenceOf(['day string', 'orders int', 'sum double'], [['a', 2, 1.5]], [['a', 3, 9.5]]);
    expect(near).toMatchObject([{ differing: [1, 2] }]);
  });

  it('are paired by name when the rank starts at zero', async () => {
    const ranked = (first: number) => ['a', 'b', 'c', 'd'].map((name, at) => [first + at, name]);
    const { near } = await differenceOf(['rank int', 'name string'], ranked(1), ranked(0));
    expect(near.map(({ differing }) => differing)).toEqual(Array(4).fill([0]));
  });
});
