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

/** Its message is the end of what the program printed. */
export class ProgramFailed extends Error {
  constructor(
    readonly printed: string,
    cause: Error,
  ) {
    super(printed.trim().split('\n').slice(-SHOWN_LINES).join('\n') || cause.message);
  }
}

/** Resolves with what the program printed. It gets no input, so it cannot wait on a question that nobody sees. */
export function runProgram(
  program: string,
  args: string[],
  options: Pick<ExecFileOptions, 'cwd' | 'env' | 'uid' | 'gid'> = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...options, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      if (error) reject(new ProgramFailed(stdout + stderr, error));
      else resolve(stdout + stderr);
    }).stdin?.end();
  });
}

export const succeeds = (program: string, args: string[]): Promise<boolean> =>
  runProgram(program, args).then(
    () => true,
    () => false,
  );
