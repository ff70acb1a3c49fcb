import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/longest-first.js';

const MINUTE = 60_000;
const SERVER_FOLDERS = 'test/{classes,exams,server,web,webhooks}/**';
const WITH_SPARK = 'test/**/*.{spark,slow}.test.ts';

const withoutSpark = { testTimeout: 2 * MINUTE, hookTimeout: 2 * MINUTE };
// A worker that is not isolated keeps its modules from one file to the next, and with them a hot lab.
const withSpark = { isolate: false, testTimeout: 5 * MINUTE, hookTimeout: 5 * MINUTE };

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    sequence: { sequencer: LongestFirst },
    // Tests often wait for a server, so one more than the cores keeps them busy. Each worker may hold a lab.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    projects: [
      { name: 'quick', include: ['test/**/*.test.ts'], exclude: [WITH_SPARK, SERVER_FOLDERS], ...withoutSpark },
      { name: 'servers', include: [`${SERVER_FOLDERS}/*.test.ts`], exclude: [WITH_SPARK], ...withoutSpark },
      ...['spark', 'slow'].map((name) => ({ name, include: [`test/**/*.${name}.test.ts`], ...withSpark })),
    ].map((test) => ({ test })),
  },
});
