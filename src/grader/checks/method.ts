import { failed, type Finding, passed, type Ruling, skipped } from '../ruling.js';
import type { Actions, Method, SplitRead } from '../types.js';
import { worded } from '../wording.js';
import { counted } from '../words.js';

const SPLIT_OPTIONS = 'the options partitionColumn, lowerBound, upperBound and numPartitions, all four together';

const SPLIT_HINT = worded`${{
  neutral: 'repartition only shuffles rows that have already been read. Give the reader',
  sql: 'A REPARTITION hint only shuffles rows that have already been read. Give USING jdbc',
}} ${SPLIT_OPTIONS}.`;

const hasWord = (text: string, word: string): boolean => text.split(/\W+/).includes(word.toLowerCase());

/** Which rows a query asks for, whatever its columns. Spark numbers the alias of each subquery anew. */
const rowsAskedBy = (sql: string): string =>
  sql
    .toLowerCase()
    .replace(/^.*?\bfrom\b/s, '')
    .replace(/spark_gen_subq_\d+/g, '');

/** Spark learns a table's columns from a query for no rows. */
const isProbe = (rows: string): boolean => /where 1=0$/.test(rows);

/** A read that is repeated, as by a count before the write, is still one piece. */
function countPieces(reads: { connection: number; rows: string }[]): number {
  const connections = new Set(reads.map(({ connection }) => connection));
  return Math.min(connections.size, new Set(reads.map(({ rows }) => rows)).size);
}

function checkSplitRead({ table, connections, column }: SplitRead, { queries }: Actions): Ruling {
  const reads = queries
    .map(({ connection, sql }) => ({ connection, rows: rowsAskedBy(sql) }))
    .filter(({ rows }) => hasWord(rows, table.slice(table.indexOf('.') + 1)) && !isProbe(rows));
  if (countPieces(reads.filter(({ rows }) => !column || hasWord(rows, column))) >= connections) return passed();

  const task = `the task asks for at least ${connections} connections${column ? `, split on ${column}` : ''}`;
  if (reads.length === 0) return failed(`${table} was not read from MySQL; ${task}.`);
  const pieces = countPieces(reads);
  return pieces >= connections
    ? failed(`The queries on ${table} do not split it on ${column}; ${task}.`, `Make ${column} the partitionColumn.`)
    : failed(`${table} was read in ${counted(pieces, 'piece')}; ${task}.`, SPLIT_HINT);
}

const checkSubmitted = ({ applications }: Actions): Ruling =>
  applications > 0
    ? passed()
    : failed(
        'No application was started with spark-submit; the task asks for one.',
        'Hand in a .sh file that runs spark-submit with its options and then the path of the script.',
      );

export function checkMethod({ splitReads, sparkSubmit }: Method, actions: Actions | undefined): Finding[] {
  const finding = (output: string, check: (seen: Actions) => Ruling): Finding => ({
    output,
    check: 'method',
    ...(actions ? check(actions) : skipped('The method cannot be seen in files that were written elsewhere.')),
  });
  return [
    ...splitReads.map((read) => finding(read.table, (seen) => checkSplitRead(read, seen))),
    ...(sparkSubmit ? [finding('spark-submit', checkSubmitted)] : []),
  ];
}
