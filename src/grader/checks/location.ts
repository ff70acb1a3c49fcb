import { posix } from 'node:path';
import { misplacedHint, missingTableHint } from '../diagnoses/misplaced.js';
import { parsePartition } from '../formats/names.js';
import {
  dataEntries,
  entriesAt,
  findTable,
  type Folder,
  isUnder,
  type Located,
  partOf,
  usualFolder,
  withoutEndSlash,
} from '../located.js';
import { failed, type Ruling, passed, skipped } from '../ruling.js';
import type { Entry, HiveTable, OutputRequirement, Snapshot } from '../types.js';
import type { Wording } from '../wording.js';
import { DISK_LABELS, shortened } from '../words.js';

/** `located` is left out when there is nothing that the other checks could look at. */
export interface Location {
  ruling: Ruling;
  located?: Located;
}

type Found = { name: string; entry: Entry }[];

/** Whatever keeps Spark from reading the folder as one data set. */
function layoutFault(found: Found, path: string): Ruling | undefined {
  const special = found.find(({ entry }) => entry.kind === 'other');
  if (special)
    return failed(`${shortened(special.entry.path)} is a link, a pipe or a device; the task asks for files.`);
  const isPlain = (directory: string): boolean => !parsePartition(directory);
  const nested = found.find(({ name }) => name.split('/').slice(0, -1).some(isPlain));
  if (!nested) return undefined;
  return failed(
    `${path} has data in the subdirectory ${shortened(posix.dirname(nested.name))}; the task asks for the files in ${path} itself.`,
    'Copying or moving a directory to one that already exists puts it inside. Copy its files, or let the copy create the target.',
  );
}

const partsOf = (found: Found): Located['parts'] => found.map(({ name, entry }) => partOf(name, entry));

function locateFolder(folder: Folder, snapshot: Snapshot, claimed: Folder[]): Location {
  const { disk, path } = folder;
  const entries = entriesAt(snapshot, folder);
  const hint = (): Wording | undefined => misplacedHint(folder, snapshot, claimed);
  if (entries.length === 0) return { ruling: failed(`${path} does not exist ${DISK_LABELS[disk]}.`, hint()) };

  const found = dataEntries(snapshot, folder);
  const has = (name: string): boolean => entries.some((entry) => entry.path.split('/').includes(name));
  // A partitioned write of no rows leaves the marker and nothing else.
  if (found.length === 0 && !has('_SUCCESS')) {
    const unfinished = has('_temporary') ? 'The write began but did not finish. See the error of the run.' : hint();
    return { ruling: failed(`${path} exists but holds no data files.`, unfinished) };
  }
  const fault = layoutFault(found, path);
  return fault ? { ruling: fault } : { ruling: passed(), located: { parts: partsOf(found) } };
}

function tableFault({ tableType, tableLocation }: OutputRequirement, table: HiveTable): Ruling | undefined {
  if (tableType && table.type !== tableType) {
    return failed(
      `The table ${table.name} is ${table.type}; the task asks for ${tableType === 'managed' ? 'a' : 'an'} ${tableType} table.`,
      'In Spark a table is external when it is created with EXTERNAL, a LOCATION or a path option, and managed otherwise.',
    );
  }
  if (tableLocation && withoutEndSlash(table.location) !== withoutEndSlash(tableLocation)) {
    return failed(`The table ${table.name} keeps its files in ${table.location}; the task asks for ${tableLocation}.`);
  }
  return undefined;
}

/** `ADD PARTITION … LOCATION` can put a partition outside the table's own directory. */
function outlyingPartitions(table: HiveTable, snapshot: Snapshot): Found {
  return table.partitions
    .filter((path) => !isUnder(path, table.location))
    .flatMap((path) => {
      const directory = path.split('/').slice(-table.partitionBy.length).join('/');
      const found = dataEntries(snapshot, { disk: 'hdfs', path });
      return found.map(({ name, entry }) => ({ name: `${directory}/${name}`, entry }));
    });
}

function locateTable(requirement: OutputRequirement, snapshot: Snapshot): Location {
  const name = requirement.place.path;
  const table = findTable(snapshot, name);
  if (!table) return { ruling: failed(`The metastore has no table ${name}.`, missingTableHint(requirement, snapshot)) };
  if (table.type === 'view') {
    return { ruling: failed(`${name} is a view, which stores no rows; the task asks for a table.`) };
  }

  const found = [
    ...dataEntries(snapshot, { disk: 'hdfs', path: withoutEndSlash(table.location) }),
    ...outlyingPartitions(table, snapshot),
  ];
  const fault = layoutFault(found, table.location);
  if (fault) return { ruling: fault };
  const registered = new Set(table.partitions.map(withoutEndSlash));
  const parts = found.map(({ name: relative, entry }) => ({
    ...partOf(relative, entry),
    unregistered: table.partitionBy.length > 0 && !registered.has(posix.dirname(entry.path)),
  }));
  return { ruling: tableFault(requirement, table) ?? passed(), located: { parts, table } };
}

/** `claimed` are the places of all the outputs, none of which is another one misspelt. */
export function checkLocation(requirement: OutputRequirement, snapshot: Snapshot, claimed: Folder[]): Location {
  if (requirement.place.kind === 'hive' && !snapshot.withoutMetastore) return locateTable(requirement, snapshot);
  const location = locateFolder(usualFolder(requirement), snapshot, claimed);
  const kind = requirement.tableType ?? (requirement.buckets && 'bucketed');
  if (!kind || !location.located) return location;
  const ruling = skipped(`The files are there, but only a metastore knows whether the table is ${kind}.`);
  return { ...location, ruling };
}
