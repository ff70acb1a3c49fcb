import { readdirSync, readFileSync } from 'node:fs';

export interface ProcessInfo {
  pid: number;
  parent: number;
  name: string;
  /** CPU time so far, in hundredths of a second. */
  ticks: number;
}

function read(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function allProcesses(): ProcessInfo[] {
  return readdirSync('/proc').flatMap((entry) => {
    const [, pid, name = '', rest = ''] = /^(\d+) \((.*)\) (.*)/.exec(read(entry, 'stat')) ?? [];
    const [, parent = 0, ...fields] = rest.split(' ').map(Number);
    return Number(entry) ? [{ pid: Number(pid), parent, name, ticks: (fields[9] ?? 0) + (fields[10] ?? 0) }] : [];
  });
}

/** A process and all that descend from it. */
export function processTree(root: number): ProcessInfo[] {
  const all = allProcesses();
  const tree = all.filter(({ pid }) => pid === root);
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid));
  return tree;
}

/** Resident memory, with each shared page divided among the processes that map it. */
export function megabytesOf(processes: ProcessInfo[]): number {
  const kilobytes = processes.map(({ pid }) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0));
  return Math.round(kilobytes.reduce((total, each) => total + each, 0) / 1024);
}

/** The memory of each lab that a process has started. */
export function labMegabytes(worker: number): number[] {
  const labs = processTree(worker).filter(({ parent, name }) => parent === worker && name === 'bwrap');
  return labs.map(({ pid }) => megabytesOf(processTree(pid)));
}
