// `npm run bench:load`: one `sparring serve` on loopback, under a class's load. It fails if anything is lost or misjudged.
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DataSets, findProblem, readRetailDb } from '../src/bank/index.js';
import { textSetting } from '../src/settings.js';
import { saveDrafts } from './load/drafts.js';
import { endure } from './load/endurance.js';
import { Class } from './load/class.js';
import { measureThroughput } from './load/throughput.js';
import { startBenchServer } from './server.js';
import { PROBLEM } from './solutions.js';

const PARTS = ['throughput', 'endurance', 'drafts'];

const upTo =
  (most: number) =>
  (text: string): number => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${most}.`);
  };

const flags = new Command('bench:load')
  .addOption(new Option('--parts <part...>', 'what to run').choices(PARTS).default(PARTS))
  .option('--seconds <n>', 'throughput and drafts: the length of each measurement', upTo(3600), 60)
  .option('--active <n,n>', 'throughput: active learners', (text) => text.split(',').map(upTo(50)), [1, 4, 12])
  .option('--submissions <n>', 'endurance: submissions in all', upTo(10_000), 300)
  .option('--submitters <n>', 'endurance: learners who send them', upTo(50), 12)
  .option('--learners <n>', 'drafts: learners in the exam', upTo(400), 200)
  .option('--busy <n>', 'drafts: learners who keep the labs busy', upTo(50), 4)
  .parse()
  .opts<
    { parts: string[]; active: number[] } & Record<
      'seconds' | 'submissions' | 'submitters' | 'learners' | 'busy',
      number
    >
  >();

const work = await mkdtemp(join(tmpdir(), 'sparring-load-'));
try {
  await chmod(work, 0o755);
  const home = join(work, 'home');
  const shared = textSetting('SPARRING_TEST_DATA');
  if (shared) await new DataSets(home).install(await readRetailDb(join(shared, 'retail_db')));
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}; the ${shared ? 'real' : 'generated'} retail_db.`);

  const server = await startBenchServer(home);
  try {
    const learners = new Class(server, await findProblem(PROBLEM));
    if (flags.parts.includes('throughput')) await measureThroughput(learners, flags);
    if (flags.parts.includes('endurance')) await endure(learners, flags);
    // Last, because it leaves its exams running.
    if (flags.parts.includes('drafts')) await saveDrafts(learners, flags);
    for (const failure of learners.failures) console.error(failure);
    process.exitCode = learners.failures.length > 0 ? 1 : 0;
  } finally {
    await server.stop();
  }
} finally {
  await rm(work, { recursive: true, force: true });
}
