import { existsSync } from 'node:fs';
import { fingerprint, inRoot, run, step } from './steps.js';

/** Installs the build tools too, whatever an npm further out was told. No dependency's install script is needed. */
export function installPackages() {
  step('Installing packages', 'node_modules/.installed', fingerprint('package-lock.json'), () => {
    const command = existsSync(inRoot('package-lock.json')) ? ['ci'] : ['install', '--no-package-lock'];
    const here = ['--prefix', inRoot('.'), '--no-global', '--no-dry-run'];
    run('npm', ...command, ...here, '--include=dev', '--ignore-scripts', '--loglevel=error');
  });
}
