import { type Check, type OutputTask, gatherEvidence } from '../evidence.js';
import { inNameOrder, type Part } from '../located.js';
import type { ContentRulings } from '../ruling.js';
import { checkCompression } from './compression.js';
import { checkFiles } from './files.js';
import { checkFormat } from './format.js';
import { checkOrder } from './order.js';
import { checkPartitioning } from './partitioning.js';
import { checkRecords } from './records.js';
import { checkSchema } from './schema.js';

const CHECKS: Record<keyof ContentRulings, Check> = {
  format: checkFormat,
  compression: checkCompression,
  files: checkFiles,
  partitioning: checkPartitioning,
  schema: checkSchema,
  records: checkRecords,
  order: checkOrder,
};

async function runChecks(task: OutputTask, parts: Part[]): Promise<ContentRulings> {
  const evidence = await gatherEvidence({ ...task, located: { ...task.located, parts } });
  const rulings = Object.entries(CHECKS).map(([name, check]) => [name, check(evidence)] as const);
  // A verdict counts failures only, so a check that is skipped with no failure to blame would pass unjudged work.
  const unjudged = rulings.find(([, { status }]) => status === 'skipped');
  if (unjudged && !rulings.some(([, { status }]) => status === 'failed')) {
    throw new Error(`The ${unjudged[0]} check was skipped although none failed: ${unjudged[1].message}`);
  }
  return Object.fromEntries(rulings) as ContentRulings;
}

export async function checkContent(task: OutputTask): Promise<ContentRulings> {
  const parts = inNameOrder(task.located.parts);
  // A dropped partition of an external table leaves its files behind. If the table is right without them, it is right.
  const registered = parts.filter(({ unregistered }) => !unregistered);
  if (registered.length < parts.length) {
    const rulings = await runChecks(task, registered);
    if (rulings.records.status === 'passed') return rulings;
  }
  return runChecks(task, parts);
}
