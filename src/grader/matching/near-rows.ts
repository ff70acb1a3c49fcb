import { cellAt, indexes } from '../table.js';
import type { Cell } from '../types.js';
import type { Answer } from '../values/answer.js';
import { compare, type Written } from './compare.js';
import { keyHasher, possibleKeys, without } from './keys.js';
import { isPerfect, type Matching } from './match-rows.js';

/** How many missing rows get a search through every extra row. */
const SEARCHES = 12;

export interface NearPair {
  expected: number;
  actual: number;
  differing: number[];
}

export interface Nearness {
  /** A sample of the missing rows that were probably written, but with some cells wrong. */
  pairs: NearPair[];
  /** The rows that seem to have no such partner. */
  missing: number[];
  extra: number[];
}

/** The rows that differ from the answer, and the columns that both sides have. */
interface Leftovers extends Pick<Matching, 'missing' | 'extra'> {
  answer: Answer;
  written: Written;
  compared: number[];
}

const differs = ({ answer, written }: Leftovers, column: number, expected: number, actual: number): boolean =>
  !answer.fields[column]?.rule.matches(
    cellAt(answer.columns[column], expected),
    cellAt(written.columns[column], actual),
  );

/** Gives the first missing rows the closest extra row that agrees in `fixed` and differs in at most `most` cells. */
function search(leftovers: Leftovers, searched: number[], fixed: number[], most: number): NearPair[] {
  const { answer, compared, extra } = leftovers;
  // The same keys with another amount is a likelier slip than the same amount under other keys.
  const weights = answer.fields.map(({ rule }) => (rule.reach ? 1 : 1.01));
  const costOf = (expected: number, actual: number, ceiling: number): number => {
    if (fixed.some((column) => differs(leftovers, column, expected, actual))) return Infinity;
    let cost = 0;
    for (let at = 0; at < compared.length && cost < ceiling; at++) {
      if (differs(leftovers, compared[at]!, expected, actual)) cost += weights[compared[at]!]!;
    }
    return cost;
  };

  const pairs: NearPair[] = [];
  const used = new Set<number>();
  for (const expected of searched.slice(0, SEARCHES)) {
    let [best, lowest] = [-1, 1.01 * most + 0.001];
    for (const actual of extra) {
      const cost = costOf(expected, actual, lowest);
      if (cost < lowest && !used.has(actual)) [best, lowest] = [actual, cost];
      if (lowest <= 1) break;
    }
    // A row that differs in two cells from this one may differ in one from another.
    if (best < 0 || (lowest >= 2 && leftovers.missing.some((other) => costOf(other, best, lowest) < lowest))) continue;
    used.add(best);
    const differing = compared.filter((column) => differs(leftovers, column, expected, best));
    pairs.push({ expected, actual: best, differing });
  }
  return pairs;
}

/** The rows that are left when each has used up one row of the other side with its hash. */
function unpaired(rows: number[], hashes: Int32Array, otherSide: Int32Array): number[] {
  const counts = new Map<number, number>();
  for (const hash of otherSide) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  return rows.filter((_, at) => {
    const left = counts.get(hashes[at]!) ?? 0;
    if (left > 0) counts.set(hashes[at]!, left - 1);
    return left === 0;
  });
}

/** The key that leaves the fewest rows without a partner, and those rows. */
function bestKey({
  answer,
  written,
  compared,
  missing,
  extra,
}: Leftovers): (Omit<Nearness, 'pairs'> & { key: number[] }) | undefined {
  const [ofMissing, ofExtra] = [keyHasher(answer, answer.columns, missing), keyHasher(answer, written.columns, extra)];
  let best: { key: number[]; missing: number[] } | undefined;
  for (const key of possibleKeys(answer, compared)) {
    const alone = unpaired(missing, ofMissing(key), ofExtra(key));
    if (alone.length < (best?.missing ?? missing).length) best = { key, missing: alone };
    if (alone.length === Math.max(0, missing.length - extra.length)) break;
  }
  return best && { ...best, extra: unpaired(extra, ofExtra(best.key), ofMissing(best.key)) };
}

/** The one column without which all is right. With every date a day late, a key pairs each row with the next. */
function soleCulprit({ answer, written, compared, missing, extra }: Leftovers, suspects: number[]): number | undefined {
  // A row or two may share a count or a status by chance.
  if (missing.length !== extra.length || missing.length < 3 || compared.length < 2) return undefined;
  return suspects.findLast((column) =>
    isPerfect(compare(answer, { ...written, columns: written.columns.with(column, undefined) })),
  );
}

function apartFrom(pairs: NearPair[], missing: number[], extra: number[]): Nearness {
  return {
    pairs,
    missing: missing.filter((row) => !pairs.some(({ expected }) => expected === row)),
    extra: extra.filter((row) => !pairs.some(({ actual }) => actual === row)),
  };
}

function byKey(leftovers: Leftovers): Nearness | undefined {
  const { compared, missing, extra } = leftovers;
  const found = bestKey(leftovers);
  const culprit = found?.missing.length === 0 ? undefined : soleCulprit(leftovers, found?.key ?? compared);
  if (culprit !== undefined) return apartFrom(search(leftovers, missing, without(compared, culprit), 1), [], []);
  if (!found) return undefined;

  const alone = new Set(found.missing);
  const keyed = missing.filter((row) => !alone.has(row));
  // A key that few of the rows share may be chance, so those rows must be alike in other ways too.
  const isTrusted = 2 * keyed.length >= Math.min(missing.length, extra.length);
  const pairs = search(leftovers, keyed, found.key, isTrusted ? compared.length : Math.floor(compared.length / 2));
  return pairs.length > 0 ? apartFrom(pairs, found.missing, found.extra) : undefined;
}

/** The cells that differ are right for other rows, and those that agree fit other rows as well. */
function isChance({ answer, written, compared }: Leftovers, { expected, actual, differing }: NearPair): boolean {
  const cellOf = (column: number): Cell => cellAt(written.columns[column], actual);
  if (!differing.every((column) => answer.fields[column]!.holds(cellOf(column)))) return false;
  const agreeing = compared.filter((column) => !differing.includes(column));
  const fits = (row: number): boolean =>
    agreeing.every((column) =>
      answer.fields[column]!.rule.matches(cellAt(answer.columns[column], row), cellOf(column)),
    );
  return indexes(answer.length).some((row) => row !== expected && fits(row));
}

function byLikeness(leftovers: Leftovers): Nearness {
  const { compared, missing, extra } = leftovers;
  const pairs = search(leftovers, missing, [], Math.floor(compared.length / 2)).filter(
    (pair) => !isChance(leftovers, pair),
  );
  // Rows beyond the searched ones probably have a near match too, and listing them as missing would mislead.
  const allNear = pairs.length === SEARCHES && missing.length === extra.length;
  return allNear ? apartFrom(pairs, [], []) : apartFrom(pairs, missing, extra);
}

/** Pairs rows by their keys where it can: among many rows, some wrong one always has the right count or status. */
export function findNearRows(answer: Answer, written: Written, { missing, extra }: Matching): Nearness {
  if (missing.length === 0 || extra.length === 0) return { pairs: [], missing, extra };
  const compared = indexes(answer.fields.length).filter((index) => written.columns[index]);
  const leftovers = { answer, written, compared, missing, extra };
  return byKey(leftovers) ?? byLikeness(leftovers);
}
