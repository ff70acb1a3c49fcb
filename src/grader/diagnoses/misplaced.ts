import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { entriesAt, type Folder, usualFolder } from '../located.js';
import type { Disk, OutputRequirement, Snapshot } from '../types.js';
import { worded, type Wording } from '../wording.js';
import { DISK_LABELS, shortened } from '../words.js';

const LOCAL_WRITERS: Wording = {
  neutral: 'open(), pandas and file:// paths',
  scala: 'java.io and file:// paths',
  sql: 'LOCAL DIRECTORY and file:// paths',
  shell: 'Redirection, cp and file:// paths',
};

const CREATE_TABLE: Wording = { neutral: 'saveAsTable or CREATE TABLE', sql: 'CREATE TABLE' };

function nearest(wanted: string, candidates: string[], lastPart: string): string | undefined {
  const most = Math.max(2, Math.floor(lastPart.length / 4));
  const scored = candidates
    .filter((candidate) => Math.abs(candidate.length - wanted.length) <= most)
    .map((candidate) => ({ candidate, edits: distance(candidate.toLowerCase(), wanted.toLowerCase()) }));
  return scored.filter(({ edits }) => edits <= most).sort((a, b) => a.edits - b.edits)[0]?.candidate;
}

/** Every file and directory on a disk that is not on the way to one of the task's own places. */
function unclaimedPaths({ entries }: Snapshot, disk: Disk, claimed: Folder[]): string[] {
  const own = entries.filter((entry) => entry.disk === disk).map(({ path }) => path);
  const taken = claimed.filter((folder) => folder.disk === disk).map(({ path }) => `${path}/`);
  const paths = new Set([...own.map((path) => posix.dirname(path)), ...own]);
  return [...paths].filter((path) => !taken.some((other) => other.startsWith(`${path}/`) || path.startsWith(other)));
}

/** Where something that is not at `folder` seems to have gone. */
export function misplacedHint({ disk, path }: Folder, snapshot: Snapshot, claimed: Folder[]): Wording | undefined {
  const otherDisk = disk === 'hdfs' ? 'local' : 'hdfs';
  const name = posix.basename(path);
  const hasSameName = (other: string): boolean => other.endsWith(`/${name}`);
  const here = unclaimedPaths(snapshot, disk, claimed);
  const near = nearest(path, here, name) ?? here.find((other) => hasSameName(other) || other.startsWith(path));
  const elsewhere = unclaimedPaths(snapshot, otherDisk, claimed).find(hasSameName);
  if (near && elsewhere !== path) {
    return `There is ${shortened(near)}, which is nearly the right name. Paths must match exactly.`;
  }
  if (!elsewhere) return undefined;
  const remedy =
    disk === 'hdfs'
      ? worded`${LOCAL_WRITERS} write to the local disk; Spark writes a bare path to HDFS.`
      : 'Spark writes a bare path to HDFS. Use a file:// path, or copy it with hdfs dfs -get.';
  return worded`${shortened(elsewhere)} is ${DISK_LABELS[otherDisk]}, not ${DISK_LABELS[disk]}. ${remedy}`;
}

export function missingTableHint(requirement: OutputRequirement, snapshot: Snapshot): Wording {
  const wanted = requirement.place.path.toLowerCase();
  const bare = wanted.slice(wanted.indexOf('.') + 1);
  const names = snapshot.tables.map(({ name }) => name);
  const otherDatabase = names.find((name) => name.endsWith(`.${bare}`));
  if (otherDatabase) return `There is a table ${otherDatabase}. Put the database before the name, or USE it first.`;
  const near = nearest(wanted, names, bare);
  if (near) return `There is a table ${near}, which is nearly the right name.`;
  return entriesAt(snapshot, usualFolder(requirement)).length > 0
    ? worded`The files are there, but writing files does not make a table. Use ${CREATE_TABLE}.`
    : worded`A temporary view is not in the metastore. Use ${CREATE_TABLE}.`;
}
