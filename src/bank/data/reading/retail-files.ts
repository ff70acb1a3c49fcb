import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../../settings.js';

const TEXT_ENDING = /(\.(csv|tsv|txt|psv|dat))?(\.gz)?$/i;
const PART_NAME = /^(part-|\d{6}_\d)/i;

const isFolder = async (path: string): Promise<boolean> => (await stat(path)).isDirectory();

/** Markers, hidden files and what Windows leaves behind are not data. */
async function listed(folder: string): Promise<string[]> {
  const names = (await readdir(folder)).filter((name) => !/^[._]|\.crc$|:Zone\.Identifier$|~$/i.test(name));
  return names.sort(new Intl.Collator('en', { numeric: true }).compare);
}

async function entriesFor(folder: string, table: string): Promise<string[]> {
  const plain = (name: string): string => name.replace(TEXT_ENDING, '').replace(/[- ]/g, '_').toLowerCase();
  return (await listed(folder)).filter((name) => plain(name) === table).map((name) => join(folder, name));
}

/** The folder that holds the tables: the one given, or the `retail_db` inside it. */
export async function retailFolder(given: string): Promise<string> {
  if (!(await isFolder(given))) {
    throw new UsageError(`${given} is a file. Give the folder that holds the six tables; unpack an archive first.`);
  }
  if ((await entriesFor(given, 'orders')).length > 0) return given;
  const [inner] = await entriesFor(given, 'retail_db');
  return inner && (await isFolder(inner)) ? inner : given;
}

/** A table is a folder of part files, or one file such as `orders.csv`. */
export async function tableFiles(folder: string, table: string): Promise<string[]> {
  const [entry, other] = await entriesFor(folder, table);
  if (!entry) throw new UsageError(`${folder} has no ${table} table. Expected ${table}/part-* or ${table}.csv.`);
  if (other) throw new UsageError(`Both ${entry} and ${other} could be the ${table} table. Keep one.`);
  if (!(await isFolder(entry))) return [entry];

  const names = await listed(entry);
  const parts = names.filter((name) => PART_NAME.test(name));
  const chosen = parts.length > 0 ? parts : names.filter((name) => !/^readme|\.(md|sql|ini|db)$/i.test(name));
  if (chosen.length === 0) throw new UsageError(`${entry} holds no data file.`);
  return chosen.map((name) => join(entry, name));
}
