import { DATE_ORDERS, type Notation } from './types.js';

const LANGUAGES = ['en', 'en-GB', 'de', 'es', 'fr', 'it', 'nl', 'pt'];
const LONGEST_DATE = 80;
/** As in POSIX: 68 is 2068, and 69 is 1969. */
const FIRST_SHORT_YEAR = 69;

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(?:,? |t)(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:([ap])\.?m\.?)?(z|\+00:?00| ?utc| ?gmt)?$/;
const EITHER_ORDER = /^(?<first>\d\d?)(?<mark>[-/.]) ?(?<second>\d\d?)\k<mark> ?(?<year>\d{4}|\d\d)$/;
const UNMISTAKABLE = [
  /^(?<year>\d{4})[-/. ](?<month>\d\d?|\p{L}+)[-/. ](?<day>\d\d?)$/u,
  /^(?<year>(19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<day>\d\d?)(st|nd|rd|th|\.)?[-/ ]?(?<month>\p{L}+)\.?,?[-/ ]?(?<year>\d{4}|\d\d)$/u,
  /^(?<month>\p{L}+)\.?[-/ ](?<day>\d\d?)(st|nd|rd|th)?(, ?|[-/ ])(?<year>\d{4}|\d\d)$/u,
];

let monthsByName: Map<string, number> | undefined;

function monthNumber(name: string): number | undefined {
  monthsByName ??= new Map(
    LANGUAGES.flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        const nameOf = (index: number): string => format.format(Date.UTC(2000, index)).toLowerCase().replace('.', '');
        return Array.from({ length: 12 }, (_, index) => [nameOf(index), index + 1] as const);
      }),
    ),
  );
  return monthsByName.get(name);
}

/** The parts of the date by name, and the time of day on a clock of 24 hours. */
function partsOf(text: string): Partial<Record<string, string>> {
  if (text.length > LONGEST_DATE) return {};
  const moment = text.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const [clock = '', hour, rest = '', half] = TIME.exec(moment) ?? [];
  const date = moment.slice(0, moment.length - clock.length);
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : hour;
  const form = [EITHER_ORDER, ...UNMISTAKABLE].find((pattern) => pattern.test(date));
  return { ...form?.exec(date)?.groups, time: clock && ` ${hours}${rest}` };
}

const isStandard = (text: string): boolean => /^\d{4}-\d\d-\d\d( [\d:.]+)?$/.test(text);

/** 01/02/2014 is two different days on the two sides of the Atlantic. */
export const dates: Notation = {
  setting: 'dates',
  styles: DATE_ORDERS,
  mixes: false,
  styleOf(text) {
    const { first, second } = isStandard(text) ? {} : partsOf(text);
    if (first === undefined || Number(first) === Number(second)) return undefined;
    if (Number(first) > 12) return Number(second) > 12 ? undefined : 'day-first';
    return Number(second) > 12 ? 'month-first' : 'either';
  },
  // The countries that write dots put the day first.
  customary: (texts) => (texts.every((text) => partsOf(text).mark === '.') ? 'day-first' : undefined),
  standard(text, style) {
    if (isStandard(text)) return text;
    const parts = partsOf(text);
    const [first, second] = style === 'month-first' ? [parts.second, parts.first] : [parts.first, parts.second];
    const { year, month = second, day = first, time } = parts;
    if (!year || !month || !day) return text;
    const century = year.length > 2 ? '' : Number(year) < FIRST_SHORT_YEAR ? '20' : '19';
    const monthAndDay = [monthNumber(month) ?? month, day].map((part) => String(part).padStart(2, '0'));
    return `${century}${year}-${monthAndDay.join('-')}${time}`;
  },
  assumption: (text) => (!isStandard(text) && partsOf(text).year?.length === 2 ? 'its year has two digits' : undefined),
  advice: 'Write dates in full with the year first',
};
