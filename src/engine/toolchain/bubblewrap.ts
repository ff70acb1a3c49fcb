import { findOnPath, MissingPrerequisite, runProgram } from './programs.js';
import { installSystemPackage } from './system-package.js';

export interface Bubblewrap {
  executable: string;
  version: string;
  /** `--size` and `--disable-userns` came with 0.8. Without them the watchdog and the seccomp filter stand alone. */
  hasLimits: boolean;
}

export async function findBubblewrap(): Promise<Bubblewrap> {
  const [executable] = findOnPath('bwrap');
  if (!executable) {
    throw new MissingPrerequisite(
      'Code runs only inside a bubblewrap sandbox. Run "sparring setup", or install the bubblewrap package.',
    );
  }
  const version = /[\d.]+/.exec(await runProgram(executable, ['--version']))?.[0] ?? '0';
  return { executable, version, hasLimits: version.localeCompare('0.8', 'en', { numeric: true }) >= 0 };
}

export async function ensureBubblewrap(): Promise<Bubblewrap> {
  if (findOnPath('bwrap').length === 0) await installSystemPackage('bubblewrap', 'to run code in a sandbox');
  return findBubblewrap();
}
