// Set-up runs before any package is installed, so these scripts use only what Node brings.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const inRoot = (path) => join(import.meta.dirname, '..', path);

function* filesUnder(path) {
  if (!existsSync(inRoot(path))) return;
  if (!statSync(inRoot(path)).isDirectory()) return yield path;
  for (const name of readdirSync(inRoot(path)).sort()) {
    if (name !== 'dist' && name !== 'node_modules') yield* filesUnder(join(path, name));
  }
}

export function fingerprint(...paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => [...filesUnder(path)])) {
    hash.update(file).update(readFileSync(inRoot(file)));
  }
  return hash.digest('hex');
}

/** The stamp is written last, so a step that was interrupted runs again. */
export function step(title, stamp, wanted, work) {
  if (existsSync(inRoot(stamp)) && readFileSync(inRoot(stamp), 'utf8') === wanted) return;
  console.error(`${title}…`);
  work();
  writeFileSync(inRoot(stamp), wanted);
}

/** Sends the command's output to stderr, since stdout may be promised to `--json` or `npm pack`. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { cwd: inRoot('.'), stdio: ['inherit', 2, 2] });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export const runNode = (...args) => run(process.execPath, ...args);
