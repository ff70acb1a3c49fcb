// The process in which authors' SQL runs and inputs are written. DuckDB cannot always be interrupted and does not
// count all of its memory, so the limits are kept by ending this process. It also keeps the server's event loop free.
import { UsageError } from '../../settings.js';
import { ProblemError } from '../errors.js';
import { Database } from './database.js';
import { buildInput } from './input.js';
import { type Job, LIMITS, type Message } from './job.js';
import { buildOutputs } from './outputs.js';
import { Workspace } from './workspace.js';

const MEMORY_CHECK_MS = 50;

// `process.exit` would wait for a running query.
const die = (): boolean => process.kill(process.pid, 'SIGKILL');

function say(message: Message): void {
  process.send?.(message, (error: Error | null) => (error || 'outOfMemory' in message) && die());
}

async function perform(job: Job): Promise<unknown> {
  const database = await Database.open();
  try {
    const workspace = new Workspace(database, job, (query) => say({ started: query }));
    if (job.kind === 'input') return await buildInput(workspace, job as Job<'input'>);
    return await buildOutputs(workspace, job as Job<'outputs'>);
  } finally {
    database.close();
  }
}

function failure(error: Error): Message {
  if (error instanceof ProblemError) return { mistakes: error.mistakes };
  if (error instanceof UsageError) return { mistakes: [{ file: 'problem.yaml', line: null, message: error.message }] };
  return { fault: error.message };
}

process.on('message', (job: Job) => {
  perform(job).then(
    (result) => say({ result }),
    (error: Error) => say(failure(error)),
  );
});

// Ctrl-C reaches the whole process group, but a server that is draining still needs its answer.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', die);

setInterval(() => {
  if (process.memoryUsage.rss() > LIMITS.processMiB * 2 ** 20) say({ outOfMemory: true });
}, MEMORY_CHECK_MS);
