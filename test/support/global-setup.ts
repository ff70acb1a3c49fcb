import { chmodSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setup() {
  if (!process.env.SPARRING_TEST_DATA) {
    console.warn('SPARRING_TEST_DATA is not set, so the tests on the real retail_db and outside files are skipped.');
  }
  const scratch = mkdtempSync(join(tmpdir(), 'sparring-test-'));
  chmodSync(scratch, 0o755);
  process.env.SPARRING_TEST_SCRATCH = scratch;
  // No test may reach the database or the data of the person who runs it.
  process.env.SPARRING_HOME = join(scratch, 'home');
  process.env.SPARRING_UNSEEN_SECRET ??= 'the same in every test run';
  for (const name of ['DATABASE_URL', 'DATABASE_URL_FILE', 'REDIS_URL', 'REDIS_URL_FILE', 'SPARRING_TOKEN'])
    delete process.env[name];
  return () => rm(scratch, { recursive: true, force: true });
}
