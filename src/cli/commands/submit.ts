import type { Command } from 'commander';
import { Client, withServerOption } from '../client.js';
import { gradeOnServer } from '../remote.js';
import { readSourceFiles, withAttachOption } from '../source-files.js';
import { showVerdict } from '../verdict.js';

export function define(command: Command): void {
  withServerOption(withAttachOption(command))
    .description('Send a solution to a server and print its report')
    .argument('<problem>', "a problem's slug")
    .argument('<files...>', 'the files to run, in order')
    .option('--json', 'print the report as JSON')
    .action(async (slug: string, paths: string[], options: { server: string; attach?: string[]; json?: boolean }) => {
      const files = await readSourceFiles(paths, options.attach);
      showVerdict(await gradeOnServer(new Client(options.server), slug, files), options);
    });
}
