import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const STOP_TRIES = 50;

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

/** The fields of /proc/PID/stat from the state on. The name before them may hold anything. */
export const statFields = (stat: string): string[] => stat.slice(stat.lastIndexOf(')') + 2).split(' ');

function statusOf(pid: number): { isAtRest: boolean; parent: number } {
  try {
    const [state = '', parent] = statFields(readFileSync(`/proc/${pid}/stat`, 'latin1'));
    return { isAtRest: 'TZ'.includes(state), parent: Number(parent) };
  } catch {
    return { isAtRest: true, parent: 0 };
  }
}

/**
 * Stops those that run, and gives the way to continue them. A parent stops before its children and continues after
 * them, or Bash would see its job stopped and take the terminal back.
 */
export async function suspend(pids: number[]): Promise<() => void> {
  const parents = new Map(pids.map((pid) => [pid, statusOf(pid).parent]));
  const stopped: number[] = [];
  let generation = pids.filter((pid) => !parents.has(parents.get(pid) ?? 0));
  while (generation.length > 0) {
    const running = generation.filter((pid) => !statusOf(pid).isAtRest);
    for (const pid of running) signalProcess(pid, 'SIGSTOP');
    stopped.push(...running);
    for (let tries = 0; tries < STOP_TRIES && running.some((pid) => !statusOf(pid).isAtRest); tries++) await sleep(1);
    const elders = new Set(generation);
    generation = pids.filter((pid) => elders.has(parents.get(pid) ?? 0));
  }
  return () => stopped.reverse().forEach((pid) => signalProcess(pid, 'SIGCONT'));
}
