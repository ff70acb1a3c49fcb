import { COPY_LIMITS } from '../lab/messages.js';
import { MEGABYTE } from '../sandbox/limits.js';
import type { Listed } from './messages.js';

const MOST_ITEMS = 20_000;

/** PostgreSQL indexes no longer key. */
const LONGEST_PATH_BYTES = 2000;

export interface Candidate {
  listed: Listed;
  isSaved: boolean;
  given: boolean;
}

export interface Allotment {
  taken: Listed[];
  usedBytes: number;
  warning: string | null;
}

const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;

function warningOf(left: Listed[], reason: string): string | null {
  const largest = left.at(-1);
  if (!largest) return null;
  const others = left.length > 1 ? ` and ${(left.length - 1).toLocaleString('en')} more are` : ' is';
  return `${reason}, so ${largest.path.slice(0, 200)}${others} not saved, and will be lost when the lab stops. Delete what you do not need.`;
}

/** What is saved already stays saved. Of the rest the smallest go first, so that one huge file costs only itself. */
export function allot(candidates: Candidate[], quotaBytes: number): Allotment {
  const taken: Listed[] = [];
  const left: Listed[] = [];
  let usedBytes = 0;
  let reason = '';
  const inOrder = candidates.toSorted((a, b) => Number(b.isSaved) - Number(a.isSaved) || a.listed.size - b.listed.size);

  const obstacleTo = ({ path, size }: Listed, isSaved: boolean): string | undefined => {
    if (Buffer.byteLength(path) > LONGEST_PATH_BYTES) return `A cluster keeps no path over ${LONGEST_PATH_BYTES} bytes`;
    if (isSaved) return undefined;
    if (usedBytes + size > quotaBytes) return `The cluster has reached its quota of ${megabytes(quotaBytes)}`;
    if (size > COPY_LIMITS.fileBytes) return `A cluster keeps no file over ${megabytes(COPY_LIMITS.fileBytes)}`;
    if (taken.length >= MOST_ITEMS)
      return `The cluster has reached its quota of ${MOST_ITEMS.toLocaleString('en')} files`;
    return undefined;
  };

  for (const { listed, isSaved, given } of inOrder) {
    const obstacle = obstacleTo(listed, isSaved);
    if (obstacle) {
      left.push(listed);
      reason = obstacle;
    } else {
      taken.push(listed);
      if (!given) usedBytes += listed.size;
    }
  }
  return { taken, usedBytes, warning: warningOf(left, reason) };
}
