import type { Cell, ColumnType } from '../../../grader/types.js';
import { dates } from './notations/dates.js';
import { numbers } from './notations/numbers.js';
import type { Notation } from './notations/types.js';

/** Reads one field, once it is in the standard notation. `undefined` means that the text is not such a value. */
export interface ValueReader {
  read: (text: string) => Cell | undefined;
  /** Completes "… is not". */
  expected: string;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;

function integer(bits: number): ValueReader {
  return {
    expected: `a whole number of ${bits} bits`,
    read(text) {
      if (/^\d{1,9}$/.test(text)) return Number(text);
      const digits = /^([+-]?\d{1,19})(\.0+)?$/.exec(text)?.[1];
      if (digits === undefined || BigInt.asIntN(bits, BigInt(digits)) !== BigInt(digits)) return undefined;
      return Number.isSafeInteger(Number(digits)) ? Number(digits) : String(BigInt(digits));
    },
  };
}

const float: ValueReader = {
  expected: 'a number such as 1234.5',
  read: (text) => (NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined),
};

const MOMENT = /^(\d{4})-(\d\d)-(\d\d)(?: (\d\d?):(\d\d)(?::(\d\d)(\.\d{1,9})?)?)?$/;

function timestamp(text: string): string | undefined {
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const [year, month, day, ...time] = match.slice(1, 7).map((part = '') => part.padStart(2, '0'));
  const moment = `${year}-${month}-${day}T${time.join(':')}`;
  const isReal = new Date(`${moment}Z`).toJSON()?.startsWith(moment);
  return isReal ? moment.replace('T', ' ') + (match[7] ?? '').slice(0, 7).replace(/\.?0*$/, '') : undefined;
}

const BOOLEANS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));

export const VALUE_READERS: Record<ColumnType, ValueReader> = {
  string: { expected: 'text', read: (text) => text },
  int: integer(32),
  long: integer(64),
  float,
  double: float,
  decimal: {
    expected: 'a decimal such as 1234.50, of at most 20 digits before the point and 18 after it',
    read: (text) => /^[+-]?\d{1,20}(\.\d{1,18})?$/.exec(text)?.[0],
  },
  boolean: { expected: 'true or false', read: (text) => BOOLEANS.get(text.toLowerCase()) },
  date: {
    expected: 'a date such as 2013-07-25',
    read: (text) => /^(.+) 00:00:00$/.exec(timestamp(text) ?? '')?.[1],
  },
  timestamp: { expected: 'a date and time such as 2013-07-25 00:00:00', read: timestamp },
};

export const NOTATIONS: Partial<Record<ColumnType, Notation>> = {
  int: numbers,
  long: numbers,
  float: numbers,
  double: numbers,
  decimal: numbers,
  date: dates,
  timestamp: dates,
};
