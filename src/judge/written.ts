import { posix } from 'node:path';
import type { Entry } from '../engine/types.js';
import { isMarker } from '../grader/formats/names.js';
import { inspect } from '../grader/index.js';
import { UsageError } from '../settings.js';
import type { WrittenPath } from './types.js';

const SHOWN = { paths: 50, files: 200, rows: 20, characters: 1000 };

/** How Spark, Hive and MapReduce name what they put in an output directory. */
const PART_NAME = /^(part-|\d{6}_\d|_SUCCESS$)/;

const isChecksum = ({ path }: Entry): boolean => /\/\.[^/]*\.crc$/.test(path);

/** Part files stand for their directory, above any `column=value` levels. Any other file stands for itself. */
function outputPathOf({ path }: Entry): string {
  if (!PART_NAME.test(posix.basename(path))) return path;
  return posix.dirname(path).replace(/(\/[^/]+=[^/]*)+$/, '') || '/';
}

function shorten(cell: unknown): unknown {
  const text = typeof cell === 'object' && cell !== null ? JSON.stringify(cell) : cell;
  return typeof text === 'string' && text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : cell;
}

async function describe({ disk, path, entries }: Group): Promise<WrittenPath> {
  const named = entries.map((entry) => ({ ...entry, name: posix.relative(path, entry.path) || posix.basename(path) }));
  const listing = {
    disk,
    path,
    size: entries.reduce((total, { size }) => total + size, 0),
    files: named.slice(0, SHOWN.files).map(({ name, size }) => ({ name, size })),
  };
  const copied = named.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []));
  if (copied.length < named.length) return { ...listing, content: null, unreadable: 'It is too large to show.' };
  try {
    const data = copied.filter(({ name }) => name === posix.basename(path) || !name.split('/').some(isMarker));
    const content = await inspect(data, SHOWN.rows);
    return { ...listing, content: { ...content, rows: content.rows.map((row) => row.map(shorten)) } };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { ...listing, content: null, unreadable: error.message };
  }
}

type Group = Pick<Entry, 'disk' | 'path'> & { entries: Entry[] };

/** The files of a run, grouped as a learner thinks of them, each with its format, codec and first rows. */
export async function describeWritten(entries: Entry[]): Promise<WrittenPath[]> {
  const groups = new Map<string, Group>();
  const files = entries.filter((entry) => entry.kind === 'file' && !isChecksum(entry));
  for (const entry of files.sort((a, b) => a.disk.localeCompare(b.disk) || (a.path < b.path ? -1 : 1))) {
    const path = outputPathOf(entry);
    const key = `${entry.disk}:${path}`;
    const group = groups.get(key) ?? { disk: entry.disk, path, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  const described: WrittenPath[] = [];
  for (const group of [...groups.values()].slice(0, SHOWN.paths)) described.push(await describe(group));
  return described;
}

/** The same for one file or directory. */
export function describePath({ disk, path }: Pick<Entry, 'disk' | 'path'>, files: Entry[]): Promise<WrittenPath> {
  const entries = files.filter((entry) => entry.path === path || !isChecksum(entry));
  return describe({ disk, path, entries: entries.sort((a, b) => (a.path < b.path ? -1 : 1)) });
}
