import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline/promises';
import { findOnPath, MissingPrerequisite } from './programs.js';

const MANAGERS: Record<string, (name: string) => string[][]> = {
  'apt-get': (name) => [
    ['update', '-qq'],
    ['install', '-y', '-qq', name],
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

/** Installs one of the distribution's packages, asking first when that takes sudo. */
export async function installSystemPackage(name: string, purpose: string): Promise<void> {
  const need = `Sparring needs the ${name} package ${purpose}.`;
  const found = Object.entries(MANAGERS).find(([program]) => findOnPath(program).length > 0);
  if (!found) throw new MissingPrerequisite(`${need} Install it with your distribution's package manager.`);

  const [manager, stepsFor] = found;
  const isRoot = process.getuid?.() === 0;
  const steps = stepsFor(name).map((args) => [...(isRoot ? [] : ['sudo']), manager, ...args]);
  const spelledOut = steps.map((step) => step.join(' ')).join(' && ');
  if (!isRoot && !(await userAgrees(`${need} Run "${spelledOut}"?`))) {
    throw new MissingPrerequisite(`${need} Install it with: ${spelledOut}`);
  }
  // Only the last step must work: one stale repository is enough to fail an update.
  const statuses = steps.map(
    ([program = '', ...args]) => spawnSync(program, args, { stdio: ['inherit', 2, 2] }).status,
  );
  if (statuses.at(-1) !== 0) throw new MissingPrerequisite(`${need} "${spelledOut}" failed.`);
}
