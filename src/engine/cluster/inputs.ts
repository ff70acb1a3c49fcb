import { UsageError } from '../../settings.js';
import { MEGABYTE } from '../sandbox/limits.js';
import type { Disk, FileInput, JdbcInput } from '../types.js';
import type { Contents } from './contents.js';
import type { Listed } from './messages.js';
import type { Saver } from './saver.js';
import type { Added, ClusterStore, InputPlace, Item, OnConflict } from './types.js';

const MOST_CONFLICTS_NAMED = 10;

/** Apart from the digests of learners' files, so that nobody can write a file that is taken for an input. */
export const givenDigest = ({ digest }: FileInput | JdbcInput): string => `given-${digest}`;

const bytesOf = (input: FileInput | JdbcInput): Uint8Array => (input.kind === 'file' ? input.bytes : input.csv);

const withBytes = ({ inputs }: InputPlace): (FileInput | JdbcInput)[] =>
  inputs.filter((input) => input.kind !== 'hive');

function itemOf(input: FileInput | JdbcInput): Item {
  const content = { kind: 'file', size: bytesOf(input).length, digest: givenDigest(input), given: true } as const;
  return input.kind === 'file'
    ? { ...content, disk: input.disk, path: input.path, attributes: {} }
    : { ...content, disk: 'mysql', path: input.table, attributes: { columns: input.columns } };
}

/** Where the files of a place are, if it has any. */
function folderOf({ kind, path, inputs }: InputPlace): { disk: Disk; path: string } | undefined {
  if (kind === 'hdfs' || kind === 'local') return { disk: kind, path };
  const table = inputs.find((input) => input.kind === 'hive');
  return table && { disk: 'hdfs', path: table.location };
}

const nests = (a: string, b: string): boolean => `${a}/`.startsWith(`${b}/`) || `${b}/`.startsWith(`${a}/`);

/** Lays problems' inputs out in a cluster that may hold other inputs, and a learner's work, at the same places. */
export class Inputs {
  constructor(
    private readonly contents: Contents,
    private readonly saver: Saver,
    private readonly store: ClusterStore,
    private readonly mostBytes: number,
  ) {}

  async add(places: InputPlace[], onConflict: OnConflict): Promise<Added> {
    await this.saver.survey();
    const due = places.filter((place) => onConflict === 'replace' || !this.isIntact(place));
    const conflicts = due.flatMap((place) => this.workAt(place)).slice(0, MOST_CONFLICTS_NAMED);
    if (conflicts.length > 0 && onConflict === 'stop') return { conflicts, laidOut: [] };

    const laidOut = due.filter((place) => onConflict === 'replace' || this.workAt(place).length === 0);
    this.assertRoomFor(laidOut);
    for (const place of laidOut) await this.layOut(place);
    await this.saver.survey();
    const { tables, givenTables } = this.saver.facts;
    const names = laidOut.filter(({ kind }) => kind === 'hive').map(({ path }) => path);
    const isGiven = (name: string, description: string): boolean =>
      names.includes(name) || givenTables.includes(description);
    this.saver.note({
      givenTables: tables.flatMap((table) => (isGiven(table.name, JSON.stringify(table)) ? JSON.stringify(table) : [])),
    });
    await this.saver.save();
    return { conflicts, laidOut };
  }

  /** A file that stands where a directory on the way to the place has to be counts too. */
  private filesAt(place: InputPlace): Listed[] {
    const folder = folderOf(place);
    if (!folder) return [];
    return this.saver.listing.filter(
      ({ disk, path, kind }) => kind !== 'directory' && disk === folder.disk && nests(path, folder.path),
    );
  }

  private hasOwnTable({ kind, path }: InputPlace): boolean {
    const { tables, givenTables } = this.saver.facts;
    return (
      kind === 'hive' && tables.some((table) => table.name === path && !givenTables.includes(JSON.stringify(table)))
    );
  }

  private workAt(place: InputPlace): string[] {
    if (this.hasOwnTable(place)) return [`the table ${place.path}`];
    return this.filesAt(place)
      .filter((file) => !this.saver.contentOf(file)?.given)
      .map(({ path }) => path);
  }

  private isIntact(place: InputPlace): boolean {
    const there = new Map(this.filesAt(place).map((file) => [file.path, this.saver.contentOf(file)?.digest]));
    const isThere = place.inputs.every((input) => {
      if (input.kind === 'file') return there.get(input.path) === givenDigest(input);
      if (input.kind === 'jdbc') return this.saver.contentOf(itemOf(input))?.digest === givenDigest(input);
      const table = this.saver.facts.tables.find(({ name }) => name === input.table);
      return (
        JSON.stringify(table?.columns.map(({ name }) => name)) === JSON.stringify(input.columns.map(({ name }) => name))
      );
    });
    return (
      isThere && !this.hasOwnTable(place) && there.size === place.inputs.filter(({ kind }) => kind === 'file').length
    );
  }

  /** Inputs take no quota, but a cluster that outgrew the lab's disk could never be started again. */
  private assertRoomFor(places: InputPlace[]): void {
    const replaced = new Set(places.flatMap((place) => this.filesAt(place)));
    const staying = this.saver.listing.filter((file) => !replaced.has(file) && this.saver.contentOf(file)?.given);
    const sizes = [
      ...staying,
      ...places
        .flatMap(withBytes)
        .map(itemOf)
        .filter(({ disk }) => disk !== 'mysql'),
    ];
    if (sizes.reduce((total, { size }) => total + size, 0) <= this.mostBytes) return;
    throw new UsageError(
      `A cluster holds at most ${Math.round(this.mostBytes / MEGABYTE)} MB of inputs. Delete those of problems that you have finished, or reset it.`,
    );
  }

  private async layOut(place: InputPlace): Promise<void> {
    const inputs = withBytes(place);
    await this.store.keep(new Map(inputs.map((input) => [givenDigest(input), bytesOf(input)])));
    const folder = folderOf(place);
    if (place.kind === 'hive') await this.contents.dropTable(place.path);
    for (const { disk, path } of this.filesAt(place)) await this.contents.remove(disk, path);
    if (folder) await this.contents.remove(folder.disk, folder.path);
    for (const input of inputs) await this.saver.place(itemOf(input), bytesOf(input));
    for (const input of place.inputs) if (input.kind === 'hive') await this.contents.createTable(input);
  }
}
