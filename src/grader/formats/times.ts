import type { Integer } from '../codecs/cursor.js';

export const SECONDS_A_DAY = 86_400;
const DAYS_IN_400_YEARS = 146_097;

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

function spellDate(year: number, month: number, day: number): string {
  return `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}`;
}

/** The calendar repeats every 400 years, which reaches the years that a `Date` cannot hold. */
export function dateCell(epochDays: number): string {
  const cycles = Math.floor(epochDays / DAYS_IN_400_YEARS);
  const date = new Date((epochDays - cycles * DAYS_IN_400_YEARS) * SECONDS_A_DAY * 1000);
  return spellDate(date.getUTCFullYear() + 400 * cycles, date.getUTCMonth() + 1, date.getUTCDate());
}

const FIRST_GREGORIAN_DAY = -141_427;
const JULIAN_MARCH_OF_YEAR_0 = -719_470;

/** Java's old calendar, which is Julian before 15 October 1582. */
export function hybridDateCell(epochDays: number): string {
  if (epochDays >= FIRST_GREGORIAN_DAY) return dateCell(epochDays);
  // Years are counted from March, which puts the leap day last.
  const days = epochDays - JULIAN_MARCH_OF_YEAR_0;
  const year = Math.floor((4 * days + 3) / 1461);
  const dayOfYear = days - Math.floor((1461 * year) / 4);
  const month = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - Math.floor((153 * month + 2) / 5) + 1;
  return month < 10 ? spellDate(year, month + 3, day) : spellDate(year + 1, month - 9, day);
}

export function timestampCell(epochSeconds: number, nanos: number, spellDay = dateCell): string {
  const days = Math.floor(epochSeconds / SECONDS_A_DAY);
  const seconds = epochSeconds - days * SECONDS_A_DAY;
  const time = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  return `${spellDay(days)} ${time}${nanos ? `.${pad(nanos, 9).replace(/0+$/, '')}` : ''}`;
}

export const TICKS_A_SECOND = { millis: 1_000n, micros: 1_000_000n, nanos: 1_000_000_000n };

export function ticksCell(ticks: Integer, perSecond: bigint): string {
  const fraction = ((BigInt(ticks) % perSecond) + perSecond) % perSecond;
  const seconds = (BigInt(ticks) - fraction) / perSecond;
  return timestampCell(Number(seconds), Number(fraction) * (1e9 / Number(perSecond)));
}
