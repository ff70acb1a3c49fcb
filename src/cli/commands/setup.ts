import type { Command } from 'commander';

export function define(command: Command): void {
  command.description('Fetch Spark and build the lab, if that has not been done').action(async () => {
    const { ensureImage } = await import('../../engine/lab/image.js');
    await ensureImage();
  });
}
