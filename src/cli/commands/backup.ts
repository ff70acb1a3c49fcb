import type { Command } from 'commander';
import { printJson } from '../command.js';

export function define(command: Command): void {
  command
    .description('Write accounts, problems, submissions, exams and imported data to one file')
    .argument('<file>', 'a new file, such as sparring-backup.jsonl.gz')
    .option('--json', 'print the number of rows of each table as JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { backup } = await import('../../modules/backup/backup.js');
      const rows = await backup(file);
      if (json) return printJson({ file, rows });
      console.log(`Wrote ${file}. Accounts: ${rows.users}. Submissions and runs: ${rows.submissions}.`);
    });
}
