import { type Meaning, meaningOf } from '../spark-api/meanings.js';
import { type Member, membersOf, type SparkLanguage, TYPE_NAMES, type TypeName } from '../spark-api/members.js';
import { givesPair } from './expressions.js';
import { columnsOf, declaredColumns, learnSql, type Tables, UNKNOWN_COLUMNS } from './sql-tables.js';
import { type Token, tokensOf } from './tokens.js';

/** What is known of an expression. Where nothing is, there is no value. */
export interface Value {
  /** Left out: it is not Spark's, or is a function. */
  type?: TypeName;
  /** The columns that it has or names. It may have lost some of them since. */
  columns?: string[];
  /** An element of an RDD or a list. */
  item?: Value;
  /** The text of a string, or those in a list. */
  texts?: string[];
  /** The format of a reader or writer. */
  format?: string;
  /** A member that is yet to be called. */
  method?: { member: Member; receiver: Value };
  /** What a function of the learner's gives. */
  result?: Value;
}

export interface Argument {
  meaning?: Meaning;
  tokens: Token[];
  value?: Value;
}

export function membersFor({ type, item }: Value, language: SparkLanguage): Member[] {
  if (type !== 'RDD' && type !== 'PairRDD') return type ? membersOf(type, language) : [];
  const [any, pairs] = [membersOf('RDD', language), membersOf('PairRDD', language)];
  if (type === 'PairRDD') return [...pairs, ...any];
  // Anything but a line of text may be a pair.
  return item?.type === 'String' ? any : [...any, ...pairs];
}

/** What a function that is given to an RDD, a list or a DataFrame is called with. */
export const elementOf = (receiver?: Value): Value =>
  receiver?.type === 'DataFrame' ? { ...receiver, type: 'Row' } : (receiver?.item ?? {});

const GUESSABLE = TYPE_NAMES.filter((type) => /^[A-Z]/.test(type));

/** Whatever `x` is, `x.withColumn(…)` is a DataFrame: every type with such a member agrees on that. */
export function guessReceiver(name: string, language: SparkLanguage): Value | undefined {
  const members = GUESSABLE.flatMap((type) => membersOf(type, language).filter((member) => member.name === name));
  const results = new Set(members.map(({ result, owner }) => (result === 'this' ? owner : result)));
  return results.size === 1 ? { type: members[0]!.owner } : undefined;
}

/** What the argument at a position, or with a keyword, stands for. That of an option's value depends on its key. */
export function meaningAt(member: Member, position: number, keyword?: string, first?: Value): Meaning | undefined {
  if (member.name === 'option' && position === 1) return meaningOf(first?.texts?.[0] ?? '', member);
  // The number of partitions may be left out.
  if (member.owner === 'DataFrame' && member.name.startsWith('repartition')) return 'column';
  const parameter = member.parameters?.find(({ isRepeated }, at) => isRepeated || at === position);
  return meaningOf(keyword ?? parameter?.name ?? '', member);
}

const COLUMNS_IN: Partial<Record<Meaning, (text: string, tables: Tables) => string[]>> = {
  newColumn: (name) => [name],
  schema: (text) => declaredColumns(tokensOf(text, 'sql')),
  expression: (text) => text.match(/(?<=\bAS\s)\w+$/i) ?? [],
  path: columnsOf,
  table: columnsOf,
  query: learnSql,
};

const columnsIn = ({ type, columns = [] }: Value = {}) =>
  type === 'DataFrame' && columns.length === 0 ? [UNKNOWN_COLUMNS] : columns;

function columnsAfter({ name, owner }: Member, receiver: Value, args: Argument[], tables: Tables): string[] {
  const added = args.flatMap(({ meaning, value }) => [
    ...columnsIn(value),
    ...(value?.texts ?? []).flatMap((text) => (meaning && COLUMNS_IN[meaning]?.(text, tables)) ?? []),
  ]);
  if (name === 'toDF' && added.length > 0) return added;
  if (owner === 'GroupedData' && name === 'count') added.push('count');
  const removes = owner === 'DataFrame' && (name === 'drop' || name === 'withColumnRenamed');
  const removed = args.flatMap(({ meaning, value }) => (removes && meaning === 'column' && value?.texts) || []);
  return [...new Set([...columnsIn(receiver), ...added])].filter((column) => !removed.includes(column));
}

/** What a member gives. A table or view that it makes is noted in `tables`. */
export function resultOf(member: Member, receiver: Value, args: Argument[], tables: Tables): Value {
  const textOf = (wanted: Meaning) => args.find(({ meaning }) => meaning === wanted)?.value?.texts?.[0]?.toLowerCase();
  const columns = columnsAfter(member, receiver, args, tables);
  const [table, globalView] = [textOf('newTable'), textOf('newGlobalView')];
  if (table) tables.set(table, columns);
  if (globalView) tables.set(`global_temp.${globalView}`, columns);

  if (member.result === 'this') return { ...receiver, columns, format: textOf('format') ?? receiver.format };
  if (member.owner === 'RDD' && member.name === 'map')
    return givesPair(args[0]?.tokens ?? []) ? { type: 'PairRDD' } : { type: 'RDD', item: args[0]?.value?.result };
  if (member.owner === 'RDD' && member.result === 'List') return { type: 'List', item: receiver.item };
  return { type: member.result, columns, item: member.item && { type: member.item, columns } };
}
