import type { Command } from 'commander';

export function define(command: Command): void {
  command
    .description('Fetch Spark and build the lab, if that has not been done')
    .option('--toolchain-only', 'leave the steps that need a sandbox to the first start, as an image builder must')
    .action(async ({ toolchainOnly }: { toolchainOnly?: boolean }) => {
      if (toolchainOnly) await (await import('../../engine/toolchain/index.js')).ensureToolchain();
      else await (await import('../../engine/lab/image.js')).ensureImage();
    });
}
