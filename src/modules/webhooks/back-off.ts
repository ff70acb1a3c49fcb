const HOUR = 3600;
const PAUSES = [5, 30, 300, HOUR / 2, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];

/** After this many, the delivery has failed. */
export const MAX_FAILURES = PAUSES.length + 1;

/** In seconds. */
export const pauseAfterFailures = (failures: number): number => PAUSES[failures - 1] ?? 0;
