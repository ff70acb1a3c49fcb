import type { Command } from 'commander';
import type { OutputChunk } from '../../engine/types.js';
import { UsageError } from '../../settings.js';
import { EXIT, printJson } from '../command.js';
import { harmless } from '../print-report.js';
import { printScratch } from '../print-scratch.js';
import { readSourceFiles, withAttachOption } from '../source-files.js';

const showLive = ({ stream, text }: OutputChunk): void => void process[stream].write(harmless(text));

async function run(operands: string[], { attach, json }: { attach?: string[]; json?: boolean }): Promise<void> {
  const { findProblem } = await import('../../bank/index.js');
  const { kindOf } = await import('../../engine/sources/check.js');
  const { LOCAL_OWNER: owner, withLocalJudge } = await import('../local-judge.js');

  const [first = '', ...rest] = operands;
  const problem = kindOf(first) ? undefined : await findProblem(first);
  if (problem && rest.length === 0) throw new UsageError(`Name the files to run: sparring run ${first} solution.py`);
  const files = await readSourceFiles(problem ? rest : operands, attach);

  const scratch = await withLocalJudge((judge) => {
    judge.warm(owner);
    return judge.run({ problem, files, owner, onOutput: json ? undefined : showLive });
  });
  if (json) printJson(scratch);
  else printScratch(scratch);
  process.exitCode = scratch.run.status === 'ok' ? EXIT.passed : EXIT.failed;
}

export function define(command: Command): void {
  withAttachOption(command)
    .description('Run files on Spark without grading, and show what they wrote')
    .usage('[options] [problem] <files...>')
    .argument('<files...>', "the files to run, in order; a problem's slug or folder in front gives the lab its inputs")
    .option('--json', 'print the run and what it wrote as JSON')
    .action(run);
}
