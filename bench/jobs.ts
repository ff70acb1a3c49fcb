// `node dist/bench/jobs.js`: what recording Spark's jobs adds to a run. One warm lab takes turns with and without.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DataSets, findProblem, readRetailDb } from '../src/bank/index.js';
import { startLabs } from '../src/engine/index.js';
import { textSetting } from '../src/settings.js';
import { median, printTable, repeated, seconds } from './figures.js';
import { CASES, PROBLEM, varied } from './solutions.js';

const { values: flags } = parseArgs({ options: { repeats: { type: 'string', default: '15' } } });
const repeats = Number(flags.repeats);
if (!(repeats >= 1)) throw new Error('--repeats takes a number from 1.');

const home = await mkdtemp(join(tmpdir(), 'sparring-bench-'));
const labs = await startLabs({ maxLabs: 1, spares: 0 });
try {
  const data = new DataSets(home);
  const shared = textSetting('SPARRING_TEST_DATA');
  if (shared) await data.install(await readRetailDb(join(shared, 'retail_db')));
  const problem = await findProblem(PROBLEM);
  const inputs = await data.inputs(problem);

  const time = async (name: string, withoutJobs: boolean): Promise<number> => {
    const files = [varied(problem, name)];
    const { run, timings } = await labs.run({ owner: 'bench', inputs, collect: [], files, withoutJobs });
    if (run.status !== 'ok' || withoutJobs === Boolean(run.jobs?.length)) throw new Error(`${name} went wrong.`);
    return timings.run;
  };

  const rows = [['Solution', 'Without', 'With', 'Added']];
  for (const [title, name] of Object.entries(CASES)) {
    await repeated(3, () => time(name, false));
    // Without, with, with, without: a lab that is still getting faster favours neither.
    const rounds = await repeated(repeats, async () => {
      const first = await time(name, true);
      const watched = (await time(name, false)) + (await time(name, false));
      return { watched: watched / 2, plain: (first + (await time(name, true))) / 2 };
    });
    const added = median(rounds.map(({ watched, plain }) => watched / plain - 1));
    const medians = [median(rounds.map(({ plain }) => plain)), median(rounds.map(({ watched }) => watched))];
    rows.push([title, ...medians.map(seconds), `${(100 * added).toFixed(1)}%`]);
  }
  printTable('Recording jobs', rows);
} finally {
  await labs.close();
  await rm(home, { recursive: true, force: true });
}
