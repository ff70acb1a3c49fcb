import * as choices from '../spark-api/choices.js';
import type { Meaning } from '../spark-api/meanings.js';
import type { Member } from '../spark-api/members.js';
import { type Tables, UNKNOWN_COLUMNS } from './sql-tables.js';
import { isSymbol, type Token } from './tokens.js';
import type { ProblemWords, Suggestion, Suggestions } from './types.js';

/** Where suggestions are asked for, and what is known there. */
export interface Request {
  text: string;
  cursor: number;
  /** The learner asked, so a list is wanted even before its first letter. */
  isExplicit: boolean;
  words: ProblemWords;
  tables: Tables;
}

export const labelled = (labels: string[], detail?: string): Suggestion[] => labels.map((label) => ({ label, detail }));

export const described = ({ name, signature, doc }: Member): Suggestion => ({
  label: name,
  detail: signature,
  doc,
});

/** The columns at hand, then the problem's others: a name that the output needs is typed before it exists. */
export const columnOptions = (own: string[], { words }: Request): Suggestion[] =>
  labelled([...own.filter((name) => name !== UNKNOWN_COLUMNS), ...words.columns], 'column');

/** Only the columns at hand, unless some of them are unknown. */
export const ownColumns = (own: string[], request: Request): Suggestion[] =>
  own.length === 0 || own.includes(UNKNOWN_COLUMNS) ? columnOptions(own, request) : labelled(own, 'column');

export const tableNames = ({ tables }: Request): string[] => [...tables.keys()].filter((name) => !name.includes('/'));

/** The names that the code has used so far, members aside. */
export const namesIn = (tokens: Token[]): string[] =>
  tokens.flatMap((token, at) =>
    token.kind === 'name' && !isSymbol(tokens[at - 1], '.') ? [token.text] : namesIn(token.inside),
  );

/** For a path that begins at `from`. */
export function pathsFrom(from: number, { text, cursor, words }: Request): Suggestions {
  const scheme = /^hdfs:\/\/[^/]*(?=\/)/.exec(text.slice(from, cursor))?.[0] ?? '';
  const typed = text.slice(from + scheme.length, cursor);
  const directory = typed.startsWith('/') ? typed.slice(0, typed.lastIndexOf('/') + 1) : undefined;
  return { from: from + scheme.length, options: labelled(words.paths, 'path'), directory };
}

export const looksLikePath = (text: string): boolean => /^(\/|hdfs:|file:)\S/.test(text);

const CHOICES: Partial<Record<Meaning, (format?: string) => string[]>> = {
  format: () => choices.FORMATS,
  codec: choices.codecsOf,
  codecClass: () => choices.CODEC_CLASSES,
  saveMode: () => choices.SAVE_MODES,
  parseMode: () => choices.PARSE_MODES,
  joinType: () => choices.JOIN_TYPES,
  anyOrAll: () => ['any', 'all'],
  castType: () => choices.CAST_TYPES,
  datePattern: () => choices.DATE_PATTERNS,
  flag: () => ['true', 'false'],
  setting: () => choices.SETTINGS,
};

/** For a string that is a path, a table or one of a few words. */
export function inPlainString(string: Token, request: Request, meaning?: Meaning, format?: string): Suggestions | null {
  const { from } = string;
  if (meaning === 'path' || looksLikePath(request.text.slice(from, request.cursor))) return pathsFrom(from, request);
  if (meaning === 'table' || meaning === 'newTable') return { from, options: labelled(tableNames(request), 'table') };
  const labels = meaning && CHOICES[meaning]?.(format);
  return labels ? { from, options: labelled(labels) } : null;
}
