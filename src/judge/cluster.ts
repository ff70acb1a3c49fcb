import { posix } from 'node:path';
import type { DataSets } from '../bank/index.js';
import type { PlacedInput, Problem, ProblemEdition } from '../bank/types.js';
import { givenDigest } from '../engine/cluster/inputs.js';
import type { InputPlace, Item, ReadBytes, SavedCluster } from '../engine/cluster/types.js';
import { COPY_LIMITS } from '../engine/lab/messages.js';
import type { Disk, Entry, HiveTable, Notice, Written } from '../engine/types.js';
import { grade } from '../grader/index.js';
import { nameCauses } from './causes.js';
import { hasFailed, placesOf, rounded, type Trial } from './trial.js';
import type { Report, WrittenPath } from './types.js';
import { describePath } from './written.js';

const TRASH = '/user/learner/.Trash';
const PREVIEW_BYTES = 64 << 20;

interface Folder {
  disk: Item['disk'];
  path: string;
}

const isWithin = (item: Folder, { disk, path }: Folder): boolean =>
  item.disk === disk && `${item.path}/`.startsWith(posix.join(path, '/'));

/** `ADD PARTITION … LOCATION` can put a partition outside the table's own directory. */
const foldersOf = ({ location, partitions }: HiveTable): Folder[] =>
  [location, ...partitions.filter((path) => !path.startsWith(`${location}/`))].map((path) => ({ disk: 'hdfs', path }));

/** A problem's inputs, each with the files and the table that belong to it. */
export function inputPlaces(problem: Problem, placed: PlacedInput[]): InputPlace[] {
  const filesIn = (folder: Folder): PlacedInput[] =>
    placed.filter((input) => input.kind === 'file' && isWithin(input, folder));
  return problem.inputs.map(({ place: { kind, path } }) => {
    if (kind === 'hdfs' || kind === 'local') return { kind, path, inputs: filesIn({ disk: kind, path }) };
    const table = placed.filter((input) => input.kind === kind && input.table === path);
    const files = table.flatMap((input) =>
      input.kind === 'hive' ? filesIn({ disk: 'hdfs', path: input.location }) : [],
    );
    return { kind, path, inputs: [...files, ...table] };
  });
}

/** As a lab would copy them out. A file that is past the room is listed without its bytes. */
async function entriesOf(items: Item[], read: ReadBytes, room: number): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const { disk, path, kind, size, digest, attributes } of items) {
    const { permissions, replication, blockSize } = attributes;
    const bytes = digest && size <= room ? await read(digest) : undefined;
    room -= bytes?.length ?? 0;
    entries.push({ disk: disk as Disk, path, kind, size, bytes, permissions, replication, blockSize });
  }
  return entries;
}

/** What is at the problem's places, and the names of the learner's other files, in which a misspelt path is sought. */
async function writtenIn({ items, facts }: SavedCluster, problem: Problem, read: ReadBytes): Promise<Written> {
  const folders = placesOf(problem).flatMap(({ kind, path }): Folder[] => {
    if (kind !== 'hive') return [{ disk: kind, path }];
    const table = facts.tables.find(({ name }) => name === path.toLowerCase());
    return table?.location ? foldersOf(table) : [];
  });
  const isAsked = (item: Item): boolean => folders.some((folder) => isWithin(item, folder));
  const onDisks = items.filter(({ disk }) => disk === 'hdfs' || disk === 'local');
  const others = onDisks.filter(
    (item) => item.kind === 'file' && !item.given && !isAsked(item) && !isWithin(item, { disk: 'hdfs', path: TRASH }),
  );
  const entries = [
    ...(await entriesOf(onDisks.filter(isAsked), read, COPY_LIMITS.bytes)),
    ...(await entriesOf(others, read, -1)),
  ];
  return { entries, tables: facts.tables, configurations: facts.configurations, actions: facts.actions };
}

/** Grades a saved cluster as if a run had just left it so. */
export async function tryCluster(
  problem: Problem,
  edition: ProblemEdition,
  saved: SavedCluster,
  read: ReadBytes,
): Promise<Trial> {
  const asked = performance.now();
  const written = await writtenIn(saved, problem, read);
  const started = performance.now();
  // What was typed is no clue: it holds every attempt, and not only the one that made the files.
  const clues = { code: () => ({ languages: [], text: '' }) };
  const checks = await grade(edition.key, written, clues);
  return {
    run: { status: 'ok', stdout: '', stderr: '', error: null, notices: [] },
    timings: { lab: 0, reset: 0, run: 0, copyOut: started - asked },
    gradingMs: performance.now() - started,
    ...{ written, edition, clues, checks },
  };
}

/** Right code gives wrong rows on other inputs, so a failure says when the cluster does not hold the problem's. */
function noticeOfOtherInputs({ items }: SavedCluster, { inputs }: ProblemEdition): Notice[] {
  const digests = new Map(items.map(({ disk, path, digest }) => [`${disk}:${path}`, digest]));
  const other = inputs.find(
    (input) => input.kind === 'file' && digests.get(`${input.disk}:${input.path}`) !== givenDigest(input),
  );
  if (other?.kind !== 'file') return [];
  const message = `${other.path} is missing from your cluster, or is not this problem's input as it is given. Unless the task has you change it, lay the problem's inputs out afresh and write the output again.`;
  return [{ file: null, line: null, message }];
}

/** Causes are sought only with the `source` that the trial's edition was made from. */
export async function reportOn(
  trial: Trial,
  saved: SavedCluster,
  source?: { data: DataSets; problem: Problem },
): Promise<Report> {
  const { run, edition } = trial;
  const timings = rounded({ ...trial.timings, grading: trial.gradingMs });
  if (!trial.checks.some(hasFailed)) return { verdict: 'passed', run, checks: trial.checks, timings };
  const checks = source
    ? await nameCauses(await source.data.editions(source.problem), trial, await source.data.previews(source.problem))
    : trial.checks;
  return { verdict: 'failed', run: { ...run, notices: noticeOfOtherInputs(saved, edition) }, checks, timings };
}

/** A file, or a directory of part files, as a run shows it. */
export async function previewOf(
  place: { disk: Disk; path: string },
  items: Item[],
  read: ReadBytes,
): Promise<WrittenPath> {
  const files = items.filter(({ kind }) => kind === 'file');
  const fits = files.reduce((total, { size }) => total + size, 0) <= PREVIEW_BYTES;
  return describePath(place, await entriesOf(files, read, fits ? PREVIEW_BYTES : -1));
}
