import { fingerprint, run, runNode, step } from './steps.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 20)) {
  console.error(`Sparring needs Node 20.20 or newer; this is ${process.version}.`);
  process.exit(2);
}

step('Installing packages', 'node_modules/.installed', fingerprint('package-lock.json'), () => {
  run('npm', 'ci', '--include=dev', '--ignore-scripts', '--loglevel=error');
});
runNode('scripts/build.js');
runNode('bin/sparring.js', 'setup');
