import { posix } from 'node:path';
import { isMarker, parsePartition } from './formats/names.js';
import type { Disk, Entry, HiveTable, OutputRequirement, Snapshot } from './types.js';
import { compareText } from './values/rule.js';

/** How much of one output is read. */
export const MOST_FILES = 10_000;
export const MOST_MIB = 500;

const WAREHOUSE = '/apps/hive/warehouse';

export interface Part {
  /** Relative to the output, with its `column=value` directories. */
  name: string;
  directory: string;
  partitions: { column: string; value: string | null }[];
  size: number;
  /** Left out when the file was too large to be copied. */
  bytes?: Uint8Array;
  /** It lies in a partition directory that the metastore does not know, so no query sees it. */
  unregistered?: boolean;
}

/** The data files of an output, and the table that they belong to. */
export interface Located {
  parts: Part[];
  table?: HiveTable;
}

export interface Folder {
  disk: Disk;
  path: string;
}

export const isUnder = (path: string, folder: string): boolean => path.startsWith(posix.join(folder, '/'));

/** A directory need not have an entry of its own to exist. */
export function entriesAt({ entries }: Snapshot, { disk, path }: Folder): Entry[] {
  const prefix = posix.join(path, '/');
  return entries.filter((entry) => entry.disk === disk && (entry.path === path || entry.path.startsWith(prefix)));
}

export const findTable = ({ tables }: Snapshot, name: string): HiveTable | undefined =>
  tables.find((table) => table.name === (name.includes('.') ? name : `default.${name}`).toLowerCase());

export const withoutEndSlash = (path: string): string => path.replace(/(?<=.)\/$/, '');

/** Where the files of an output are, when no metastore says otherwise. */
export function usualFolder({ place, tableLocation }: OutputRequirement): Folder {
  if (place.kind !== 'hive') return { disk: place.kind, path: withoutEndSlash(place.path) };
  const inWarehouse = place.path
    .toLowerCase()
    .replace(/^default\./, '')
    .replace('.', '.db/');
  return { disk: 'hdfs', path: withoutEndSlash(tableLocation ?? `${WAREHOUSE}/${inWarehouse}`) };
}

/** What lies in a folder apart from directories and markers, each under its path from there. */
export function dataEntries(snapshot: Snapshot, folder: Folder): { name: string; entry: Entry }[] {
  return entriesAt(snapshot, folder).flatMap((entry) => {
    if (entry.kind === 'directory') return [];
    if (entry.path === folder.path) return [{ name: posix.basename(entry.path), entry }];
    const name = entry.path.slice(folder.path.length).replace(/^\//, '');
    return name.split('/').some(isMarker) ? [] : [{ name, entry }];
  });
}

export function partOf(name: string, { bytes, size }: Entry): Part {
  const directories = name.split('/').slice(0, -1);
  return {
    name,
    directory: directories.join('/'),
    partitions: directories.flatMap((directory) => parsePartition(directory) ?? []),
    size,
    bytes: bytes ?? (size === 0 ? new Uint8Array() : undefined),
  };
}

/** Plain name order, except that `part-100000` follows `part-99999`. */
export function inNameOrder(parts: Part[]): Part[] {
  const padded = (name: string): string =>
    name.replace(/(?<=(?:^|\/)part-(?:[mr]-)?)\d+(?=[^/]*$)/, (digits) => digits.padStart(12, '0'));
  return parts
    .map((part) => ({ part, key: padded(part.name) }))
    .sort((a, b) => compareText(a.part.directory, b.part.directory) || compareText(a.key, b.key))
    .map(({ part }) => part);
}
