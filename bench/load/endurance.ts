import type { Client } from '../../src/cli/client.js';
import { median, printTable, seconds } from '../figures.js';
import { labMegabytes, megabytesOf, processTree } from '../processes.js';
import { CASES } from '../solutions.js';
import type { Class } from './class.js';

const SAMPLES = 10;

const WRONG_EVERY = 3;
const SOLUTIONS = Object.values(CASES);

function memoryCells(pid: number): string[] {
  const labs = labMegabytes(pid);
  const server = megabytesOf(processTree(pid).slice(0, 1));
  const megabytes = [server, labs.reduce((total, each) => total + each, 0), Math.max(0, ...labs)];
  return [`${labs.length}`, ...megabytes.map((each) => `${each} MB`)];
}

/** Right and wrong answers in every language, with memory sampled at each tenth of the way. */
export async function endure(learners: Class, sizes: { submissions: number; submitters: number }): Promise<void> {
  const clients = await learners.gather(sizes.submitters);
  const { pid } = learners.server;
  const failuresBefore = learners.failures.length;
  const rows = [
    ['Submissions', 'Changed verdicts', 'Median wait', 'Labs', 'Server process', 'All labs', 'Largest lab'],
    ['0', '', '', ...memoryCells(pid)],
  ];
  const step = Math.ceil(sizes.submissions / SAMPLES);
  const waits: number[] = [];
  let sent = 0;

  async function loop(client: Client): Promise<void> {
    while (sent < sizes.submissions) {
      const index = sent++;
      // The solutions shift by one each round, or a dozen learners taking turns would each keep to one language.
      const solution = SOLUTIONS[(index + Math.floor(index / clients.length)) % SOLUTIONS.length] ?? '';
      waits.push(await learners.submit(client, { solution, isRight: (index + 1) % WRONG_EVERY !== 0 }));
      if (waits.length % step !== 0 && waits.length < sizes.submissions) continue;
      console.error(`Endurance: ${waits.length} of ${sizes.submissions}`);
      const changed = learners.failures.length - failuresBefore;
      rows.push([`${waits.length}`, `${changed}`, seconds(median(waits.slice(-step))), ...memoryCells(pid)]);
    }
  }
  await Promise.all(clients.map(loop));
  printTable(`${sizes.submissions} submissions from ${sizes.submitters} learners`, rows);
}
