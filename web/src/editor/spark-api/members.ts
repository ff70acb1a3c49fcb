/**
 * The part of Spark 2.4 that the editor offers. Each type has a table with a line for each member, the most used first:
 *
 *     [py scala] name(both, optional=1, *many; onlyInPython=2) > Result<Item> # What it does.
 *
 * A line without languages holds in all. `this` is the type before the dot. A line goes on in one indented further.
 */
import { DATAFRAMES } from './dataframes.js';
import { FUNCTIONS } from './functions.js';
import { PACKAGES } from './packages.js';
import { PLAIN } from './plain.js';
import { RDDS } from './rdds.js';
import { SESSIONS } from './sessions.js';

const TABLES = { ...DATAFRAMES, ...SESSIONS, ...RDDS, ...FUNCTIONS, ...PACKAGES, ...PLAIN };

export type TypeName = keyof typeof TABLES;
export const TYPE_NAMES = Object.keys(TABLES) as TypeName[];

export type SparkLanguage = 'python' | 'scala' | 'sql';

export interface Parameter {
  name: string;
  isOptional: boolean;
  isRepeated: boolean;
}

export interface Member {
  owner: TypeName;
  name: string;
  /** The brackets and what is in them, as the language writes them. */
  signature: string;
  /** Left out: it is not called. */
  parameters?: Parameter[];
  result?: TypeName | 'this';
  item?: TypeName;
  doc: string;
}

const LINE = /^(?:\[([a-z ]+)\] )?(\w+)(?:\((.*?)\))?(?: > (\w+)(?:<(\w+)>)?)? # (.+)$/;

function signatureOf(list: string, language: SparkLanguage): string {
  if (language === 'python') return `(${list})`;
  // Scala refuses empty brackets after some methods, and needs them after none.
  if (language === 'scala' && !list) return '';
  return `(${list.replace(/(\w+)=[^,]+/g, '[$1]').replace(/\*+(\w+)/g, '$1…')})`;
}

const parametersOf = (list: string): Parameter[] =>
  [...list.matchAll(/(?:^|, |\)\()(\**)(\w+)(=?)/g)].map(([, stars, name, equals]) => ({
    name: name!,
    isOptional: Boolean(equals),
    isRepeated: Boolean(stars),
  }));

function parse(owner: TypeName, line: string, language: SparkLanguage): Member[] {
  const [, languages, name, brackets, result, item, doc] = LINE.exec(line) ?? [];
  if (!name || !doc) throw new Error(`This member of ${owner} cannot be read: ${line}`);
  if (languages && !languages.split(' ').some((short) => language.startsWith(short))) return [];
  const lists = brackets?.split('; ').slice(0, language === 'python' ? 2 : 1);
  const list = lists?.filter(Boolean).join(', ');
  return [
    {
      owner,
      name,
      signature: list === undefined ? '' : signatureOf(list, language),
      parameters: list === undefined ? undefined : parametersOf(list),
      result: (result ?? (owner === 'functions' ? 'Column' : undefined)) as Member['result'],
      item: item as Member['item'],
      doc,
    },
  ];
}

const parsed = new Map<string, Member[]>();

export function membersOf(type: TypeName, language: SparkLanguage): Member[] {
  const key = `${language} ${type}`;
  if (!parsed.has(key)) {
    const lines = TABLES[type].trim().replaceAll('\n    ', ' ').split('\n');
    parsed.set(
      key,
      lines.flatMap((line) => parse(type, line.trim(), language)),
    );
  }
  return parsed.get(key)!;
}
