// `npm run bench`: daily revenue on stock Spark and through Sparring, in one run on one machine.
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DataSets, findProblem, readRetailDb } from '../src/bank/index.js';
import { ensureToolchain } from '../src/engine/toolchain/index.js';
import { runProgram } from '../src/engine/toolchain/programs.js';
import { textSetting } from '../src/settings.js';
import { median, printTable, repeated, seconds, timed } from './figures.js';
import { benchGrader } from './grader.js';
import { type Split, timeServed } from './served.js';
import { SPARRING } from './server.js';
import { CASES, PROBLEM, varied } from './solutions.js';
import { StockSpark } from './stock.js';
import { timeTenfold } from './tenfold.js';

const { values: flags } = parseArgs({
  options: {
    repeats: { type: 'string', default: '5' },
    'cold-repeats': { type: 'string', default: '3' },
  },
});
const [repeats, coldRepeats] = [Number(flags.repeats), Number(flags['cold-repeats'])];
if (!(repeats >= 1 && coldRepeats >= 1)) throw new Error('--repeats and --cold-repeats take a number from 1.');

const DATAFRAME = CASES['PySpark DataFrame'];
const PARTS = ['queue', 'lab', 'reset', 'run', 'copyOut', 'grading', 'unseen'] as const;

const times = (ratio: number): string => `${ratio.toFixed(1)}×`;

function verdictRow(title: string, stock: number, splits: Split[]): string[] {
  const middle = (pick: (split: Split) => number): number => median(splits.map(pick));
  const wait = middle((split) => split.wait);
  return [
    ...[title, seconds(stock), seconds(wait), times(stock / wait)],
    ...PARTS.map((part) => `${Math.round(middle((split) => split[part] ?? 0))} ms`),
    `${middle(({ wait, unseen = 0 }) => wait / (wait - unseen)).toFixed(2)}×`,
  ];
}

const work = await mkdtemp(join(tmpdir(), 'sparring-bench-'));
try {
  await chmod(work, 0o755);
  const home = join(work, 'home');
  const data = new DataSets(home);
  const shared = textSetting('SPARRING_TEST_DATA');
  if (shared) await data.install(await readRetailDb(join(shared, 'retail_db')));
  const problem = await findProblem(PROBLEM);
  const toolchain = await ensureToolchain();
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Java ${toolchain.java.version}, Node ${process.versions.node}`;
  console.log(`${machine}; the ${shared ? 'real' : 'generated'} retail_db. Medians.`);

  const spark = new StockSpark(toolchain, join(work, 'stock'));
  await spark.place(await data.inputs(problem));
  const stock = new Map<string, number>();
  for (const name of Object.values(CASES)) {
    console.error(`Stock Spark: ${name}`);
    stock.set(name, median(await repeated(coldRepeats, () => spark.timeSolution(varied(problem, name)))));
  }
  const stockOf = (name: string): number => stock.get(name) ?? NaN;

  console.error('Sparring, over HTTP');
  const { own, first, hotLabMegabytes } = await timeServed(home, problem, repeats);
  printTable('From submission to verdict', [
    [
      'Case',
      'Stock',
      'Sparring',
      'Faster',
      'Queue',
      'Lab',
      'Reset',
      'Run',
      'Copy-out',
      'Grading',
      'Unseen',
      'Against one run',
    ],
    ...Object.entries(CASES).map(([title, name]) => verdictRow(title, stockOf(name), own.get(name) ?? [])),
    verdictRow('First submission, in a spare lab', stockOf(DATAFRAME), first),
  ]);

  const gradeFromNothing = async (): Promise<number> => {
    await writeFile(join(work, DATAFRAME), varied(problem, DATAFRAME).content);
    const env = { ...process.env, SPARRING_HOME: home };
    const args = [SPARRING, 'grade', PROBLEM, join(work, DATAFRAME)];
    return (await timed(() => runProgram(process.execPath, args, { env }))).milliseconds;
  };
  const cold = median(await repeated(coldRepeats, gradeFromNothing));
  printTable('Labs', [
    ['Case', 'Figure'],
    ['`sparring grade` from nothing', `${seconds(cold)}, ${(cold / stockOf(DATAFRAME)).toFixed(2)} of stock`],
    ['PySpark DataFrame on ten times the data', seconds(median(await timeTenfold(problem, data)))],
    ["A hot lab's memory", `${hotLabMegabytes} MB`],
  ]);

  const comparison = median(await spark.timeComparisons());
  const rows = [['Output', 'Rows', 'Time', `Against assertDataFrameEqual (${seconds(comparison)})`]];
  for await (const { name, rows: count, milliseconds } of benchGrader()) {
    const ratio = count === 172_198 ? times(comparison / milliseconds) : '';
    rows.push([name, count.toLocaleString('en'), seconds(milliseconds), ratio]);
  }
  printTable('The grader', rows);
} finally {
  await rm(work, { recursive: true, force: true });
}
