import { type Command, InvalidArgumentError } from 'commander';
import pc from 'picocolors';
import type { Problem } from '../../bank/types.js';
import type { Verification } from '../../judge/types.js';
import { homeFolder } from '../../settings.js';
import { EXIT, printJson } from '../command.js';
import { harmless } from '../print-report.js';
import { Proofs } from '../proofs.js';

interface Options {
  fresh?: boolean;
  labs: number;
  json?: boolean;
}

type Result = Verification & { problem: string; unchanged: boolean };

const MOST_LABS = 16;

function parseLabs(text: string): number {
  const labs = Number(text);
  if (Number.isInteger(labs) && labs >= 1 && labs <= MOST_LABS) return labs;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_LABS}.`);
}

function resultLines({ problem, proven, findings, warnings }: Result, remark: string): string {
  const indent = (text: string): string => harmless(text).replace(/^/gm, '    ');
  return [
    `${proven ? pc.green('✓') : pc.red('✗')} ${problem} ${pc.dim(remark)}`,
    ...findings.map(indent),
    ...warnings.map((warning) => pc.yellow(indent(warning))),
  ].join('\n');
}

function mutantsLine(results: Result[]): string {
  const total = (count: keyof NonNullable<Result['mutants']>): number =>
    results.reduce((sum, { mutants }) => sum + (mutants?.[count] ?? 0), 0);
  return (
    `Small changes to the expected SQL: ${total('tried')} tried, ${total('caughtByInstalled')} caught by the installed ` +
    `data, ${total('caught')} with the unseen edition, ${total('excused')} listed as also right`
  );
}

async function prove(problems: Problem[], proofs: Proofs, { labs, json }: Options): Promise<Result[]> {
  const { withLocalJudge } = await import('../local-judge.js');
  const show = json ? console.error : console.log;
  const waiting = problems.values();
  const results: Result[] = [];
  await withLocalJudge(async (judge) => {
    const takeTurns = async (_: unknown, lab: number): Promise<void> => {
      for (const problem of waiting) {
        const started = Date.now();
        const result = { problem: problem.slug, unchanged: false, ...(await judge.verify(problem, `verify-${lab}`)) };
        if (result.proven) proofs.add(problem, result.warnings);
        results.push(result);
        const seconds = ((Date.now() - started) / 1000).toFixed(1);
        show(`${pc.dim(`[${results.length}/${problems.length}]`)} ${resultLines(result, `${seconds} s`)}`);
      }
    };
    await Promise.all(Array.from({ length: labs }, takeTurns));
  }, labs);
  return results;
}

async function verify(names: string[], options: Options): Promise<void> {
  const { bundledProblems, DataSets, findProblem } = await import('../../bank/index.js');
  const problems = await (names.length > 0 ? Promise.all(names.map((name) => findProblem(name))) : bundledProblems());
  const data = new DataSets(homeFolder());
  const proofs = new Proofs(`${await data.digest()} ${await data.secret.read()}`);
  const unchanged = options.fresh ? [] : problems.filter((problem) => proofs.has(problem));
  const changed = problems.filter((problem) => !unchanged.includes(problem));

  const remembered = unchanged.map((problem): Result => {
    return { problem: problem.slug, unchanged: true, proven: true, findings: [], warnings: proofs.warningsOf(problem) };
  });
  for (const result of options.json ? [] : remembered) {
    if (result.warnings.length > 0) console.log(resultLines(result, 'unchanged'));
  }

  const results = [...remembered, ...(changed.length > 0 ? await prove(changed, proofs, options) : [])];
  const failed = results.filter(({ proven }) => !proven).map(({ problem }) => problem);
  process.exitCode = failed.length > 0 ? EXIT.failed : EXIT.passed;
  if (options.json) return printJson({ proven: failed.length === 0, problems: results });

  const skipped = unchanged.length > 0 ? ` (${unchanged.length} unchanged since their last proof)` : '';
  if (changed.length > 0) console.log(mutantsLine(results));
  console.log(`Proven: ${results.length - failed.length} of ${results.length}${skipped}`);
  if (failed.length > 0) console.log(pc.red(`Not proven: ${failed.join(' ')}`));
}

export function define(command: Command): void {
  command
    .description('Prove problems: every solution passes on Spark, and every pitfall fails')
    .argument('[problems...]', 'slugs or folders; all bundled problems when left out')
    .option('--fresh', 'also prove what has not changed since its last proof')
    .option('--labs <count>', 'labs to run side by side', parseLabs, 1)
    .option('--json', 'print the results as JSON')
    .action(verify);
}
