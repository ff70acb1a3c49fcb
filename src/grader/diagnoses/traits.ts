import type { Content } from '../reading/content.js';
import { cellAt, type Column, indexes } from '../table.js';
import type { Cell } from '../types.js';
import { sameName, shown } from '../words.js';
import type { InputTable } from './inputs.js';

/** One column's cells in the rows that are missing or extra, and in the rows that are right. */
interface Split {
  name: string;
  odd: Cell[];
  right: Cell[];
}

/** Names what all the odd rows have and no right one has, if it is of this kind. */
type Trait = (split: Split) => string | undefined;

/** Fewer rows than this have something in common by chance. */
const FEWEST = 3;

const marked =
  (test: (cell: Cell) => boolean, describe: (name: string) => string): Trait =>
  ({ name, odd, right }) =>
    odd.every(test) && !right.some(test) ? describe(name) : undefined;

const sharing =
  (part: (cell: Cell) => Cell | undefined, describe: (name: string, values: string) => string): Trait =>
  ({ name, odd, right }) => {
    const values = new Set(odd.map(part));
    if (values.has(undefined) || values.size > 3 || odd.length < FEWEST * values.size) return undefined;
    if (right.some((cell) => values.has(part(cell)))) return undefined;
    return describe(
      name,
      [...values]
        .map((value) => shown(value ?? null))
        .sort()
        .join(' or '),
    );
  };

const beyond: Trait = ({ name, odd, right }) => {
  const cells = [...odd, ...right];
  const isDate = (cell: Cell): boolean => /^\d{4}-\d\d-\d\d/.test(String(cell));
  const isNumber = (cell: Cell): boolean => cell !== null && cell !== '' && Number.isFinite(Number(cell));
  if (odd.length < FEWEST || right.length < FEWEST || !(cells.every(isDate) || cells.every(isNumber))) return undefined;
  const valueOf = (cell: Cell): string | number => (isDate(cell) ? String(cell) : Math.round(Number(cell) * 1e4) / 1e4);
  const least = (some: Cell[]): string | number => some.map(valueOf).reduce((a, b) => (b < a ? b : a));
  const most = (some: Cell[]): string | number => some.map(valueOf).reduce((a, b) => (b > a ? b : a));
  if (least(odd) > most(right)) return `${name} from ${shown(least(odd))} up`;
  return most(odd) < least(right) ? `${name} up to ${shown(most(odd))}` : undefined;
};

/** The likelier cause comes first. */
const TRAITS: Trait[] = [
  marked(
    (cell) => cell === null || cell === '',
    (name) => `no value in ${name}`,
  ),
  marked(
    (cell) => String(cell).includes(','),
    (name) => `a comma inside ${name}`,
  ),
  marked(
    (cell) => String(cell) !== String(cell).trim(),
    (name) => `a space at an end of ${name}`,
  ),
  sharing(
    (cell) => cell,
    (name, values) => `${name} ${values}`,
  ),
  sharing(
    (cell) => /^\d{4}-\d\d(?=-)/.exec(String(cell))?.[0],
    (name, months) => `${name} in the month ${months}`,
  ),
  sharing(
    (cell) => /^\d{4}-\d\d-(\d\d)/.exec(String(cell))?.[1],
    (name, days) => `${name} on day ${days} of a month`,
  ),
  beyond,
];

const pick = (cells: Column | undefined, rows: number[]): Cell[] => rows.map((row) => cellAt(cells, row));

/** The other columns of the input in which `id` names one row, since a filter often tests what is not written. */
function lookUp(id: Split, { columns }: InputTable): Split[] {
  const [key, ...others] = columns;
  if (!key?.cells || !/id$/i.test(id.name) || !sameName(key.name, id.name)) return [];
  const rowOf = new Map(key.cells.map((cell, row) => [String(cell), row]));
  const [odd = [], right = []] = [id.odd, id.right].map((ids) => ids.map((one) => rowOf.get(String(one)) ?? -1));
  if (rowOf.size < key.cells.length || odd.includes(-1)) return [];
  return others.map(({ name, cells }) => ({
    name: `the input's ${name}`,
    odd: pick(cells, odd),
    right: pick(cells, right),
  }));
}

/** What sets the missing rows, or else the extra ones, apart from those that are right. */
export function commonTrait({ answer, written, matching }: Content, inputs: InputTable[]): string | undefined {
  const right = indexes(written.length).filter((row) => matching.partners[row]! >= 0);
  if (right.length < FEWEST) return undefined;
  const own = answer.fields.flatMap(({ name, cells }, at): Split[] => {
    const found = written.columns[at];
    const odd = matching.missing.length > 0 ? pick(cells, matching.missing) : pick(found, matching.extra);
    return found ? [{ name, odd, right: pick(found, right) }] : [];
  });
  const splits = [...own, ...own.flatMap((split) => inputs.flatMap((input) => lookUp(split, input)))];
  for (const trait of TRAITS) {
    for (const split of splits) {
      const description = trait(split);
      if (description) return description;
    }
  }
  return undefined;
}
