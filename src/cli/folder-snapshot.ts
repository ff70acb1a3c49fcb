import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { isMarker } from '../grader/formats/names.js';
import { isUnder, MOST_FILES, MOST_MIB, usualFolder } from '../grader/located.js';
import type { AnswerKey, Disk, Entry, Snapshot } from '../grader/types.js';
import { UsageError } from '../settings.js';

/** Listing stops here. It is far past the number of files that fails a check. */
const MOST_ENTRIES = 20 * MOST_FILES;
const MOST_NEIGHBOURS = 1000;
const HOMES: Record<Disk, string> = { hdfs: '/user/learner', local: '/home/learner' };
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG']);

function unlessAbsent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    const { code = '', path } = error as NodeJS.ErrnoException;
    if (ABSENT.has(code)) return undefined;
    throw code === 'EACCES' ? new UsageError(`${path} may not be read by this user.`) : error;
  }
}

const kindOf = (stats: Stats): Entry['kind'] => (stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other');

/** A folder that stands for the root of a disk. */
class DiskFolder {
  readonly entries = new Map<string, Entry>();
  private readonly root: string;

  constructor(
    private readonly disk: Disk,
    folder: string,
  ) {
    const root = unlessAbsent(() => realpathSync(folder));
    if (!root || !lstatSync(root).isDirectory()) throw new UsageError(`--${disk} ${folder} is not a directory.`);
    this.root = root;
  }

  /** Lists a place and all that is in it, and reads its data files as far as the grader would. */
  collect(place: string): void {
    const left = { files: MOST_FILES, bytes: MOST_MIB * 2 ** 20, entries: MOST_ENTRIES };
    const visit = (path: string, isData: boolean): void => {
      const entry = this.add(path, path === place);
      if (entry?.kind === 'file' && isData && left.files-- > 0 && (left.bytes -= entry.size) >= 0) {
        entry.bytes ??= unlessAbsent(() => readFileSync(join(this.root, path)));
      }
      for (const name of entry?.kind === 'directory' ? this.namesIn(path) : []) {
        if (left.entries-- > 0) visit(posix.join(path, name), isData && !isMarker(name));
      }
    };
    visit(place, true);
  }

  list(parent: string): void {
    if (!this.resolve(parent)) return;
    for (const name of this.namesIn(parent).slice(0, MOST_NEIGHBOURS)) this.add(posix.join(parent, name), false);
  }

  /** Finds a place whose path has one directory misspelt on the way. */
  listNamesakes(place: string): void {
    const names = place.split('/');
    for (let level = 1; level < names.length - 1; level++) {
      const parent = names.slice(0, level).join('/') || '/';
      const others = this.resolve(parent) ? this.namesIn(parent).slice(0, MOST_NEIGHBOURS) : [];
      const paths = others.map((other) => names.with(level, other).join('/'));
      for (const path of paths) if (this.resolve(posix.dirname(path))) this.add(path, false);
    }
  }

  private namesIn(path: string): string[] {
    return unlessAbsent(() => readdirSync(join(this.root, path))) ?? [];
  }

  /** The real path, unless a link on the way leads out of the folder or nowhere. */
  private resolve(path: string): string | undefined {
    const real = unlessAbsent(() => realpathSync.native(join(this.root, path)));
    return real && (real === this.root || isUnder(real, this.root)) ? real : undefined;
  }

  /** A link to a directory is followed only when it is the place itself, since one inside could lead in a circle. */
  private add(path: string, isPlace: boolean): Entry | undefined {
    if (isPlace && !this.resolve(posix.dirname(path))) return undefined;
    let stats = unlessAbsent(() => lstatSync(join(this.root, path)));
    if (!stats) return undefined;
    const target = stats.isSymbolicLink() ? this.resolve(path) : undefined;
    if (target && (isPlace || lstatSync(target).isFile())) stats = lstatSync(target);
    const permissions = (stats.mode & 0o1777).toString(8).padStart(3, '0');
    const entry = {
      ...this.entries.get(path),
      disk: this.disk,
      path,
      kind: kindOf(stats),
      size: stats.size,
      permissions,
    };
    this.entries.set(path, entry);
    return entry;
  }
}

/** What the grader needs of files that were written elsewhere. Nothing outside the folders is opened. */
export function snapshotOf(key: AnswerKey, folders: Partial<Record<Disk, string>>): Snapshot {
  const places = [...key.outputs.map(({ requirement }) => usualFolder(requirement)), ...key.paths];
  const entries = (['hdfs', 'local'] as const).flatMap((disk) => {
    const folder = folders[disk];
    if (folder === undefined) return [];
    const source = new DiskFolder(disk, folder);
    // A name that is nearly right lies beside a place, and a relative path on the wrong disk in the home folder.
    for (const parent of new Set([...places.map(({ path }) => posix.dirname(path)), HOMES[disk]])) source.list(parent);
    for (const { path } of places.filter((place) => place.disk === disk)) {
      source.collect(path);
      if (!source.entries.has(path)) source.listNamesakes(path);
    }
    return [...source.entries.values()];
  });
  return { entries, tables: [], withoutMetastore: true };
}
