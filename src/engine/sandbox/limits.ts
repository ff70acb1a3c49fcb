import { numberSetting } from '../../settings.js';
import type { Limits } from '../types.js';
import type { Usage } from './usage.js';

export const MEGABYTE = 2 ** 20;

/** Files and directories on the lab's disks. A file in HDFS is two of them: its block and its checksums. */
const MAX_FILES = 100_000;

export function limitsFromSettings(): Limits {
  return {
    runSeconds: numberSetting('SPARRING_RUN_SECONDS', 120, { min: 1, max: 3600 }),
    memoryBytes: numberSetting('SPARRING_MEMORY_MB', 3072, { min: 1536, max: 1 << 20 }) * MEGABYTE,
    diskBytes: numberSetting('SPARRING_DISK_MB', 1024, { min: 64, max: 1 << 20 }) * MEGABYTE,
    processes: numberSetting('SPARRING_PROCESSES', 1024, { min: 600, max: 1 << 15 }),
  };
}

export interface Breach {
  status: 'memory_limit' | 'disk_limit' | 'process_limit';
  message: string;
}

const size = (bytes: number): string =>
  bytes % (1024 * MEGABYTE) === 0 ? `${bytes / (1024 * MEGABYTE)} GB` : `${Math.round(bytes / MEGABYTE)} MB`;

export const memoryBreach = (limits: Limits): Breach => ({
  status: 'memory_limit',
  message: `The run used more than ${size(limits.memoryBytes)} of memory. Keep large data in Spark rather than collecting it, and check that each join has its condition.`,
});

export function findBreach(usage: Usage, limits: Limits): Breach | undefined {
  if (usage.tasks > limits.processes) {
    return {
      status: 'process_limit',
      message: `The run had more than ${limits.processes} processes and threads at once, Spark's own included. Wait for each to end before you start more.`,
    };
  }
  if (usage.diskBytes > limits.diskBytes) {
    return {
      status: 'disk_limit',
      message: `The run wrote more than ${size(limits.diskBytes)}, counting HDFS, the local disk and Spark's temporary files. Check that each join has its condition, and write only what the task asks for.`,
    };
  }
  if (usage.files > MAX_FILES) {
    return {
      status: 'disk_limit',
      message: `The run made more than ${MAX_FILES.toLocaleString('en')} files. Use coalesce, and partition by a column with few values.`,
    };
  }
  return usage.memoryBytes > limits.memoryBytes ? memoryBreach(limits) : undefined;
}
