import { findTable, shortName, type Table, TABLES } from '../data/tables.js';
import { digestOf } from '../digest.js';
import type { Origin } from '../errors.js';
import type { Input, Problem } from '../types.js';

/** An input, after those that its SQL may read: the named ones above it. */
export function inputsBehind(problem: Problem, input: Input): Input[] {
  const above = 'sql' in input.source ? problem.inputs.slice(0, problem.inputs.indexOf(input)) : [];
  return [...above.filter(({ name }) => name), input];
}

/** What an input's files depend on. Problems that share an input share its bytes. */
export function fingerprint(problem: Problem, input: Input): string {
  const parts = inputsBehind(problem, input).flatMap(({ source, note: _, ...layout }) => [
    JSON.stringify([layout, { ...source, file: undefined, line: undefined }]),
    'upload' in source ? problem.files.get(source.upload)! : '',
  ]);
  return digestOf(...parts);
}

/** The data sets' tables that these may read, going by the words in them. */
export function tablesIn(sources: Input['source'][]): Table[] {
  const mentions = sources.map((source) => ('sql' in source ? source.sql : 'table' in source ? source.table : ''));
  const words = new Set(mentions.join(' ').toLowerCase().match(/\w+/g));
  return TABLES.filter((table) => {
    const name = findTable(shortName(table)) === table ? [shortName(table)] : table.name.split('.');
    return name.every((word) => words.has(word));
  });
}

/** Where to send an author whose input cannot be built. */
export function originOf({ source }: Input): Origin {
  if ('sql' in source) return source;
  return 'table' in source ? { file: 'problem.yaml', line: source.line } : { file: source.upload };
}
