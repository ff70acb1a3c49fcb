import type { Compression, Format } from '../../grader/types.js';
import type { Column } from '../types.js';
import type { KeyPath, ProblemDocument } from './document.js';

type Kind = 'hdfs' | 'local' | 'hive' | 'jdbc';

const HOMES = { hdfs: '/user/learner', local: '/home/learner' };
/** The rest of a lab's disk is read-only. */
const LOCAL_FOLDERS = [HOMES.local, '/data', '/tmp'];
const DEFAULT_DATABASES = { hive: 'default', jdbc: 'retail_db' };

/** Where Hive keeps `database.table` unless it is told otherwise. */
export const tableFolder = (table: string): string =>
  `/apps/hive/warehouse/${table.replace('.', '.db/').replace(/^default\.db\//, '')}`;

/** A relative path starts at the learner's home, as it does in the lab. */
export function readPath(document: ProblemDocument, at: KeyPath, disk: 'hdfs' | 'local', written: string): string {
  const path = written.replace(/^(hdfs|file):\/\/[^/]*/, '').replace(/^~\//, '');
  const parts = (path.startsWith('/') ? path : `${HOMES[disk]}/${path}`).split('/').filter(Boolean);
  if (parts.length === 0 || parts.some((part) => !/^[\p{L}\p{N}_.=+@-]+$/u.test(part) || /^\.\.?$/.test(part))) {
    document.report(at, `Write a path such as ${HOMES[disk]}/result, in letters, digits and _ . = + @ -.`);
  }
  const absolute = `/${parts.join('/')}`;
  if (disk === 'local' && !LOCAL_FOLDERS.some((folder) => absolute.startsWith(`${folder}/`))) {
    document.report(at, `A local path must be inside one of ${LOCAL_FOLDERS.join(', ')}.`);
  }
  return absolute;
}

function readTableName(document: ProblemDocument, at: KeyPath, kind: 'hive' | 'jdbc', written: string): string {
  if (!/^([a-z]\w{0,63}\.)?[a-z]\w{0,63}$/i.test(written)) document.report(at, 'Write it as database.table.');
  return (written.includes('.') ? written : `${DEFAULT_DATABASES[kind]}.${written}`).toLowerCase();
}

/** The one place that an entry names, or else the `fallback`. */
export function readPlace<K extends Kind>(
  document: ProblemDocument,
  at: KeyPath,
  entry: Partial<Record<K, string>>,
  kinds: readonly [K, ...K[]],
  fallback?: { kind: K; path: string },
): { kind: K; path: string } {
  const [given, second] = kinds.filter((kind) => entry[kind] !== undefined);
  if (second) document.report([...at, second], `There is a place already, under ${given}. Make two entries.`);
  if (!given) {
    if (!fallback) document.report(at, `Give a place: one of ${kinds.map((kind) => `${kind}:`).join(' ')}`);
    return fallback ?? { kind: kinds[0], path: `(${at.join(' ')})` };
  }
  const kind: Kind = given;
  const path =
    kind === 'hive' || kind === 'jdbc'
      ? readTableName(document, [...at, kind], kind, entry[given]!)
      : readPath(document, [...at, kind], kind, entry[given]!);
  return { kind: given, path };
}

/** Two inputs, or two outputs, cannot share a place, nor lie one inside the other. */
export function checkApart(
  document: ProblemDocument,
  key: string,
  entries: { place: { kind: Kind; path: string } }[],
): void {
  for (const [index, { place }] of entries.entries()) {
    const nests = (a: string, b: string): boolean => `${a}/`.startsWith(`${b}/`);
    const other = entries
      .slice(0, index)
      .find(({ place: { kind, path } }) => kind === place.kind && (nests(path, place.path) || nests(place.path, path)));
    if (other)
      document.report([key, index], `${place.path} overlaps ${other.place.path}. Give each a place of its own.`);
  }
}

interface WrittenLayout {
  compression?: Compression;
  delimiter?: string;
  header?: boolean;
  columns?: Column[];
}

export function checkLayout(
  document: ProblemDocument,
  at: KeyPath,
  written: WrittenLayout,
  format: Format,
  codecs: readonly Compression[],
): void {
  const { compression, delimiter = ',', header, columns = [] } = written;
  if (compression && !codecs.includes(compression)) {
    document.report([...at, 'compression'], `${format} cannot have ${compression}. It can have ${codecs.join(', ')}.`);
  }
  if (format !== 'text' && format !== 'sequence' && delimiter !== ',') {
    document.report([...at, 'delimiter'], `${format} has no delimiter. Remove this key.`);
  }
  if (format !== 'text' && header) document.report([...at, 'header'], `${format} has no header. Remove this key.`);
  const names = columns.map(({ name }) => name.toLowerCase());
  for (const [index, name] of names.entries()) {
    if (names.indexOf(name) < index) document.report([...at, 'columns', index], `${name} is listed twice.`);
  }
}
