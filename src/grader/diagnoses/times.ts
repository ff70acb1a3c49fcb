import { compare } from '../matching/compare.js';
import { isPerfect } from '../matching/match-rows.js';
import { type Column, indexes, mapColumn, sampleOf, someCell } from '../table.js';
import type { Cell } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { counted, shown } from '../words.js';
import { type Diagnosis, type Mismatch, slipsIn } from './mismatch.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const ZONE_ADVICE = 'The data and the cluster are in UTC, so convert to another zone only where the task names one.';

const isEpoch = (cell: Cell): cell is number => Number.isInteger(cell) && /^(\d{9,10}|\d{12,13})$/.test(String(cell));

/** Milliseconds since 1970, or NaN for what is no time. */
function instantOf(cell: Cell): number {
  if (isEpoch(cell)) return cell < 1e11 ? cell * 1000 : cell;
  const [, day, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d)|$)/.exec(String(cell)) ?? [];
  return Date.parse(`${day}T${time}Z`);
}

const sorted = (cells: Column): Cell[] => Array.from(cells).sort((a, b) => (a! < b! ? -1 : Number(a! > b!)));

/** Right and wrong values side by side. A shifted key pairs a row with its neighbour, but keeps the column's order. */
function pairings(mismatch: Mismatch, column: AnswerColumn, at: number): [Cell, Cell][][] {
  const written = mismatch.content.written.columns[at];
  const slips = slipsIn(mismatch, column).map(({ expected, actual }): [Cell, Cell] => [expected, actual]);
  const isTime = sampleOf(column.cells, 5).some((cell) => !Number.isNaN(instantOf(cell)));
  if (!isTime) return [];
  if (written?.length !== column.cells.length) return slips.length > 2 ? [slips] : [];
  const found = sorted(written);
  const inOrder = sorted(column.cells).map((cell, row): [Cell, Cell] => [cell, found[row] ?? null]);
  return [sampleOf(inOrder, 200), ...(slips.length > 2 ? [slips] : [])];
}

function describeUnit(name: string, pairs: [Cell, Cell][]): string | undefined {
  const all = (test: (right: Cell, found: Cell) => boolean): boolean => pairs.every((pair) => test(...pair));
  if (all((right, found) => isEpoch(right) && found === Math.floor(right / 1000)))
    return `${name} is in seconds, and the task asks for milliseconds. Multiply by 1000.`;
  if (all((right, found) => isEpoch(right) && Math.floor(Number(found) / 1000) === right))
    return `${name} is 1000 times too large, as milliseconds are for seconds. Divide by 1000.`;
  return undefined;
}

function describeShift(name: string, pairs: [Cell, Cell][]): string | undefined {
  const shifts = pairs.map(([right, found]) => instantOf(found) - instantOf(right));
  const [shift = 0] = shifts;
  const [size, way] = [Math.abs(shift), shift < 0 ? 'early' : 'late'];
  // Summer time moves a zone by an hour.
  const isSteady = shifts.every((other) => other !== 0 && Math.abs(other - shift) <= HOUR && other % (HOUR / 4) === 0);
  if (!isSteady) return undefined;
  const example = `as in ${shown(pairs[0]?.[1] ?? null)} for ${shown(pairs[0]?.[0] ?? null)}`;
  if (size === 12 * HOUR)
    return `${name} is 12 hours ${way}, ${example}. In a date pattern hh counts to 12, and HH to 23.`;
  if (size <= 14 * HOUR)
    return `${name} is ${counted(size / HOUR, 'hour')} ${way}, ${example}: that is a time zone. ${ZONE_ADVICE}`;
  if (size % DAY !== 0 || size > 27 * DAY) return undefined;
  const causes = size === DAY ? ', and for a change of time zone, which can cross midnight' : '';
  return `${name} is ${counted(size / DAY, 'day')} ${way}, ${example}. Look at any days that are added${causes}.`;
}

export const shiftedTimes: Diagnosis = (mismatch) => {
  for (const [at, column] of mismatch.content.answer.fields.entries()) {
    for (const pairs of pairings(mismatch, column, at)) {
      const hint = describeUnit(column.name, pairs) ?? describeShift(column.name, pairs);
      if (hint) return hint;
    }
  }
  return undefined;
};

/** An hour of the day as a grouping key: every row is right once the clock is turned. */
export const shiftedHours: Diagnosis = ({ content: { answer, written } }) => {
  const at = answer.fields.findIndex(({ name, type }) => /hour/i.test(name) && type === 'int');
  const hours = written.columns[at];
  if (!hours || written.length !== answer.length || written.length < 3 || written.length > 1000) return undefined;
  const late = indexes(24).find((by) => {
    const turned = mapColumn(hours, (hour) => (Number(hour) + 24 - by) % 24);
    return isPerfect(compare(answer, { ...written, columns: written.columns.with(at, turned) }));
  });
  if (!late) return undefined;
  const shift = late > 12 ? `${counted(24 - late, 'hour')} early` : `${counted(late, 'hour')} late`;
  return `Every ${answer.fields[at]?.name} is ${shift}, as in another time zone. ${ZONE_ADVICE}`;
};

/** Seconds that are read as milliseconds all fall in January 1970, and the reverse tens of thousands of years on. */
export const wrongEra: Diagnosis = ({ strangers }) => {
  for (const { column, cell } of strangers) {
    const isTooEarly =
      /^1970-01-/.test(String(cell)) && !someCell(column.cells, (right) => /^19[67]/.test(String(right)));
    const opening = `${column.name} has dates such as ${shown(cell)}`;
    if (isTooEarly) return `${opening}: a number of seconds was taken for milliseconds, or divided by 1000 twice.`;
    if (/^\+?\d{5}-\d\d-\d\d/.test(String(cell)))
      return `${opening}: milliseconds were taken for seconds. Divide by 1000.`;
  }
  return undefined;
};
