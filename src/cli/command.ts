import type { Command } from 'commander';

export const EXIT = { passed: 0, failed: 1, usage: 2, fault: 3 } as const;

/** What each file in `commands/` exports. The file's name is the command's. */
export interface CommandModule {
  define: (command: Command) => void;
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
