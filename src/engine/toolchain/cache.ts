import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { cacheFolder } from '../../settings.js';
import { MissingPrerequisite, runProgram, sandboxUserCanReach } from './programs.js';

/** Shows that a slow step is under way, until it settles. */
export type Progress = <T>(title: string, work: Promise<T>) => Promise<T>;

export interface CacheEntry {
  name: string;
  /** Everything the content depends on. A change gives a new folder, so a running lab keeps its old one. */
  key: (string | Uint8Array)[];
  title?: string;
  build: (folder: string) => Promise<void>;
}

const LOCK = { realpath: false, stale: 30_000, retries: { forever: true, minTimeout: 200, maxTimeout: 1000 } };

export function folderOf({ name, key }: Pick<CacheEntry, 'name' | 'key'>): string {
  const hash = createHash('sha256');
  for (const part of key) hash.update(`${part.length}:`).update(part);
  return join(cacheFolder(), `${name}-${hash.digest('hex').slice(0, 16)}`);
}

async function buildOnce(entry: CacheEntry, folder: string): Promise<void> {
  const release = await lock(folder, LOCK);
  try {
    if (existsSync(folder)) return;
    const partial = `${folder}.partial`;
    await rm(partial, { recursive: true, force: true });
    await mkdir(partial);
    await entry.build(partial);
    await runProgram('chmod', ['-R', 'a+rX', partial]);
    await rename(partial, folder);
  } finally {
    await release();
  }
}

/** A folder gets its name only when it is whole, so set-up resumes after an interruption at the step it was in. */
export async function cached(entry: CacheEntry, progress: Progress): Promise<string> {
  const folder = folderOf(entry);
  if (existsSync(folder)) return folder;
  await mkdir(cacheFolder(), { recursive: true });
  if (!sandboxUserCanReach(cacheFolder())) {
    throw new MissingPrerequisite(
      `${cacheFolder()} can be read by root only, and labs never run as root. Set SPARRING_CACHE to a folder that anyone may enter.`,
    );
  }
  const building = buildOnce(entry, folder);
  await (entry.title ? progress(entry.title, building) : building);
  return folder;
}
