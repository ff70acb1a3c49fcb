import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { UsageError } from '../../settings.js';
import { checkContent } from '../checks/index.js';
import { recognisePitfall } from '../checks/records.js';
import { investigateRows } from '../diagnoses/investigation.js';
import { inspectFiles } from '../inspect.js';
import type { Reply, Request } from './jobs.js';

function perform({ kind, input }: Request): Promise<unknown> {
  if (kind === 'inspect') return inspectFiles(input.files, input.rows);
  if (kind === 'investigate') return investigateRows(input);
  return kind === 'check' ? checkContent(input) : recognisePitfall(input);
}

async function answer(request: Request): Promise<void> {
  const reply = await perform(request).then(
    (result) => ({ result }),
    (error: unknown) => (error instanceof UsageError ? { refusal: error.message } : { fault: error }),
  );
  parentPort?.postMessage({ ...reply, heapBytes: getHeapStatistics().total_heap_size } satisfies Reply);
}

parentPort?.on('message', (request: Request) => void answer(request));
