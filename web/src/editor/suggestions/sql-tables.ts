import { SQL_KEYWORDS } from '../vocabulary.js';
import { isGroup, isSymbol, nameOf, split, type Token, tokensOf } from './tokens.js';

/** The columns of each table, view and path, by its name in small letters. */
export type Tables = Map<string, string[]>;

/** Stands in a list of columns for those that the code does not show. */
export const UNKNOWN_COLUMNS = '*';

export const wordOf = (token: Token | undefined): string => nameOf(token).toUpperCase();

const KEYWORDS = new Set(SQL_KEYWORDS);
const AFTER_FROM = new Set('WHERE GROUP HAVING ORDER SORT CLUSTER DISTRIBUTE LIMIT LATERAL SELECT'.split(' '));

const isIdentifier = (token: Token | undefined) => token?.kind === 'name' && !KEYWORDS.has(wordOf(token));

/** `shop.orders` at a position, and the position after it. */
function dottedName(tokens: Token[], at: number): [name: string, end: number] {
  const parts = [nameOf(tokens[at])];
  for (; isSymbol(tokens[at + 1], '.') && nameOf(tokens[at + 2]); at += 2) parts.push(nameOf(tokens[at + 2]));
  return [parts.join('.'), at + 1];
}

/** A table may be named without its database, and files as a format, a dot and a path. */
export function columnsOf(name: string, tables: Tables): string[] {
  const key = name
    .toLowerCase()
    .replace(/^\w+\.(?=\/|\w+:)/, '')
    .replace(/^hdfs:\/\/[^/]*|\/\*?$/g, '');
  return tables.get(key) ?? [...tables].find(([known]) => known.endsWith(`.${key}`))?.[1] ?? [];
}

/** The names in `id INT, price DECIMAL(10, 2), tags MAP<STRING, INT>`. */
export function declaredColumns(tokens: Token[]): string[] {
  let depth = 0;
  return tokens.flatMap((token, at) => {
    depth += Number(isSymbol(token, '<')) - Number(isSymbol(token, '>'));
    return depth === 0 && nameOf(token) && (at === 0 || isSymbol(tokens[at - 1], ',')) ? [token.text] : [];
  });
}

/** The tables, and the queries that a WITH names. */
export function withNamedQueries(query: Token[], tables: Tables): Tables {
  if (!query.some((token) => wordOf(token) === 'WITH')) return tables;
  const all = new Map(tables);
  query.forEach((token, at) => {
    const isNamed = wordOf(query[at - 1]) === 'WITH' || isSymbol(query[at - 1], ',');
    const body = query[at + 2];
    if (isNamed && wordOf(query[at + 1]) === 'AS' && isGroup(body, '('))
      all.set(token.text.toLowerCase(), resultColumns(body!.inside, all));
  });
  return all;
}

/** Whether a table's name belongs at each position of a query, and at the one after its end. */
export function tablePositions(query: Token[]): boolean[] {
  let isInFrom = false;
  const after = query.map((token) => {
    const word = wordOf(token);
    isInFrom = word === 'FROM' || (isInFrom && !AFTER_FROM.has(word));
    return word === 'FROM' || word === 'JOIN' || (isInFrom && isSymbol(token, ','));
  });
  return [false, ...after];
}

/** What a query reads, by the alias or name that it has there. */
export function sourcesOf(query: Token[], tables: Tables): Tables {
  const sources: Tables = new Map();
  tablePositions(query).forEach((isTable, at) => {
    const token = query[at];
    if (!isTable || !token) return;
    const [name, end] = dottedName(query, at);
    const alias = query[wordOf(query[end]) === 'AS' ? end + 1 : end];
    const known = isIdentifier(alias) ? alias!.text : name.split('.').at(-1)!;
    sources.set(known.toLowerCase(), name ? columnsOf(name, tables) : resultColumns(token.inside, tables));
  });
  return sources;
}

function resultColumns(query: Token[], outer: Tables): string[] {
  const start = query.findIndex((token) => wordOf(token) === 'SELECT');
  if (start < 0) return [];
  const end = query.findIndex((token, at) => at > start && wordOf(token) === 'FROM');
  const sources = sourcesOf(query, withNamedQueries(query, outer));
  const columns = split(query.slice(start + 1, end < 0 ? undefined : end), ',').flatMap((item) => {
    const last = item.at(-1);
    if (!isSymbol(last, '*')) return isIdentifier(last) ? [last!.text] : [];
    const named = sources.get(nameOf(item.at(-3)).toLowerCase());
    return (named ? [named] : [...sources.values()]).flatMap((own) => (own.length > 0 ? own : [UNKNOWN_COLUMNS]));
  });
  return [...new Set(columns)];
}

/** The position after TABLE or VIEW, and after any IF NOT EXISTS. */
function namePosition(statement: Token[]): number {
  const at = statement.findIndex((token) => ['TABLE', 'VIEW'].includes(wordOf(token))) + 1;
  return at && wordOf(statement[at]) === 'IF' ? at + (wordOf(statement[at + 1]) === 'NOT' ? 3 : 2) : at;
}

function createdColumns(rest: Token[], tables: Tables): string[] {
  const lists = rest.filter((_, at) => at === 0 || wordOf(rest[at - 2]) === 'PARTITIONED');
  const declared = lists.flatMap(({ inside }) => declaredColumns(inside));
  if (isGroup(rest[0], '(')) return declared;
  const unwrapped = rest.flatMap((token, at) =>
    isGroup(token, '(') && ['OPTIONS', 'AS'].includes(wordOf(rest[at - 1])) && !rest[at + 1] ? token.inside : [token],
  );
  const selected = resultColumns(unwrapped, tables);
  if (selected.length > 0) return selected;
  return unwrapped.flatMap(({ kind, text }) => (kind === 'string' ? columnsOf(text, tables) : []));
}

/** Notes the table or view that a statement makes or drops. Returns the columns of a query. */
export function learnStatement(statement: Token[], tables: Tables): string[] {
  const verb = wordOf(statement[0]);
  const at = ['CREATE', 'CACHE', 'DROP'].includes(verb) ? namePosition(statement) : 0;
  if (at === 0) return resultColumns(statement, tables);
  const [name, end] = dottedName(statement, at);
  const isGlobal = statement.slice(0, at).some((token) => wordOf(token) === 'GLOBAL');
  const key = (isGlobal ? 'global_temp.' : '') + name.toLowerCase();
  if (verb === 'DROP') tables.delete(key);
  else if (name && !(verb === 'CACHE' && end === statement.length))
    tables.set(key, createdColumns(statement.slice(end), tables));
  return [];
}

export const learnSql = (text: string, tables: Tables): string[] =>
  split(tokensOf(text, 'sql'), ';').flatMap((statement) => learnStatement(statement, tables));
