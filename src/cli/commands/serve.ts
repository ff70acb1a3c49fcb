import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('Run the API, the web app and a worker in one process').action(async () => {
    const { runUntilStopped } = await import('../../modules/run-until-stopped.js');
    await runUntilStopped({ api: true, worker: true });
  });
}
