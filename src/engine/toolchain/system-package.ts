import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline/promises';
import { findOnPath, MissingPrerequisite, runProgram } from './programs.js';
import { showProgress } from './progress.js';

const MANAGERS: Record<string, (name: string) => string[][]> = {
  'apt-get': (name) => [
    ['update', '-qq'],
    ['install', '-y', '-qq', '--no-install-recommends', name],
  ],
  dnf: (name) => [['install', '-y', name]],
  zypper: (name) => [['--non-interactive', 'install', name]],
  pacman: (name) => [['-S', '--noconfirm', name.replace('python3', 'python')]],
};

async function userAgrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [Y/n] `).finally(() => terminal.close());
  return /^(y|yes|)$/i.test(answer.trim());
}

/** The package manager's output is kept back, and shown only when it fails. */
async function runQuietly(steps: string[][], asRoot: string[]): Promise<void> {
  for (const step of steps) {
    const [program = '', ...args] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', ...step];
    await runProgram(program, args).catch((error: unknown) => {
      // Only the last step must work: one stale repository is enough to fail an update.
      if (step === steps.at(-1)) throw error;
    });
  }
}

/** Installs one of the distribution's packages, asking first when that takes sudo. */
export async function installSystemPackage(name: string, purpose: string): Promise<void> {
  const need = `Sparring needs the ${name} package ${purpose}.`;
  const found = Object.entries(MANAGERS).find(([program]) => findOnPath(program).length > 0);
  if (!found) throw new MissingPrerequisite(`${need} Install it with your distribution's package manager.`);

  const [manager, stepsFor] = found;
  const isRoot = process.getuid?.() === 0;
  const asRoot = isRoot ? [] : ['sudo'];
  const steps = stepsFor(name).map((args) => [manager, ...args]);
  const spelledOut = steps.map((step) => [...asRoot, ...step].join(' ')).join(' && ');
  if (!isRoot && !(await userAgrees(`${need} Run "${spelledOut}"?`))) {
    throw new MissingPrerequisite(`${need} Install it with: ${spelledOut}`);
  }
  // sudo asks for its password now, before the progress line would write over the question.
  if (!isRoot && spawnSync('sudo', ['true'], { stdio: ['inherit', 2, 2] }).status !== 0) {
    throw new MissingPrerequisite(`${need} sudo did not work, so ask an administrator to install it.`);
  }
  await showProgress(`Installing ${name}`, runQuietly(steps, asRoot)).catch((error: Error) => {
    throw new MissingPrerequisite(`${need} "${spelledOut}" failed:\n${error.message}`);
  });
}
