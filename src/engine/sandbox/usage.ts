import { readdir, readFile, statfs } from 'node:fs/promises';
import { WRITABLE } from './mounts.js';
import { statFields } from './process-tree.js';

const TICKS_PER_SECOND = 100;

export interface Usage {
  memoryBytes: number;
  diskBytes: number;
  files: number;
  /** Processes and their threads. */
  tasks: number;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function total(text: string, ...fields: string[]): number {
  return sum(fields.map((field) => Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0)));
}

/** A process may end between being listed and being read. */
const readIfThere = (path: string): Promise<string> => readFile(path, 'latin1').catch(() => '');

const pidsIn = async (root: string): Promise<string[]> =>
  (await readdir(`${root}/proc`)).filter((name) => /^\d+$/.test(name));

async function measureProcess(folder: string, exact: boolean): Promise<{ bytes: number; tasks: number }> {
  let status = await readIfThere(`${folder}/status`);
  if (/^State:\s+Z/m.test(status)) {
    // When only the first thread has ended, the memory shows under the others.
    const [, thread] = await readdir(`${folder}/task`).catch(() => []);
    if (thread) status = await readIfThere(`${folder}/task/${thread}/status`);
  }
  const shares = exact ? await readIfThere(`${folder}/smaps_rollup`) : '';
  const kilobytes = shares.includes('Pss_Anon')
    ? total(shares, 'Pss_Anon', 'Pss_Shmem', 'SwapPss')
    : total(status, 'RssAnon', 'RssShmem', 'VmSwap');
  return { bytes: (kilobytes + total(status, 'VmPTE')) * 1024, tasks: total(status, 'Threads') };
}

/**
 * Measures from outside, through the sandbox's own /proc and its mount points, none of which its code can change.
 * Forked Python workers share most pages: `exact` counts each once, and takes some milliseconds more.
 */
export async function measureUsage(initPid: number, exact: boolean): Promise<Usage> {
  const root = `/proc/${initPid}/root`;
  const pids = await pidsIn(root);
  const [processes, disks] = await Promise.all([
    Promise.all(pids.map((pid) => measureProcess(`${root}/proc/${pid}`, exact))),
    Promise.all(WRITABLE.map((path) => statfs(root + path))),
  ]);
  return {
    memoryBytes: sum(processes.map(({ bytes }) => bytes)),
    tasks: sum(processes.map(({ tasks }) => tasks)),
    diskBytes: sum(disks.map(({ blocks, bfree, bsize }) => (blocks - bfree) * bsize)),
    files: sum(disks.map(({ files, ffree }) => files - ffree)),
  };
}

/** Seconds of CPU. A process that has ended counts towards the one that waited for it. */
export async function measureCpu(initPid: number): Promise<number> {
  const root = `/proc/${initPid}/root`;
  const stats = await Promise.all((await pidsIn(root)).map((pid) => readIfThere(`${root}/proc/${pid}/stat`)));
  return sum(stats.flatMap((stat) => statFields(stat).slice(11, 15).map(Number))) / TICKS_PER_SECOND;
}
