import { FORMATS, readOptionsOf, SETTINGS, STORED_AS, writeOptionsOf } from '../spark-api/choices.js';
import { meaningOf } from '../spark-api/meanings.js';
import { membersOf } from '../spark-api/members.js';
import { SQL_KEYWORDS, SQL_TYPES } from '../vocabulary.js';
import {
  columnOptions,
  described,
  inPlainString,
  labelled,
  namesIn,
  ownColumns,
  type Request,
  tableNames,
} from './options.js';
import { learnStatement, sourcesOf, tablePositions, type Tables, withNamedQueries, wordOf } from './sql-tables.js';
import { isSymbol, nameOf, scan, split, type Token, tokensOf } from './tokens.js';
import type { Suggestion, Suggestions } from './types.js';

const BEFORE_PATH = ['LOCATION', 'DIRECTORY', 'INPATH'];
const BEFORE_TABLE = ['TABLE', 'INTO', 'DESCRIBE', 'FORMATTED', 'EXISTS'];

const formatOf = (statement: Token[]) =>
  nameOf(statement[statement.findIndex((token) => wordOf(token) === 'USING') + 1]).toLowerCase();

/** The statement at the cursor, with what follows the cursor, once those before it have been taken in. */
function currentStatement({ text, cursor, tables }: Request): Token[] {
  const tokens = tokensOf(text, 'sql');
  const ended = tokens.filter((token) => isSymbol(token, ';') && token.from < cursor).length;
  const statements = split(tokens, ';');
  for (const statement of statements.slice(0, ended)) learnStatement(statement, tables);
  return statements[ended]!;
}

/** What the queries around the cursor read, the innermost first, and the tables that they can name. */
function visibleFrom(statement: Token[], levels: Token[][], known: Tables) {
  let [query, tables] = [statement, known];
  let sources: [string, string[]][] = [];
  for (const level of levels) {
    tables = withNamedQueries(query, tables);
    sources = [...sourcesOf(query, tables), ...sources];
    query = query.find(({ from }) => from === level.at(-1)?.from)?.inside ?? [];
  }
  return { sources, tables };
}

/** What belongs after these tokens, where only one kind of word does. */
function expectedAfter(levels: Token[][], statement: Token[], request: Request): Suggestion[] | undefined {
  const before = split(levels.at(-1)!, ';').at(-1)!;
  const last = wordOf(before.at(-1));
  const opener = wordOf(levels.at(-2)?.at(-2));
  if (opener === 'OPTIONS' && (before.length === 0 || isSymbol(before.at(-1), ','))) {
    const format = formatOf(statement);
    return labelled([...writeOptionsOf(format), ...readOptionsOf(format)], 'option');
  }
  if (last === 'USING') return labelled(FORMATS, 'format');
  if (last === 'AS' && wordOf(before.at(-2)) === 'STORED') return labelled(STORED_AS, 'format');
  if (last === 'AS' && opener === 'CAST') return labelled(SQL_TYPES);
  if (!tablePositions(before).at(-1) && !BEFORE_TABLE.includes(last)) return undefined;
  const keywords = BEFORE_TABLE.includes(last) ? ['TABLE', 'IF', 'FORMATTED'] : [];
  return [...labelled(tableNames(request), 'table'), ...labelled(keywords)];
}

/** `columns` are those of the DataFrame that an expression is given to. */
export function suggestInSql(request: Request, columns: string[] = []): Suggestions | null {
  const { text, cursor, isExplicit } = request;
  const { levels, string, word, isInComment } = scan(text, 'sql', cursor);
  if (isInComment || word?.kind === 'number') return null;
  const statement = currentStatement(request);
  const before = levels.at(-1)!;
  if (string) {
    const key = before.findLast((token) => !isSymbol(token, '='));
    const option = wordOf(levels.at(-2)?.at(-2)) === 'OPTIONS' ? meaningOf(key?.text ?? '') : undefined;
    const meaning = BEFORE_PATH.includes(wordOf(key)) ? 'path' : option;
    return inPlainString(string, request, meaning, formatOf(statement));
  }

  const setting = wordOf(statement[0]) === 'SET' && /\bSET\s+([\w.]+)$/i.exec(text.slice(0, cursor))?.[1];
  if (setting) return { from: cursor - setting.length, options: labelled(SETTINGS) };

  const from = word?.from ?? cursor;
  const { sources, tables } = visibleFrom(statement, levels, request.tables);
  if (isSymbol(before.at(-1), '.')) {
    const owner = nameOf(before.at(-2)).toLowerCase();
    const inDatabase = tableNames(request).filter((name) => name.startsWith(`${owner}.`));
    const tablesOfOwner = labelled(
      inDatabase.map((name) => name.slice(owner.length + 1)),
      'table',
    );
    if (inDatabase.length > 0 || tablePositions(before).at(-3)) return { from, options: tablesOfOwner };
    const own = sources.find(([alias]) => alias === owner)?.[1] ?? tables.get(owner) ?? [];
    return { from, options: ownColumns(own.length > 0 ? own : columns, request) };
  }
  if (!word && !isExplicit) return null;
  const options = expectedAfter(levels, statement, { ...request, tables }) ?? [
    ...columnOptions([...columns, ...sources.flatMap(([, own]) => own)], request),
    ...labelled([...SQL_KEYWORDS, ...SQL_TYPES]),
    ...membersOf('sqlFunctions', 'sql').map(described),
    ...labelled(sources.map(([alias]) => alias).filter(Boolean), 'table'),
    ...labelled(namesIn(levels[0]!).filter((name) => /^\w+$/.test(name) && !SQL_KEYWORDS.includes(name.toUpperCase()))),
  ];
  return { from, options };
}

/** For SQL in a string of another language. */
export function suggestInSqlString(string: Token, request: Request, columns?: string[]): Suggestions | null {
  // Scala's margins and the escaped line breaks of both languages are no part of the SQL.
  const text = string.text.replace(/(?<=^[ \t]*)\||\\$/gm, ' ');
  const found = suggestInSql({ ...request, text, cursor: request.cursor - string.from }, columns);
  return found && { ...found, from: found.from + string.from };
}
