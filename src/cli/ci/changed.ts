import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { UsageError } from '../../settings.js';
import type { Solution } from './types.js';

/** What git hooks and CI systems give as the earlier commit of a new branch. */
const NO_COMMIT = /^0*$/;

const COMMIT_ID = /^[\da-f]{7,64}$/i;

/**
 * The solutions that differ from where the branch left `ref`, committed or not. When the history does not reach there,
 * as after a force-push, any of them may have changed.
 */
export function changedSince(
  ref: string,
  folder: string,
  solutions: Solution[],
  tell: (note: string) => void = console.error,
): Solution[] {
  if (NO_COMMIT.test(ref)) return solutions;
  const run = (...args: string[]) => spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 26 });
  const git = (...args: string[]): string => {
    const { status, stdout, stderr, error } = run(...args);
    if (status === 0) return stdout;
    throw new UsageError(`git cannot compare ${folder} with ${ref}: ${error?.message ?? stderr.trim()}`);
  };

  const isShallow = git('rev-parse', '--is-shallow-repository').trim() === 'true';
  const base = run('merge-base', '--end-of-options', ref, 'HEAD').stdout.trim();
  if (!base) {
    // In a whole clone, a name that git does not know is a mistake.
    if (!isShallow && !COMMIT_ID.test(ref)) git('rev-parse', '--verify', '--end-of-options', ref);
    const cause = isShallow ? 'The clone is shallow' : 'A force-push may have replaced it';
    tell(`The history does not reach ${ref}. ${cause}, so every solution is graded.`);
    return solutions;
  }
  const changed = git('diff', '--name-only', '--no-renames', '--relative', '-z', base);
  const added = git('ls-files', '--others', '--exclude-standard', '-z');
  const touched = new Set((changed + added).split('\0').map((path) => path.split('/')[0]));
  return solutions.filter(({ path }) => touched.has(relative(folder, path)));
}
