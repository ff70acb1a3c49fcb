import type { Command } from 'commander';
import { printJson } from '../command.js';

export function define(command: Command): void {
  command
    .description('Run the API and the web app, without a worker')
    .option('--openapi', 'print the OpenAPI document and exit')
    .action(async ({ openapi }: { openapi?: boolean }) => {
      if (openapi) {
        const { openApiDocument } = await import('../../modules/openapi-document.js');
        return printJson(await openApiDocument());
      }
      const { runUntilStopped } = await import('../../modules/run-until-stopped.js');
      await runUntilStopped({ api: true, worker: false });
    });
}
