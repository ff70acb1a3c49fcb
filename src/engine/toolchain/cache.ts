import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { cacheFolder, textSetting } from '../../settings.js';
import { takeLock } from './lock.js';
import { MissingPrerequisite, runProgram, sandboxUserCanReach } from './programs.js';
import type { Progress } from './progress.js';

export interface CacheEntry {
  name: string;
  /** Everything the content depends on. A change gives a new folder, so a running lab keeps its old one. */
  key: (string | Uint8Array)[];
  title?: string;
  /** Comes before the progress line, so it may ask the user something. */
  prepare?: () => Promise<unknown>;
  build: (folder: string) => Promise<void>;
}

/** A file's part in a key. Whole seconds, because an image's layers and most archives drop the rest. */
export function stampOf(file: string): string {
  const { size, mtimeMs } = statSync(file);
  return `${size} bytes at ${Math.floor(mtimeMs / 1000)}`;
}

/** In the read-only cache that an image brings, if the entry is there, and else in the cache proper. */
export function folderOf({ name, key }: Pick<CacheEntry, 'name' | 'key'>): string {
  const hash = createHash('sha256');
  for (const part of key) hash.update(`${part.length}:`).update(part);
  const entry = `${name}-${hash.digest('hex').slice(0, 16)}`;
  const prebuilt = textSetting('SPARRING_PREBUILT');
  return prebuilt && existsSync(resolve(prebuilt, entry)) ? resolve(prebuilt, entry) : join(cacheFolder(), entry);
}

export function cannotWriteCache({ code, message }: NodeJS.ErrnoException): never {
  throw new MissingPrerequisite(
    `The cache, ${cacheFolder()}, cannot be written (${code ?? message}). Set SPARRING_CACHE to a folder of your own.`,
  );
}

async function build(entry: CacheEntry, folder: string): Promise<void> {
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  await mkdir(partial);
  await entry.build(partial);
  await runProgram('chmod', ['-R', 'a+rX', partial]);
  await rename(partial, folder);
}

/** A folder gets its name only when it is whole, so set-up resumes after an interruption at the step it was in. */
export async function cached(entry: CacheEntry, progress: Progress): Promise<string> {
  const folder = folderOf(entry);
  if (existsSync(folder)) return folder;
  await mkdir(cacheFolder(), { recursive: true }).catch(cannotWriteCache);
  if (!sandboxUserCanReach(cacheFolder())) {
    throw new MissingPrerequisite(
      `${cacheFolder()} can be read by root only, and labs never run as root. Set SPARRING_CACHE to a folder that anyone may enter.`,
    );
  }
  const release = await takeLock(folder, progress).catch(cannotWriteCache);
  try {
    if (existsSync(folder)) return folder;
    await entry.prepare?.();
    const building = build(entry, folder);
    await (entry.title ? progress(entry.title, building) : building);
    return folder;
  } finally {
    await release();
  }
}
