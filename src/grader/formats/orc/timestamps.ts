import { timestampCell } from '../times.js';
import type { ColumnStreams } from './stripe.js';

const START_OF_2015 = 1_420_070_400;
const QUARTER_HOUR = 900;

/** Seconds ahead of UTC at an instant. */
function offsetsIn(timeZone: string): (epochSeconds: number) => number {
  if (/^(Etc\/)?(UTC|GMT)$/.test(timeZone)) return () => 0;
  // Java's name for a fixed offset, which Intl does not take.
  if (/^(GMT|UTC)?[+-]\d/.test(timeZone)) return () => parseOffset(timeZone);
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const known = new Map<number, number>();
  return (epochSeconds) => {
    const quarter = Math.floor(epochSeconds / QUARTER_HOUR);
    if (!known.has(quarter)) known.set(quarter, parseOffset(format.format(epochSeconds * 1000)));
    return known.get(quarter)!;
  };
}

function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d+):?(\d+)?:?(\d+)?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** ORC counts from the start of 2015 in the writer's time zone, and means the time on the writer's clock. */
export function readTimestamps(
  column: ColumnStreams,
  count: number,
  timeZone: string,
  spellDay: (epochDays: number) => string,
): string[] {
  const offsetAt = offsetsIn(timeZone);
  const base = START_OF_2015 - offsetAt(START_OF_2015);
  const fractions = column.unsigned('secondary', count);
  return column.signed('data', count).map((stored, index) => {
    // The low three bits say how many trailing zeros were dropped.
    const zeros = fractions[index]! & 7;
    const nanos = Math.floor(fractions[index]! / 8) * (zeros ? 10 ** (zeros + 1) : 1);
    let seconds = base + Number(stored);
    // Writers round the seconds of a time before 1970 towards zero, and Arrow's then stores a negative fraction.
    if (nanos < 0 || (seconds < 0 && nanos > 999_999)) seconds -= 1;
    return timestampCell(seconds + offsetAt(seconds), nanos < 0 ? nanos + 1e9 : nanos, spellDay);
  });
}
