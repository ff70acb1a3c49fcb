import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../settings.js';
import { mistakeIn, ProblemError } from '../errors.js';
import type { Query } from '../types.js';
import { type Job, LIMITS, type Message, type Reply, type Tasks } from './job.js';

/** Two, so that one author's slow query does not hold up everybody else. */
const MAX_BUILDERS = 2;
const IDLE_MS = 5000;
/** For the steps of a job that are not an author's SQL. Passing it is a fault of the platform. */
const STALLED_MS = 300_000;

const idle = new Map<ChildProcess, NodeJS.Timeout>();
const waiting: (() => void)[] = [];
let busy = 0;

function takeBuilder(): ChildProcess {
  for (const [builder, timer] of idle) {
    idle.delete(builder);
    clearTimeout(timer);
    if (builder.connected) return builder;
  }
  const builder = fork(join(packageRoot, 'dist/src/bank/build/builder.js'), {
    execArgv: [],
    env: { TZ: 'UTC' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // A job's own timer keeps this process alive, and an idle builder must not.
  builder.unref();
  builder.channel?.unref();
  return builder.on('error', () => builder.kill('SIGKILL'));
}

function rest(builder: ChildProcess): void {
  const retire = (): void => {
    idle.delete(builder);
    builder.kill('SIGKILL');
  };
  idle.set(builder, setTimeout(retire, IDLE_MS).unref());
}

function runOn(builder: ChildProcess, job: Job, querySeconds: number): Promise<Reply> {
  return new Promise((resolve, reject) => {
    let query: Query | undefined;
    let timer: NodeJS.Timeout | undefined;

    function finish(): void {
      clearTimeout(timer);
      builder.off('message', onMessage).off('exit', onExit).off('error', fail);
    }
    function fail(error: Error): void {
      finish();
      builder.kill('SIGKILL');
      reject(error);
    }
    function blameQuery(message: string): void {
      fail(query ? mistakeIn(query, message) : new Error('Building the data needed too much memory.'));
    }
    function onExit(code: number | null, signal: string | null): void {
      fail(new Error(`The process that builds the data ended with ${signal ?? `exit code ${code}`}.`));
    }
    function startClock(running: Query | null): void {
      query = running ?? query;
      clearTimeout(timer);
      timer = running
        ? setTimeout(() => blameQuery(`The SQL ran for more than ${querySeconds} seconds.`), querySeconds * 1000)
        : setTimeout(() => fail(new Error('Building the data took too long.')), STALLED_MS);
    }
    function onMessage(message: Message): void {
      if ('running' in message) startClock(message.running);
      else if ('outOfMemory' in message) blameQuery(`The SQL needs more than ${LIMITS.queryMiB} MiB of memory.`);
      else {
        finish();
        if (message.worn) builder.kill('SIGKILL');
        else rest(builder);
        resolve(message.ended);
      }
    }
    startClock(null);
    builder.on('message', onMessage).on('exit', onExit).on('error', fail).send(job);
  });
}

/** Runs a job in a builder process, waiting for one when all are busy. */
export async function build<Kind extends keyof Tasks>(
  job: Job<Kind>,
  querySeconds = LIMITS.querySeconds,
): Promise<Tasks[Kind]['result']> {
  if (busy < MAX_BUILDERS) busy++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    const reply = await runOn(takeBuilder(), job, querySeconds);
    if ('result' in reply) return reply.result as Tasks[Kind]['result'];
    throw 'mistakes' in reply ? new ProblemError(reply.mistakes) : new Error(reply.fault);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}
