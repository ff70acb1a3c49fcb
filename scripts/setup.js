import { installPackages } from './packages.js';
import { obstacle } from './requirements.js';
import { runNode } from './steps.js';

const advice = obstacle(process);
if (advice) {
  console.error(advice);
  process.exit(2);
}

installPackages();
runNode('scripts/build.js');
runNode('bin/sparring.js', 'setup');
