import { SHELL_WORDS } from '../vocabulary.js';
import { suggestInSqlString } from './in-sql.js';
import { labelled, namesIn, pathsFrom, type Request } from './options.js';
import { nameOf, scan } from './tokens.js';
import type { Suggestions } from './types.js';

export function suggestInShell(request: Request): Suggestions | null {
  const { text, cursor, isExplicit } = request;
  const { levels, string, word, isInComment } = scan(text, 'shell', cursor);
  if (isInComment) return null;
  if (string && nameOf(levels.at(-1)!.at(-1)) === '-e') return suggestInSqlString(string, request);
  const path = /(?<=["'`\s=])(\/|hdfs:|file:)[\w/.:=-]*$/.exec(text.slice(0, cursor));
  if (path) return pathsFrom(path.index, request);
  if (string || (word ? word.kind === 'number' : !isExplicit)) return null;
  return { from: word?.from ?? cursor, options: labelled([...SHELL_WORDS, ...namesIn(levels[0]!)]) };
}
