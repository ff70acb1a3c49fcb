import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { UsageError } from '../../settings.js';
import type { Solution } from './types.js';

/** What git hooks and CI systems give as the earlier commit of a new branch. */
const NO_COMMIT = /^0*$/;

/** The solutions that differ from where the branch left `ref`, committed or not. */
export function changedSince(ref: string, folder: string, solutions: Solution[]): Solution[] {
  if (NO_COMMIT.test(ref)) return solutions;
  const git = (...args: string[]): string => {
    const { status, stdout, stderr, error } = spawnSync('git', args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    if (status === 0) return stdout;
    const reason = error?.message ?? (stderr.trim() || 'they share no commit');
    throw new UsageError(`git cannot compare ${folder} with ${ref}: ${reason}. A shallow clone needs more history.`);
  };
  const base = git('merge-base', '--end-of-options', ref, 'HEAD').trim();
  const changed = git('diff', '--name-only', '--no-renames', '--relative', '-z', base);
  const added = git('ls-files', '--others', '--exclude-standard', '-z');
  const touched = new Set((changed + added).split('\0').map((path) => path.split('/')[0]));
  return solutions.filter(({ path }) => touched.has(relative(folder, path)));
}
