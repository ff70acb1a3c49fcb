import type { Command } from 'commander';
import { printJson } from '../command.js';

export function define(command: Command): void {
  command
    .description('Fill a new home or an empty database from a backup')
    .argument('<file>', 'what "sparring backup" wrote')
    .option('--json', 'print the number of rows of each table as JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { restore } = await import('../../modules/backup/restore.js');
      const rows = await restore(file);
      if (json) return printJson({ file, rows });
      console.log(`Restored ${file}. Accounts: ${rows.users}. Submissions and runs: ${rows.submissions}.`);
    });
}
