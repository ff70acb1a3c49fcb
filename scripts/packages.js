import { existsSync, lstatSync } from 'node:fs';
import { fingerprint, inRoot, run, step } from './steps.js';

/** Installs the build tools too, whatever an npm further out was told. No dependency's install script is needed. */
export function installPackages() {
  // Linked packages belong to another copy, and `npm ci` would delete them there.
  if (lstatSync(inRoot('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  step('Installing packages', 'node_modules/.installed', fingerprint('package-lock.json'), () => {
    const command = existsSync(inRoot('package-lock.json')) ? ['ci'] : ['install', '--no-package-lock'];
    const here = ['--prefix', inRoot('.'), '--no-global', '--no-dry-run'];
    run('npm', ...command, ...here, '--include=dev', '--ignore-scripts', '--loglevel=error');
  });
}
