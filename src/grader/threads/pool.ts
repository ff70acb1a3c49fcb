import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot, UsageError } from '../../settings.js';
import type { Jobs, Reply } from './jobs.js';

const WORKER_FILE = join(packageRoot, 'dist/src/grader/threads/worker.js');

/** An idle thread collects no garbage, so one that has grown this large is replaced in place of being kept. */
const KEEP_BELOW_BYTES = 600 * 2 ** 20;

interface PoolLimits {
  threads: number;
  seconds: number;
  heapMib: number;
}

/** The files took more time or memory than a job may. The message finishes a sentence about them. */
export class OverLimit extends Error {}

/** Runs jobs off the event loop, each within limits. Idle threads stay warm but do not keep the process alive. */
export class Pool {
  private readonly idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(private readonly limits: PoolLimits) {}

  warm(threads: number): void {
    while (this.idle.length + this.busy < Math.min(threads, this.limits.threads)) this.idle.push(this.start());
  }

  async run<Kind extends keyof Jobs>(kind: Kind, input: Jobs[Kind]['input']): Promise<Jobs[Kind]['result']> {
    if (this.busy < this.limits.threads) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      const reply = await this.ask({ kind, input });
      if ('refusal' in reply) throw new UsageError(reply.refusal);
      if ('fault' in reply) throw reply.fault;
      return reply.result as Jobs[Kind]['result'];
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private start(): Worker {
    const worker = new Worker(WORKER_FILE, {
      // The parent's flags, such as --input-type or a test runner's, are not meant for this file.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: this.limits.heapMib, maxYoungGenerationSizeMb: 96 },
    });
    const forget = (): void => {
      if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    };
    worker.on('error', forget).on('exit', forget).unref();
    return worker;
  }

  private async ask(request: unknown): Promise<Reply> {
    const { seconds, heapMib } = this.limits;
    const worker = this.idle.pop() ?? this.start();
    let stopListening = (): void => {};
    let keep = false;
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        const onError = (error: NodeJS.ErrnoException): void =>
          reject(
            error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new OverLimit(`more than ${heapMib} MiB of memory`) : error,
          );
        const onExit = (code: number): void => reject(new Error(`A grading thread ended with code ${code}.`));
        // This timer is also what keeps the process alive while a job runs.
        const timer = setTimeout(() => reject(new OverLimit(`more than ${seconds} seconds`)), seconds * 1000);
        worker.once('message', resolve).once('error', onError).once('exit', onExit);
        stopListening = () => {
          clearTimeout(timer);
          worker.off('message', resolve).off('error', onError).off('exit', onExit);
        };
        worker.postMessage(request);
      });
      keep = reply.heapBytes < KEEP_BELOW_BYTES;
      return reply;
    } finally {
      stopListening();
      worker.unref();
      if (keep) this.idle.push(worker);
      else void worker.terminate();
    }
  }
}
