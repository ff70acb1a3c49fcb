import { totalmem } from 'node:os';
import type { Limits } from '../types.js';

const GIGABYTE = 2 ** 30;
const HOT_LAB = 1.5 * GIGABYTE;

/** For the system, the database and the grader. */
const RESERVED = GIGABYTE;

/** A container's limit counts where there is one. Node reports none as 0 or as a huge number. */
const memoryHere = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** Room for one lab to reach its limits, its disk being memory too, while the others stay at their usual size. */
export function labsThatFit(limits: Limits, memory = memoryHere()): number {
  return 1 + Math.max(0, Math.floor((memory - RESERVED - limits.memoryBytes - limits.diskBytes) / HOT_LAB));
}
