import { FORMATS, readOptionsOf, writeOptionsOf } from '../spark-api/choices.js';
import { membersOf, type TypeName } from '../spark-api/members.js';
import { SQL_TYPES } from '../vocabulary.js';
import { type Call, readUpToCursor } from './calls.js';
import { chainsOf } from './expressions.js';
import { importsOf, USUAL_IMPORTS } from './imports.js';
import { suggestInSqlString } from './in-sql.js';
import { columnOptions, described, inPlainString, labelled, namesIn, ownColumns, type Request } from './options.js';
import type { Scope } from './scope.js';
import { isSymbol, scan, type Token } from './tokens.js';
import type { Suggestion, Suggestions } from './types.js';
import { membersFor, type Value } from './values.js';

/** What a value of an unknown type most likely is. */
const LIKELY_TYPES: TypeName[] = ['DataFrame', 'RDD', 'PairRDD', 'Column'];

const columnsAround = (calls: Call[]) =>
  calls.flatMap(({ callee }) => (callee?.method?.receiver ?? callee)?.columns ?? []);

function inString(string: Token, calls: Call[], request: Request): Suggestions | null {
  const [call] = calls;
  // In `col("status") == "…"`, the string is only a part of the argument.
  const meaning = string.kind === 'column' ? 'column' : call?.argument.length === 0 ? call.meaning : undefined;
  const { member, receiver } = call?.callee?.method ?? {};
  const format = FORMATS.find((each) => each === member?.name) ?? receiver?.format;
  const lastWord = string.from + request.text.slice(string.from, request.cursor).search(/\b\w+$|$/);
  switch (meaning) {
    case 'query':
    case 'expression':
      return suggestInSqlString(string, request, meaning === 'query' ? [] : columnsAround(calls));
    case 'column':
    case 'newColumn':
      return { from: lastWord, options: columnOptions(columnsAround(calls), request) };
    case 'schema':
      if (lastWord === request.cursor && !request.isExplicit) return null;
      return { from: lastWord, options: [...columnOptions([], request), ...labelled(SQL_TYPES)] };
    case 'option': {
      const optionsOf = member?.owner === 'DataFrameWriter' ? writeOptionsOf : readOptionsOf;
      return { from: string.from, options: labelled(optionsOf(format), 'option') };
    }
    default:
      return inPlainString(string, request, meaning, format);
  }
}

function afterDot(value: Value, { language }: Scope, request: Request): Suggestion[] {
  const members = membersFor(value, language).map(described);
  if (language !== 'python' || (value.type !== 'DataFrame' && value.type !== 'Row')) return members;
  return [...members, ...ownColumns(value.columns ?? [], request).filter(({ label }) => /^[a-z_]\w*$/i.test(label))];
}

/** Where the functions were imported only as `F`, choosing `col` writes `F.col`. */
function functionOptions({ names, language, hasAllFunctions }: Scope): Suggestion[] {
  const module = hasAllFunctions ? undefined : [...names].find(([, value]) => value?.type === 'functions')?.[0];
  return membersOf('functions', language).map((member) => ({
    ...described(member),
    apply: module && !names.has(member.name) ? `${module}.${member.name}` : undefined,
  }));
}

function bareNames(tokens: Token[], calls: Call[], scope: Scope, request: Request): Suggestion[] {
  const { language, names } = scope;
  const [call] = calls;
  const takesKeyword = language === 'python' && call?.argument.length === 0;
  const keywords = (takesKeyword && call.callee?.method?.member.parameters) || [];
  const others = USUAL_IMPORTS.filter((type) => type !== 'functions').flatMap((type) => membersOf(type, language));
  const variables = [...names].filter(([name, value]) => name && name !== '_' && !value?.method);
  return [
    ...labelled(keywords.filter(({ isOptional }) => isOptional).map(({ name }) => `${name}=`)),
    ...labelled(variables.map(([name]) => name)),
    ...others.filter(({ owner, name }) => owner === 'globals' || /^[A-Z]/.test(name)).map(described),
    ...functionOptions(scope),
    ...(call ? columnOptions(columnsAround(calls), request) : []),
    ...labelled(namesIn(tokens)),
  ];
}

/** The package that an unfinished import takes its next name from. */
function importedPackage(levels: Token[][], cursor: number, scope: Scope): Value | undefined {
  const depth = levels.findLastIndex((tokens) => tokens.some((token) => token.text === 'import'));
  const statement = levels[depth]?.slice(levels[depth].findLastIndex((token) => isSymbol(token, '\n', ';')) + 1);
  if (!statement || !importsOf(statement)) return undefined;
  const placeholder: Token = { kind: 'name', text: 'next', from: cursor, inside: [] };
  const isInList = depth < levels.length - 1;
  const list = statement.at(-1)!;
  const finished = isInList
    ? statement.with(-1, { ...list, inside: [...list.inside, placeholder] })
    : [...statement, placeholder];
  const { path, as } = importsOf(finished)!.at(-1)!;
  return (as === path.at(-1) && path.length > 1 && scope.resolve(path.slice(0, -1))) || {};
}

/** For Python and Scala. */
export function suggestInProgram(request: Request, scope: Scope): Suggestions | null {
  const { text, cursor, isExplicit } = request;
  const { levels, string, word, isInComment } = scan(text, scope.language, cursor);
  if (isInComment || word?.kind === 'number') return null;
  const { calls, statement } = readUpToCursor(levels, scope);
  if (string) return inString(string, calls, request);
  const from = word?.from ?? cursor;
  if (word?.kind === 'column') return { from, options: columnOptions(columnsAround(calls), request) };

  const isWanted = Boolean(word) || isExplicit;
  if (isSymbol(statement.at(-1), '.')) {
    // A dot that ends a line may be a chain that goes on, but its list must not open by itself on the next.
    if (!isWanted && text[cursor - 1] !== '.') return null;
    const value = scope.settled(scope.follow(chainsOf(statement).at(-1)!));
    if (value) return { from, options: afterDot(value, scope, request) };
    const likely = LIKELY_TYPES.flatMap((type) => membersOf(type, scope.language));
    return isWanted ? { from, options: likely.map(described) } : null;
  }
  if (!isWanted) return null;
  const imported = importedPackage(levels, cursor, scope);
  return {
    from,
    options: imported ? afterDot(imported, scope, request) : bareNames(levels[0]!, calls, scope, request),
  };
}
