import type { Command } from 'commander';
import { UsageError } from '../../settings.js';
import { Client, withServerOption } from '../client.js';
import { gradeOnServer } from '../remote.js';
import { readSourceFiles, withAttachOption } from '../source-files.js';
import { showVerdict } from '../verdict.js';

interface Options {
  server: string;
  attach?: string[];
  cluster?: boolean;
  json?: boolean;
}

async function submit(slug: string, paths: string[], options: Options): Promise<void> {
  const { server, attach, cluster } = options;
  if (cluster && (paths.length > 0 || attach)) {
    throw new UsageError('--cluster grades what is on your cluster now, and takes no files.');
  }
  if (!cluster && paths.length === 0) throw new UsageError('Name the files to run, or add --cluster.');
  const answer = cluster ? 'cluster' : await readSourceFiles(paths, attach);
  showVerdict(await gradeOnServer(new Client(server), slug, answer), options);
}

export function define(command: Command): void {
  withServerOption(withAttachOption(command))
    .description('Send a solution to a server and print its report')
    .argument('<problem>', "a problem's slug")
    .argument('[files...]', 'the files to run, in order')
    .option('--cluster', 'grade what is on your cluster now, in place of files')
    .option('--json', 'print the report as JSON')
    .action(submit);
}
