import { readdirSync, readlinkSync } from 'node:fs';

function namespaceOf(pid: number | string): string | undefined {
  try {
    return readlinkSync(`/proc/${pid}/ns/pid`);
  } catch {
    return undefined;
  }
}

export function signalProcess(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/** The host's numbers for the processes of a sandbox, without its init, which must stay able to die with its parent. */
export function processesInside(initPid: number): number[] {
  const namespace = namespaceOf(initPid);
  if (!namespace || namespace === namespaceOf('self')) return [];
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid && pid !== initPid && namespaceOf(pid) === namespace);
}
