// Compiles the server and the web app, each only when its sources changed. Name one of them to build it alone.
import { rmSync, writeFileSync } from 'node:fs';
import { fingerprint, inRoot, runNode, step } from './steps.js';

const parts = {
  server() {
    step('Compiling', 'dist/.built', fingerprint('src', 'migrations', 'bench', 'tsconfig.json'), () => {
      // Commands and migrations are found by listing their folder, so a deleted source must leave nothing behind.
      rmSync(inRoot('dist'), { recursive: true, force: true });
      runNode('node_modules/@typescript/native/bin/tsc', '-p', 'tsconfig.json');
    });
  },
  web() {
    step('Building the web app', 'web/dist/.built', fingerprint('web', 'package-lock.json'), () => {
      runNode('node_modules/vite/bin/vite.js', 'build', 'web', '--logLevel', 'warn');
    });
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) parts[name]();

// A built copy packs only what runs. This is not the `files` of package.json, because an install from git with
// scripts switched off packs a copy that was never built, and that one needs its sources.
const ONLY_WHAT_RUNS = `*
!/bin/**
!/dist/src/**
!/dist/migrations/**
!/src/engine/guest/**
!/web/dist/**
!/problems/**
!/tracks/**
!/templates/**
.built
__pycache__
`;
writeFileSync(inRoot('.npmignore'), ONLY_WHAT_RUNS);
