import { quoted } from '../../words.js';
import { type Case, type Literal, literalsIn, type Review } from './review.js';

const TAKES_PATTERN_LAST = /^(date_format|to_date|to_timestamp|(to_)?unix_timestamp|from_unixtime)$/i;
const TAKES_PATTERN_FIRST = /^(SimpleDateFormat|ofPattern)$/;

/** `trunc` and `date_trunc` take units, for which 'mm' and 'YYYY' are right. */
function isPattern({ text, before, after, call = '' }: Literal): boolean {
  if (TAKES_PATTERN_FIRST.test(call) || /(date|timestamp)Format\W*$/i.test(before)) return true;
  if (TAKES_PATTERN_LAST.test(call)) return /(,|format\s*=)\s*$/.test(before);
  return /\w\s*=\s*$/.test(before) && /^\s*(;|$)/m.test(after.split('\n')[0] ?? '') && /yyyy.|.yyyy|h:m/i.test(text);
}

/** One run of a letter, such as `mm`, among the others of its pattern. */
interface Field {
  previous: string;
  next: string;
  /** The first letter of each run. */
  letters: string;
  length: number;
}

interface Mixup {
  letter: string;
  meant: string;
  applies: (field: Field, evidence: Case) => boolean;
  explain: (wrong: string, right: string) => string;
}

const asksFor = ({ content }: Case, name: RegExp): boolean =>
  content.answer.fields.some((column) => name.test(column.name) || name.test(column.type));

/** A wrong hour is harmless where only the day is used, unless the parser gave null for it. */
const clockMatters = (evidence: Case): boolean =>
  asksFor(evidence, /hour|time|_at$/i) ||
  evidence.content.written.length === 0 ||
  evidence.strangers.some(({ cell }) => cell === null || /\d:\d\d/.test(String(cell)));

/** The week's year differs only in the last days of December, so a filter on another month is unharmed. */
function avoidsDecember({ code }: Case): boolean {
  const months = literalsIn(code, /^\d{4}-?\d\d$/);
  const isParsed = /(to_date|_timestamp)\([^\n]*YYYY/.test(code);
  return !isParsed && months.length > 0 && !months.some(({ text }) => text.endsWith('12'));
}

const MIXUPS: Mixup[] = [
  {
    letter: 'm',
    meant: 'M',
    applies: ({ previous, next, letters }, evidence) =>
      !/h/i.test(previous) && !/s/i.test(next) && (/[yd]/i.test(letters) || !asksFor(evidence, /minute/i)),
    explain: (wrong, right) => `${wrong} means minutes, and the month is ${right}`,
  },
  {
    letter: 'M',
    meant: 'm',
    applies: ({ previous, next }) => /h/i.test(previous) && !/[yd]/i.test(next),
    explain: (wrong, right) => `${wrong} means the month, and minutes are ${right}`,
  },
  {
    letter: 'Y',
    meant: 'y',
    applies: (_, evidence) => !asksFor(evidence, /week(?!day)/i) && !avoidsDecember(evidence),
    explain: (wrong, right) => `${wrong} is the year that a week belongs to, and the calendar year is ${right}`,
  },
  {
    letter: 'D',
    meant: 'd',
    applies: ({ letters, length }, evidence) =>
      /m/i.test(letters) || (letters === 'D' && length === 2 && !asksFor(evidence, /of_?year|doy/i)),
    explain: (wrong, right) => `${wrong} is the day of the year, and the day of the month is ${right}`,
  },
  {
    letter: 'h',
    meant: 'H',
    applies: ({ letters }, evidence) =>
      !letters.includes('a') && !/['"]a['"]|\b[AP]M\b/.test(evidence.code) && clockMatters(evidence),
    explain: (wrong, right) =>
      `${wrong} counts hours from 1 to 12 and needs a for AM or PM, while ${right} counts to 23`,
  },
  {
    letter: 'H',
    meant: 'h',
    applies: ({ letters }, evidence) => letters.includes('a') && clockMatters(evidence),
    explain: (wrong, right) => `${wrong} counts hours from 0 to 23, and the hour that goes with AM or PM is ${right}`,
  },
];

function correct(pattern: string, evidence: Case): string | undefined {
  const letters = (pattern.match(/([a-z])\1*/gi) ?? []).map((run) => run.charAt(0)).join('');
  const reasons: string[] = [];
  let at = -1;
  const corrected = pattern.replace(/([a-zA-Z])\1*/g, (run, letter) => {
    at++;
    const field = { previous: letters.charAt(at - 1), next: letters.charAt(at + 1), letters, length: run.length };
    const mixup = MIXUPS.find((one) => one.letter === letter && one.applies(field, evidence));
    if (!mixup) return run;
    reasons.push(mixup.explain(run, mixup.meant.repeat(run.length)));
    return mixup.meant.repeat(run.length);
  });
  if (reasons.length === 0) return undefined;
  const shown = (text: string): string => quoted(text.replaceAll('T', "'T'"));
  return `In the date pattern ${shown(pattern)}, ${reasons.join('; ')}. Write ${shown(corrected)}.`;
}

export const patternLetters: Review = (evidence) =>
  literalsIn(evidence.code.replace(/\\?'T\\?'/g, 'T'), /^[yYMmdDhHsSaEXZT/:., _-]+$/)
    .filter(isPattern)
    .map(({ text }) => correct(text, evidence))
    .find(Boolean);

export const strftimeLetters: Review = ({ code }) => {
  for (const { text } of literalsIn(code, /%[Yyd]\W?%M|%M\W?%[Yyd]|%[HI]:%m/)) {
    const corrected = text.replace(/(%[HI]\W?)?%[Mm]/g, (_, hour) => (hour ? `${hour}%M` : '%m'));
    if (corrected !== text)
      return `In ${quoted(text)}, %m is the month and %M the minutes. Write ${quoted(corrected)}.`;
  }
  return undefined;
};
