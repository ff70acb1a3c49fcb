// Builds a copy that has only sources: before `npm pack`, in an install from git, or else on first use.
import { existsSync } from 'node:fs';
import { installPackages } from './packages.js';
import { inRoot, runNode } from './steps.js';

if (!existsSync(inRoot('node_modules/@typescript/native'))) installPackages();
runNode('scripts/build.js');
