import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { UsageError } from '../../settings.js';
import { checkContent } from '../checks/index.js';
import { inspectFiles } from '../inspect.js';
import type { Reply, Request } from './jobs.js';

async function answer({ kind, input }: Request): Promise<void> {
  const reply = await (kind === 'check' ? checkContent(input) : inspectFiles(input.files, input.rows)).then(
    (result) => ({ result }),
    (error: unknown) => (error instanceof UsageError ? { refusal: error.message } : { fault: error }),
  );
  parentPort?.postMessage({ ...reply, heapBytes: getHeapStatistics().total_heap_size } satisfies Reply);
}

parentPort?.on('message', (request: Request) => void answer(request));
