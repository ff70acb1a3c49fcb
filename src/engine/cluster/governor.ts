import { availableParallelism, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox } from '../sandbox/index.js';

const TURN_MILLISECONDS = 1000;

/** How much of each turn a slowed cluster runs for. */
const SLOWED_SHARE = 0.25;

/** In multiples of a run's time limit. */
const BUSY_FOR = { slowed: 1, stopped: 5 };

/** A second of rest makes up for this many of work, so that only work without pause adds up. */
const REST_WEIGHT = 4;

/** Someone who types one job after another is working, so their cluster's seconds count for less. */
const ATTENDED = { withinRunLimits: 0.25, weight: 0.2 };

/** In cores. On a crowded machine even a loop gets little, and an idle JVM uses less than the least of these. */
function busyThreshold(): number {
  const cores = availableParallelism();
  return Math.max(0.08, (0.4 * cores) / Math.max(cores, loadavg()[0] ?? 0));
}

export interface Governed {
  signal: AbortSignal;
  runSeconds: number;
  /** When the learner last did anything, in milliseconds since 1970. */
  lastActive: () => number;
  onSlowed: () => void;
}

/** A cluster has no time limit, so one that spins is slowed. Resolves to true when it has spun so long that it must stop. */
export async function governCpu(
  sandbox: Sandbox,
  { signal, runSeconds, lastActive, onSlowed }: Governed,
): Promise<boolean> {
  const wait = (milliseconds: number): Promise<void> =>
    sleep(milliseconds, undefined, { signal }).catch(() => undefined);
  let busySeconds = 0;
  let isSlowed = false;
  let used = await sandbox.cpuSeconds();
  while (!signal.aborted && busySeconds < BUSY_FOR.stopped * runSeconds) {
    const began = performance.now();
    await wait(TURN_MILLISECONDS * (isSlowed ? SLOWED_SHARE : 1));
    const ranSeconds = (performance.now() - began) / 1000;
    if (isSlowed) await sandbox.suspendDuring(() => wait(TURN_MILLISECONDS * (1 - SLOWED_SHARE)));

    const usedBefore = used;
    used = await sandbox.cpuSeconds();
    const isBusy = (used - usedBefore) / ranSeconds > busyThreshold();
    const seconds = (performance.now() - began) / 1000;
    const isAttended = Date.now() - lastActive() < ATTENDED.withinRunLimits * runSeconds * 1000;
    const weight = isAttended ? ATTENDED.weight : 1;
    busySeconds = Math.max(0, busySeconds + seconds * (isBusy ? weight : -REST_WEIGHT));

    const wasSlowed: boolean = isSlowed;
    isSlowed = isBusy && busySeconds >= BUSY_FOR.slowed * runSeconds;
    if (isSlowed && !wasSlowed) onSlowed();
  }
  return !signal.aborted;
}
