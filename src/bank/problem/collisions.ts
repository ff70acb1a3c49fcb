import type { Input, Problem } from '../types.js';
import { fingerprint } from './dependencies.js';
import { tableFolder } from './places.js';

const LISTS_TABLES = /\bshow\s+tables\b|\b(listTables|tableNames)\b/i;

/** A part of a cluster that a task needs. */
interface Claim {
  /** As `disk:/path/`. */
  folder: string;
  name: string;
  /** Of an input. Tasks that are given the same files at the same place may share it. */
  content?: string;
}

function claimOn({ kind, path }: Input['place']): Claim {
  if (kind === 'hive') return { folder: `hdfs:${tableFolder(path)}/`, name: `the table ${path}` };
  return { folder: `${kind}:${path}/`, name: kind === 'jdbc' ? `the MySQL table ${path}` : path };
}

const databasesOf = (entries: { place: Input['place'] }[]): string[] =>
  entries.flatMap(({ place }) => (place.kind === 'hive' ? place.path.split('.')[0]! : []));

/** A task that is to make a database must not find it made, and one that lists its tables must not find others'. */
function wholeDatabases({ inputs, outputs, solutions }: Problem): Claim[] {
  const given = databasesOf(inputs);
  const made = databasesOf(outputs).filter((name) => name !== 'default' && !given.includes(name));
  const listed = solutions.some(({ content }) => LISTS_TABLES.test(content)) ? given : [];
  return [...made, ...listed].map((name) => ({
    folder: `hdfs:${tableFolder(`${name}.`)}`,
    name: `the database ${name}`,
  }));
}

const inputClaims = (problem: Problem): Claim[] =>
  problem.inputs.map((input) => ({ ...claimOn(input.place), content: fingerprint(problem, input) }));

const outputClaims = ({ outputs, paths }: Problem): Claim[] =>
  [
    ...outputs.map(({ place }) => place),
    ...outputs.flatMap(({ tableLocation: path }) => (path ? { kind: 'hdfs' as const, path } : [])),
    ...paths.map(({ disk: kind, path }) => ({ kind, path })),
  ].map(claimOn);

const known = new WeakMap<Problem, Claim[]>();

function claimsOf(problem: Problem): Claim[] {
  const claims = known.get(problem) ?? [...inputClaims(problem), ...outputClaims(problem), ...wholeDatabases(problem)];
  known.set(problem, claims);
  return claims;
}

const overlap = (a: Claim, b: Claim): boolean => a.folder.startsWith(b.folder) || b.folder.startsWith(a.folder);

const isShared = (a: Claim, b: Claim): boolean => a.folder === b.folder && !!a.content && a.content === b.content;

/** Names a place that keeps two problems from being tasks on one cluster, if there is one. */
export function collisionOf(one: Problem, other: Problem): string | undefined {
  return claimsOf(one).find((a) => claimsOf(other).some((b) => overlap(a, b) && !isShared(a, b)))?.name;
}

export const shareAnInput = (one: Problem, other: Problem): boolean =>
  claimsOf(one).some((a) => claimsOf(other).some((b) => isShared(a, b)));

/** Where a problem's work is left, each as `disk:/path/`. */
export const outputFolders = (problem: Problem): string[] => outputClaims(problem).map(({ folder }) => folder);
