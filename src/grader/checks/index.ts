import { type Check, type OutputTask, readAttempt } from '../attempt.js';
import type { ContentOutcomes } from '../outcome.js';
import { checkCompression } from './compression.js';
import { checkFiles } from './files.js';
import { checkFormat } from './format.js';
import { checkOrder } from './order.js';
import { checkPartitioning } from './partitioning.js';
import { checkRecords } from './records.js';
import { checkSchema } from './schema.js';

const CHECKS: Record<keyof ContentOutcomes, Check> = {
  format: checkFormat,
  compression: checkCompression,
  files: checkFiles,
  partitioning: checkPartitioning,
  schema: checkSchema,
  records: checkRecords,
  order: checkOrder,
};

async function runChecks(task: OutputTask): Promise<ContentOutcomes> {
  const attempt = await readAttempt(task);
  return Object.fromEntries(Object.entries(CHECKS).map(([name, check]) => [name, check(attempt)])) as ContentOutcomes;
}

export async function checkContent(task: OutputTask): Promise<ContentOutcomes> {
  // A dropped partition of an external table leaves its files behind. If the table is right without them, it is right.
  const registered = task.located.parts.filter(({ unregistered }) => !unregistered);
  if (registered.length < task.located.parts.length) {
    const outcomes = await runChecks({ ...task, located: { ...task.located, parts: registered } });
    if (outcomes.records.status === 'passed') return outcomes;
  }
  return runChecks(task);
}
