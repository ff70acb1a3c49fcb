import { execFile } from 'node:child_process';
import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../src/settings.js';

export const sparringBin = join(packageRoot, 'bin/sparring.js');

/** Runs the built command to its end. */
export function sparring(args: string[], options: { env?: NodeJS.ProcessEnv; cwd?: string; input?: string } = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [sparringBin, ...args],
      { cwd: options.cwd, env: { ...process.env, NO_COLOR: '1', ...options.env }, maxBuffer: 1 << 28 },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end(options.input);
  });
}

/** A new folder that an unprivileged user may enter, which goes when the test run ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(process.env.SPARRING_TEST_SCRATCH ?? tmpdir(), 'scratch-'));
  chmodSync(folder, 0o755);
  return folder;
}
