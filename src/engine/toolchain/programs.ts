import { execFile, type ExecFileOptions } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** Something this machine lacks, with how to get it. */
export class MissingPrerequisite extends Error {}

/** Root never runs a sandbox itself: it hands it to `nobody`. */
export const sandboxUser = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export function sandboxUserCanReach(path: string): boolean {
  if (!sandboxUser || path === '/') return true;
  const { mode, uid } = statSync(path);
  return (uid === sandboxUser.uid || (mode & constants.S_IXOTH) !== 0) && sandboxUserCanReach(dirname(path));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).filter(isExecutable);
}

const SHOWN_LINES = 20;

/** Resolves with what the program printed, or rejects with the end of it. */
export function runProgram(
  program: string,
  args: string[],
  options: Pick<ExecFileOptions, 'cwd' | 'env' | 'uid' | 'gid'> = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...options, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      const printed = stdout + stderr;
      if (!error) return resolve(printed);
      reject(new Error(printed.trim().split('\n').slice(-SHOWN_LINES).join('\n') || error.message));
    });
  });
}

export const succeeds = (program: string, args: string[]): Promise<boolean> =>
  runProgram(program, args).then(
    () => true,
    () => false,
  );
