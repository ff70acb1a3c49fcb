// The process in which authors' SQL runs and inputs are written. DuckDB cannot always be interrupted and does not
// count all of its memory, so the limits are kept by ending this process. It also keeps the server's event loop free.
import { ProblemError } from '../errors.js';
import { buildUnseen } from '../unseen/build.js';
import { Database } from './database.js';
import { buildInput } from './input.js';
import { type Job, LIMITS, type Message, type Reply, type Tasks } from './job.js';
import { readMutants, surveyMutants } from './mutants.js';
import { findOtherAnswers } from './other-answers.js';
import { buildOutputs } from './outputs.js';
import { Workspace } from './workspace.js';

const MEMORY_CHECK_MS = 50;

// `process.exit` would wait for a running query.
const die = (): boolean => process.kill(process.pid, 'SIGKILL');

function say(message: Message): void {
  process.send?.(message, (error: Error | null) => (error || 'outOfMemory' in message) && die());
}

const TASKS: { [Kind in keyof Tasks]: (workspace: Workspace, job: Job<Kind>) => Promise<Tasks[Kind]['result']> } = {
  input: buildInput,
  outputs: buildOutputs,
  otherAnswers: findOtherAnswers,
  unseen: buildUnseen,
  mutants: surveyMutants,
  mutantRows: readMutants,
};

async function perform<Kind extends keyof Tasks>(job: Job<Kind>): Promise<Reply> {
  let database: Database | undefined;
  try {
    database = await Database.open();
    return { result: await TASKS[job.kind](new Workspace(database, job, (running) => say({ running })), job) };
  } catch (error) {
    return error instanceof ProblemError ? { mistakes: error.mistakes } : { fault: (error as Error).message };
  } finally {
    database?.close();
  }
}

const usedMiB = (): number => process.memoryUsage.rss() / 2 ** 20;

process.on('message', (job: Job) => {
  void perform(job).then((ended) => say({ ended, worn: usedMiB() > LIMITS.queryMiB }));
});

// Ctrl-C reaches the whole process group, but a server that is draining still needs its answer.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', die);

setInterval(() => {
  if (usedMiB() > LIMITS.processMiB) say({ outOfMemory: true });
}, MEMORY_CHECK_MS);
