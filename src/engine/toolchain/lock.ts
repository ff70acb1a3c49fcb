import { readFile, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import type { Progress } from './progress.js';

type Release = () => Promise<void>;

const RETRY_MS = 300;

/** A holder renews its lock, so one that is this old was left by a process that died. */
const STALE_MS = 30_000;

const holderFile = (path: string): string => `${path}.holder`;

/** Resolves with nothing while another holds the lock. No other failure would pass with waiting. */
async function tryLock(path: string): Promise<Release | undefined> {
  const unlock = await lock(path, { realpath: false, stale: STALE_MS }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ELOCKED') throw error;
  });
  if (!unlock) return undefined;
  // The name is a courtesy to those who wait, so failing to leave it stops nothing.
  await writeFile(holderFile(path), `process ${process.pid} on ${hostname()}`).catch(() => undefined);
  return () => rm(holderFile(path), { force: true }).finally(unlock);
}

async function waitForLock(path: string): Promise<Release> {
  for (;;) {
    await sleep(RETRY_MS);
    const release = await tryLock(path);
    if (release) return release;
  }
}

/** Keeps other processes from building `path`, and says whom it waits for. */
export async function takeLock(path: string, progress: Progress): Promise<Release> {
  const release = await tryLock(path);
  if (release) return release;
  const holder = await readFile(holderFile(path), 'utf8').catch(() => '');
  return progress(`Waiting for ${holder || 'another process'}, which is building ${path}`, waitForLock(path));
}
