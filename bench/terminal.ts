// `npm run bench:terminal`: how soon a prompt comes in a cluster and from stock Spark, and how soon a key echoes.
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureToolchain } from '../src/engine/toolchain/index.js';
import { median, percentile, printTable, repeated, seconds, timed } from './figures.js';
import { clusterTerminal, type Keyboard, programTerminal } from './keyboard.js';
import { labMegabytes } from './processes.js';
import { startBenchServer } from './server.js';
import { StockSpark } from './stock.js';

const REPEATS = { stock: 3, cluster: 5, keys: 300 };
const KEY_PAUSE_MS = 20;

const SHELLS = [
  { command: 'pyspark', prompt: '>>> ', count: 'spark.range(4321).count()', quit: 'exit()' },
  { command: 'spark-shell', prompt: 'scala> ', count: 'spark.range(4321L).count()', quit: ':quit' },
];
type Shell = (typeof SHELLS)[number];

/** Milliseconds from launching the shell. The answer counts too, since a prompt could come before Spark is ready. */
interface Start {
  prompt: number;
  answer: number;
}

async function timeStart(keyboard: Keyboard, { prompt, count, quit }: Shell): Promise<Start> {
  const began = performance.now();
  await keyboard.see(prompt);
  const prompted = performance.now();
  await keyboard.type(`${count} + 1\r`).see('4322');
  const answered = performance.now();
  await keyboard.see(prompt);
  keyboard.type(`${quit}\r`);
  return { prompt: prompted - began, answer: answered - began };
}

async function timeKeys(keyboard: Keyboard): Promise<number[]> {
  return repeated(REPEATS.keys, async () => {
    await sleep(KEY_PAUSE_MS);
    const { milliseconds } = await timed(() => keyboard.type('x').see('x'));
    await keyboard.type('\x7f').see('\b');
    return milliseconds;
  });
}

function startRow(shell: Shell, stock: Start[], ours: Start[]): string[] {
  const cells = (['prompt', 'answer'] as const).flatMap((part) => {
    const [slow = NaN, quick = NaN] = [stock, ours].map((starts) => median(starts.map((start) => start[part])));
    return [seconds(slow), seconds(quick), `${(slow / quick).toFixed(1)}×`];
  });
  return [`\`${shell.command}\``, ...cells];
}

const echoRow = (title: string, times: number[]): string[] => [
  title,
  ...[median(times), percentile(times, 0.95)].map((time) => `${time.toFixed(1)} ms`),
];

const work = await mkdtemp(join(tmpdir(), 'sparring-bench-'));
await chmod(work, 0o755);
const toolchain = await ensureToolchain();
const server = await startBenchServer(join(work, 'home'));
try {
  const spark = new StockSpark(toolchain, work);
  const open = async (): Promise<Keyboard> => {
    const { client } = await server.learner();
    await server.untilLabsRest();
    return clusterTerminal(server.url, client);
  };
  // The first builds the data sets, which happens once for a server.
  const flooder = await open();
  await flooder.see('$ ');
  const keyboard = await open();
  const opening = await timed(() => keyboard.see('$ '));

  const starts = [['Shell', 'Stock prompt', 'Cluster', 'Faster', 'Stock first answer', 'Cluster', 'Faster']];
  for (const shell of SHELLS) {
    const ours = await repeated(REPEATS.cluster, async () => {
      await server.untilLabsRest();
      const start = await timeStart(keyboard.type(`${shell.command}\r`), shell);
      await keyboard.see('$ ');
      return start;
    });
    const stock = await repeated(REPEATS.stock, async () => {
      const launched = programTerminal(toolchain, await spark.launcher(shell.command), work);
      return timeStart(launched, shell).finally(() => launched.closed);
    });
    starts.push(startRow(shell, stock, ours));
  }
  printTable('From the command to its prompt, and to the answer of a first query', starts);

  const echoes = [['Echo of a key', 'Median', 'p95'], echoRow('At rest', await timeKeys(keyboard))];
  flooder.type('yes\r');
  echoes.push(echoRow("Beside another learner's `yes`", await timeKeys(keyboard)));
  printTable('Keys', echoes);
  printTable('Clusters', [
    ['Case', 'Figure'],
    ['A new cluster in a spare lab, to the Bash prompt', seconds(opening.milliseconds)],
    ["A cluster's memory after these shells", `${Math.max(...labMegabytes(server.pid))} MB`],
  ]);
} finally {
  await server.stop();
  await rm(work, { recursive: true, force: true });
}
