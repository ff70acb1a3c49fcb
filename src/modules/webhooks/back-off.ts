const HOUR = 3600;
const PAUSES = [5, 30, 300, HOUR / 2, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];

/** After this many, the delivery has failed. */
export const MAX_FAILURES = PAUSES.length + 1;

/** In seconds. */
export const pauseAfterFailures = (failures: number): number => PAUSES[failures - 1] ?? 0;

/** The pause that a `Retry-After` header asks for, as seconds or as a date. It is never more than our own longest. */
export function pauseAskedFor(header = '', now = Date.now()): number {
  // The oldest form of an HTTP date names no zone, and is in GMT like the others.
  const date = /^[a-z]{3}/i.test(header) ? Date.parse(header.replace(/( GMT)?$/, ' GMT')) : NaN;
  const seconds = /^\d+$/.test(header) ? Number(header) : Math.ceil((date - now) / 1000);
  return seconds > 0 ? Math.min(seconds, Math.max(...PAUSES)) : 0;
}
