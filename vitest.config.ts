import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.{spark,slow}.test.ts'],
          // These mostly wait for a server, so one on each core is not too many.
          maxWorkers: '100%',
          testTimeout: MINUTE,
          hookTimeout: 2 * MINUTE,
        },
      },
      // A lab keeps two cores busy, so the files that start one take turns.
      ...['spark', 'slow'].map((name, index) => ({
        test: {
          name,
          include: [`test/**/*.${name}.test.ts`],
          fileParallelism: false,
          sequence: { groupOrder: index + 1 },
          testTimeout: 5 * MINUTE,
          hookTimeout: 5 * MINUTE,
        },
      })),
    ],
  },
});
