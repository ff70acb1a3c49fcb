import type { Row } from '../../../grader/types.js';
import { dayAfter, phrases, Random, range, words } from './random.js';

const RECORDS = 50_000;

/** Each type with its descriptions, the commonest first. */
const OFFENCES = Object.entries({
  THEFT: '$500 AND UNDER | OVER $500 | FROM BUILDING | RETAIL THEFT',
  BATTERY: 'SIMPLE | AGGRAVATED: OTHER WEAPON | HANDS, FISTS, FEET',
  'CRIMINAL DAMAGE': 'TO PROPERTY | TO VEHICLE',
  NARCOTICS: 'POSSESSION | MANUFACTURE, DELIVERY',
  ASSAULT: 'SIMPLE | AGGRAVATED',
  'OTHER OFFENSE': 'TELEPHONE THREAT | LICENSE VIOLATION',
  BURGLARY: 'FORCIBLE ENTRY | UNLAWFUL ENTRY',
  'DECEPTIVE PRACTICE': 'CARD FRAUD | FORGERY | THEFT BY LESSEE, VEHICLE',
  'MOTOR VEHICLE THEFT': 'AUTOMOBILE | TRUCK, BUS, MOTOR HOME | CYCLE, SCOOTER',
  ROBBERY: 'STRONG ARM | ARMED',
  'CRIMINAL TRESPASS': 'TO LAND | TO RESIDENCE',
  'WEAPONS VIOLATION': 'UNLAWFUL POSSESSION',
  GAMBLING: 'DICE | CARDS',
  ARSON: 'BY FIRE | ATTEMPT',
}).map(([type, descriptions]) => ({ type, descriptions: phrases(descriptions) }));

const LOCATIONS = phrases(`STREET | RESIDENCE | APARTMENT | SIDEWALK | PARKING LOT | SCHOOL, PUBLIC, BUILDING | ALLEY
  RESTAURANT | SMALL RETAIL STORE | GAS STATION | PARK PROPERTY | SCHOOL, PRIVATE, GROUNDS | BAR OR TAVERN | BANK`);
const STREETS = words('ALDER BEACON CANAL DOCK ELM FOUNDRY GARNET HARBOR IVY KILN LOCUST MARKET ORCHARD QUARRY');

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function crimes(): Row[] {
  const random = new Random(RECORDS);
  const days = range(0, 730).map((offset) => dayAfter('2015-01-01', offset).split('-'));
  return range(1, RECORDS).map((number) => {
    const [year, month, day] = random.pick(days);
    const time = `${twoDigits(random.int(1, 12))}:${twoDigits(random.int(0, 59))}:00 ${random.pick(['AM', 'PM'])}`;
    const { type, descriptions } = random.pickSkewed(OFFENCES);
    const located = random.chance(0.98);
    return [
      10_000_000 + number,
      `H${year === '2015' ? 'Y' : 'Z'}${100_000 + number}`,
      `${month}/${day}/${year} ${time}`,
      `0${random.digits(2)}XX ${random.pick([...'NSEW'])} ${random.pick(STREETS)} ${random.pick(['ST', 'AVE'])}`,
      type,
      random.pick(descriptions),
      random.pickSkewed(LOCATIONS),
      random.chance(type === 'NARCOTICS' ? 0.95 : 0.18),
      random.chance(type === 'BATTERY' ? 0.45 : 0.08),
      `0${twoDigits(random.int(1, 25))}`,
      located ? random.int(1, 50) : null,
      Number(year),
      located ? `(41.${random.int(650_000, 999_999)}, -87.${random.int(530_000, 899_999)})` : null,
    ];
  });
}
