import { UsageError } from '../../settings.js';
import { decodeText } from '../../text.js';
import { misplacedHint } from '../diagnoses/misplaced.js';
import { dataEntries, entriesAt, type Folder } from '../located.js';
import { failed, type Finding, type Ruling, passed, skipped } from '../ruling.js';
import type { CheckName, Entry, PathRequirement, Snapshot } from '../types.js';
import type { Wording } from '../wording.js';
import { DISK_LABELS, listed, quoted } from '../words.js';

const MOST_TEXT_MIB = 16;

function checkContains({ path, contains = [] }: PathRequirement, entry: Entry | undefined): Ruling {
  if (entry?.kind !== 'file') return failed(`${path} is not a plain file; the task asks for a text file.`);
  if (entry.size > MOST_TEXT_MIB * 2 ** 20 || (!entry.bytes && entry.size > 0)) {
    return failed(`${path} is too large to be searched; the limit is ${MOST_TEXT_MIB} MiB.`);
  }
  try {
    const text = decodeText(entry.bytes ?? new Uint8Array(), path).replaceAll('\r\n', '\n');
    const lacking = contains.filter((wanted) => !text.includes(wanted));
    return lacking.length > 0 ? failed(`${path} does not contain ${listed(lacking.map(quoted))}.`) : passed();
  } catch (error) {
    if (error instanceof UsageError) return failed(error.message);
    throw error;
  }
}

interface StorageDemand {
  key: 'replication' | 'blockSize';
  label: string;
  asked?: number;
  hint: string;
}

function storageDemands({ path, replication, blockSize }: PathRequirement): StorageDemand[] {
  const setrep = `Set it with hdfs dfs -setrep ${replication} ${path}.`;
  const upload = `It is fixed when the file is written: hdfs dfs -D dfs.blocksize=${blockSize} -put …`;
  const demands: StorageDemand[] = [
    { key: 'replication', label: 'a replication factor', asked: replication, hint: setrep },
    { key: 'blockSize', label: 'a block size', asked: blockSize, hint: upload },
  ];
  return demands.filter(({ asked }) => asked !== undefined);
}

function checkPermissions(requirement: PathRequirement, entry: Entry | undefined, snapshot: Snapshot): Ruling {
  const { disk, path, permissions } = requirement;
  if (permissions && entry?.permissions && parseInt(entry.permissions, 8) !== parseInt(permissions, 8)) {
    return failed(
      `${path} has the permissions ${entry.permissions}; the task asks for ${permissions}.`,
      `Set them with ${disk === 'hdfs' ? 'hdfs dfs -chmod' : 'chmod'} ${permissions} ${path}.`,
    );
  }
  const demands = storageDemands(requirement);
  // A directory has no replication or blocks of its own, so it is its data files that must have them.
  const files = dataEntries(snapshot, requirement).map((found) => found.entry);
  for (const { key, label, asked, hint } of demands) {
    const wrong = files.find((file) => file[key] !== undefined && file[key] !== asked);
    if (wrong) return failed(`${wrong.path} has ${label} of ${wrong[key]}; the task asks for ${asked}.`, hint);
    if (files.length === 0) return failed(`${path} holds no files; the task asks for files with ${label} of ${asked}.`);
  }
  const unknown =
    (permissions && !entry?.permissions) || demands.some(({ key }) => files.some((file) => file[key] === undefined));
  return unknown ? skipped('Only HDFS itself knows this about a file.') : passed();
}

function checkExistence(requirement: PathRequirement, found: boolean, hint: () => Wording | undefined): Ruling {
  const { disk, path, exists } = requirement;
  if (found === exists) return passed();
  return exists
    ? failed(`${path} does not exist ${DISK_LABELS[disk]}.`, hint())
    : failed(`${path} still exists ${DISK_LABELS[disk]}; the task asks for it to be gone.`);
}

export function checkPath(requirement: PathRequirement, snapshot: Snapshot, claimed: Folder[]): Finding[] {
  const { path, contains, permissions } = requirement;
  const entries = entriesAt(snapshot, requirement);
  const entry = entries.find((candidate) => candidate.path === path);
  const found = entries.length > 0;
  const rulings: [CheckName, Ruling][] = [
    ['location', checkExistence(requirement, found, () => misplacedHint(requirement, snapshot, claimed))],
  ];
  const absent = skipped('There is nothing to judge.');
  if (requirement.exists && contains?.length)
    rulings.push(['records', found ? checkContains(requirement, entry) : absent]);
  if (requirement.exists && (permissions !== undefined || storageDemands(requirement).length > 0)) {
    rulings.push(['permissions', found ? checkPermissions(requirement, entry, snapshot) : absent]);
  }
  return rulings.map(([check, ruling]) => ({ output: path, check, ...ruling }));
}
