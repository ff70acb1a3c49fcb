import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('Run submissions from the queue, without the API').action(async () => {
    const { runUntilStopped } = await import('../../modules/run-until-stopped.js');
    await runUntilStopped({ api: false, worker: true });
  });
}
