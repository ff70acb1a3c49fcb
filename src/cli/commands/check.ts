import type { Command } from 'commander';
import type { Notice } from '../../engine/types.js';
import type { AnswerKey } from '../../grader/types.js';
import type { Report } from '../../judge/types.js';
import { homeFolder } from '../../settings.js';
import { EXIT, printJson } from '../command.js';
import { printReport } from '../print-report.js';

interface Options {
  hdfs: string;
  local?: string;
  json?: boolean;
}

function noticesFor({ outputs, paths }: AnswerKey, { local }: Options): Notice[] {
  const disks = [...outputs.map(({ requirement }) => requirement.place.kind), ...paths.map(({ disk }) => disk)];
  if (local !== undefined || !disks.includes('local')) return [];
  return [
    { file: null, line: null, message: 'This problem also has files on the local disk. Give them with --local DIR.' },
  ];
}

async function check(slugOrFolder: string, options: Options): Promise<Report> {
  const { grade, warmGrader } = await import('../../grader/index.js');
  warmGrader(1);
  const { DataSets, findProblem } = await import('../../bank/index.js');
  const { snapshotOf } = await import('../folder-snapshot.js');
  const key = await new DataSets(homeFolder()).answerKey(await findProblem(slugOrFolder));

  const started = performance.now();
  const checks = await grade(key, snapshotOf(key, options));
  return {
    verdict: checks.some(({ status }) => status === 'failed') ? 'failed' : 'passed',
    run: { status: 'ok', stdout: '', stderr: '', error: null, notices: noticesFor(key, options) },
    checks,
    timings: { lab: 0, reset: 0, run: 0, copyOut: 0, grading: Math.round(performance.now() - started) },
  };
}

export function define(command: Command): void {
  command
    .description('Grade files that were written elsewhere; needs no Java')
    .argument('<problem>', 'a slug or a problem folder')
    .requiredOption('--hdfs <dir>', 'the folder that stands for / in HDFS')
    .option('--local <dir>', 'the folder that stands for / on the local disk')
    .option('--json', 'print the report as JSON')
    .action(async (problem: string, options: Options) => {
      const report = await check(problem, options);
      (options.json ? printJson : printReport)(report);
      process.exitCode = EXIT[report.verdict];
    });
}
