import type { Command } from 'commander';
import pc from 'picocolors';
import type { Finding } from '../../engine/doctor.js';
import { EXIT, printJson } from '../command.js';

const TRIAL = 'spark.range(3).write.parquet("trial")\nprint(spark.read.parquet("trial").count())\n';

async function tryLab(): Promise<string> {
  const { LOCAL_OWNER, withLocalJudge } = await import('../local-judge.js');
  const started = Date.now();
  const files = [{ name: 'trial.py', content: TRIAL }];
  const { run } = await withLocalJudge((judge) => judge.run({ owner: LOCAL_OWNER, files }));
  if (run.stdout.trim() !== '3') throw new Error(`A trial run failed: ${run.error?.message ?? run.stderr}`);
  return `started, wrote to HDFS and read it back in ${Math.round((Date.now() - started) / 1000)} s`;
}

const line = ({ name, ok, message }: Finding): string =>
  `${ok ? pc.green('✓') : pc.red('✗')} ${pc.bold(name.padEnd(8))} ${message}`;

export function define(command: Command): void {
  command
    .description('Say what this machine lacks and how to get it')
    .option('--quick', 'do not start a lab')
    .option('--json', 'print the findings as JSON')
    .action(async ({ quick, json }: { quick?: boolean; json?: boolean }) => {
      const { examine, examineHost } = await import('../../engine/doctor.js');
      const findings = await examineHost();
      if (!json) console.log(findings.map(line).join('\n'));
      if (!quick && findings.every(({ ok }) => ok)) {
        const lab = await examine('lab', tryLab);
        findings.push(lab);
        if (!json) console.log(line(lab));
      }
      const ok = findings.every((finding) => finding.ok);
      if (json) printJson({ ok, findings });
      process.exitCode = ok ? EXIT.passed : EXIT.failed;
    });
}
