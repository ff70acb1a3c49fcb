import type { Language } from '../languages.js';
import { suggestInProgram } from './in-program.js';
import { suggestInShell } from './in-shell.js';
import { suggestInSql } from './in-sql.js';
import type { Request } from './options.js';
import { Scope } from './scope.js';
import { learnSql } from './sql-tables.js';
import { tokensOf } from './tokens.js';
import type { EarlierCode, ProblemWords, Suggestion, Suggestions } from './types.js';

interface Question {
  language: Language;
  text: string;
  cursor: number;
  isExplicit?: boolean;
  words?: ProblemWords;
  earlier?: EarlierCode[];
}

function withoutRepeats(options: Suggestion[]): Suggestion[] {
  const seen = new Set<string>();
  return options.filter(({ label }) => !seen.has(label) && seen.add(label));
}

/** What could be typed at the cursor, judging by the text alone. */
export function suggest(question: Question): Suggestions | null {
  const { language, text, cursor, isExplicit = false, words = { paths: [], columns: [] }, earlier = [] } = question;
  const tables = new Map(Object.entries(words.tables ?? {}).map(([name, columns]) => [name.toLowerCase(), columns]));
  // Each language has its own variables. Tables and views are shared.
  const scopes = { python: new Scope('python', tables), scala: new Scope('scala', tables) };
  for (const cell of earlier) {
    if (cell.language === 'sql') learnSql(cell.code, tables);
    else if (cell.language !== 'shell') scopes[cell.language].learn(tokensOf(cell.code, cell.language));
  }

  const request: Request = { text, cursor, isExplicit, words, tables };
  const found =
    language === 'sql'
      ? suggestInSql(request)
      : language === 'shell'
        ? suggestInShell(request)
        : suggestInProgram(request, scopes[language]);
  return found && { ...found, options: withoutRepeats(found.options) };
}
