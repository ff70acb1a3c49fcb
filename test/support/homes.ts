// What every home would otherwise build for itself is built once in a test run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { scratchFolder } from './cli.js';

const PATIENT = { realpath: false, stale: 60_000, retries: { forever: true, minTimeout: 100, maxTimeout: 500 } };

const ofThisRun = (name: string) => join(process.env.SPARRING_TEST_SCRATCH!, name);

/** A new home. Its cache of inputs and expected rows is named by content, so all homes can have the same. */
export function homeWithBuiltData() {
  const home = scratchFolder();
  for (const folder of [ofThisRun('built-data'), join(home, 'data')]) mkdirSync(folder, { recursive: true });
  symlinkSync(ofThisRun('built-data'), join(home, 'data/cache'));
  return home;
}

/** Gives a home a copy of the database that `startAndStop` leaves, which only the first caller has to make. */
export async function copyDatabaseTo(home: string, startAndStop: (home: string) => Promise<unknown>) {
  const original = ofThisRun('database');
  const release = await lock(original, PATIENT);
  try {
    if (!existsSync(original)) {
      const first = scratchFolder();
      await startAndStop(first);
      renameSync(join(first, 'database'), original);
    }
  } finally {
    await release();
  }
  // Unlike Node's copy, this keeps the owner, on which PostgreSQL insists.
  execFileSync('cp', ['-a', original, home]);
}
