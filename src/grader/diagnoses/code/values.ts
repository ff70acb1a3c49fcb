import { distance } from 'fastest-levenshtein';
import { worded, type Wording } from '../../wording.js';
import { quoted } from '../../words.js';
import type { InputTable } from '../inputs.js';
import { TRIM } from '../phrases.js';
import { type Literal, literalsIn, type Review } from './review.js';

/** A column with more values than this holds names or free text, among which anything is near something. */
const MOST_CATEGORIES = 100;

const COMPARING_CALL = /^(|isin|in|equalTo|equals|eqNullSafe|Set|Seq|List|Array|set|lit)$/i;
const SEARCHING_CALL = /^(contains|startswith|endswith|r?like|instr|locate|find)$/i;

const isSearched = ({ before, after, call = '' }: Literal): boolean =>
  SEARCHING_CALL.test(call) || /\br?like\s*$/i.test(before) || /^\s*(not\s+)?in\s+\w/.test(after);

/** Not the name of a column, a view or an option. */
function isCompared(literal: Literal): boolean {
  const { before, after, call } = literal;
  if (/\b(then|else)\s*$/i.test(before)) return false;
  const isListed = call !== undefined && COMPARING_CALL.test(call) && /[([{,]\s*$/.test(before);
  return isListed || isSearched(literal) || /(=|<>|\bcase|\bwhen)\s*$/i.test(before) || /^\s*[=!]=/.test(after);
}

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean);

/** How many slips of the pen lie between the two, if few enough to be that. */
function slipsBetween(written: string, stored: string): number {
  const [a, b] = [wordsOf(written), wordsOf(stored)];
  if (a.join('') === b.join('') || a.toSorted().join() === b.toSorted().join()) return 0;
  if (a.join('').replace(/\D/g, '') !== b.join('').replace(/\D/g, '')) return Infinity;
  const edits = distance(a.join('_'), b.join('_'));
  return edits <= Math.min(2, Math.floor(Math.max(written.length, stored.length) / 5)) ? edits : Infinity;
}

function textColumns(inputs: InputTable[]): { name: string; values: Set<string> }[] {
  return inputs
    .flatMap(({ columns }) => columns)
    .filter(({ type }) => type === 'string')
    .map(({ name, cells = [] }) => ({ name, values: new Set(cells.filter((cell) => typeof cell === 'string')) }));
}

/** Someone who is unsure of a spelling may try both. */
function isListedToo(value: string, { before, after }: Literal): boolean {
  const nearby = [...before.split('\n').slice(-2), ...after.split('\n').slice(0, 2)].join('\n');
  return literalsIn(nearby, /./).some(({ text }) => text === value);
}

function describe(written: string, stored: string, column: string): Wording {
  const found = `${column} has ${quoted(stored)}`;
  const opening = `The code looks for ${quoted(written)}, which is nowhere in the data: ${found}.`;
  if (stored.trim() === written) return worded`${opening} Take the spaces off with ${TRIM} before comparing.`;
  return `${opening} ${stored.toLowerCase() === written.toLowerCase() ? 'Letter case counts.' : 'Check the spelling.'}`;
}

/** A value that the code compares with, which the data does not have although it has one very like it. */
export const misspeltValue: Review = ({ code, inputs, content }) => {
  const literals = literalsIn(code, /^%?\s?[a-z][\w -]+%?$/i).filter(isCompared);
  const columns = textColumns(inputs);
  const categories = columns
    .filter(({ values }) => values.size <= MOST_CATEGORIES)
    .flatMap(({ name, values }) => [...values].map((value) => ({ name, value })));
  const foldsCase = /lower|upper|[lu]case\b|ignorecase|casefold|initcap|\(\?i\)/i.test(code);
  const trims = /trim|strip/i.test(code);
  const asCompared = (text: string): string => {
    const bare = trims ? text.trim() : text;
    return foldsCase ? bare.toLowerCase() : bare;
  };

  for (const literal of literals) {
    const text = literal.text.replaceAll('%', '');
    const isKnown = columns.some(({ values }) => values.has(text)) || /^(true|false|null|none)$/i.test(text);
    // A label of the output is no misspelling of the value that it stands for.
    if (isKnown || content.answer.fields.some((column) => column.name === text || column.holds(text))) continue;
    const finds = (value: string): boolean =>
      isSearched(literal) ? asCompared(value).includes(asCompared(text)) : asCompared(value) === asCompared(text);
    if (categories.some(({ value }) => finds(value))) continue;
    const [nearest] = categories
      .map((category) => ({ ...category, slips: slipsBetween(text, category.value) }))
      .filter(({ slips }) => slips < Infinity)
      .sort((a, b) => a.slips - b.slips);
    if (nearest && !isListedToo(nearest.value, literal)) return describe(text, nearest.value, nearest.name);
  }
  return undefined;
};
