import { installPackages } from './packages.js';
import { runNode } from './steps.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 20)) {
  console.error(`Sparring needs Node 20.20 or newer; this is ${process.version}.`);
  process.exit(2);
}

installPackages();
runNode('scripts/build.js');
runNode('bin/sparring.js', 'setup');
