import type { Command } from 'commander';
import { readSourceFiles, withAttachOption } from '../source-files.js';
import { showVerdict } from '../verdict.js';

export function define(command: Command): void {
  withAttachOption(command)
    .description('Run a solution on Spark and grade the files it writes')
    .argument('<problem>', "a problem's slug or folder")
    .argument('<files...>', '.py, .scala, .sql, .sh or .ipynb files, run in order')
    .option('--json', 'print the report as JSON')
    .action(async (slug: string, paths: string[], options: { attach?: string[]; json?: boolean }) => {
      const { findProblem } = await import('../../bank/index.js');
      const { LOCAL_OWNER, withLocalJudge } = await import('../local-judge.js');
      const problem = await findProblem(slug);
      const files = await readSourceFiles(paths, options.attach);
      if (process.stderr.isTTY) console.error(`${problem.title}: starting Spark…\n`);
      const report = await withLocalJudge((judge) => {
        judge.warm(LOCAL_OWNER);
        return judge.grade({ problem, files, owner: LOCAL_OWNER });
      });
      showVerdict(report, options);
    });
}
