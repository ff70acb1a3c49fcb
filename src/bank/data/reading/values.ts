import type { Cell, ColumnType } from '../../../grader/types.js';

/** Reads one field. `undefined` means that the text is not such a value. */
export interface ValueReader {
  read: (text: string) => Cell | undefined;
  /** Completes "… is not". */
  expected: string;
}

/** A comma before one or two last digits can only be a decimal comma. Before three it may group thousands. */
function plainNumber(text: string): string | undefined {
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(text)) return text;
  if (/^[+-]?\d+,\d{1,2}$/.test(text)) return text.replace(',', '.');
  if (/^[+-]?\d{1,3}(,\d{3})+\.\d+$/.test(text)) return text.replaceAll(',', '');
  if (/^[+-]?\d{1,3}([. \u00a0\u202f]\d{3})+,\d+$/.test(text)) return text.replace(/[.\s]/g, '').replace(',', '.');
  return undefined;
}

function integer(bits: number): ValueReader {
  return {
    expected: `a whole number of ${bits} bits, written in plain digits`,
    read(text) {
      if (/^\d{1,9}$/.test(text)) return Number(text);
      // Not `.000`: that may be a thousands separator.
      const digits = /^([+-]?\d{1,19})(\.00?)?$/.exec(text)?.[1];
      if (digits === undefined || BigInt.asIntN(bits, BigInt(digits)) !== BigInt(digits)) return undefined;
      return Number.isSafeInteger(Number(digits)) ? Number(digits) : String(BigInt(digits));
    },
  };
}

const float: ValueReader = {
  expected: 'a number such as 1234.5',
  read(text) {
    const value = Number(plainNumber(text));
    return Number.isFinite(value) ? value : undefined;
  },
};

const MOMENT = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d)(\.\d{1,9})?)?(?:Z|\+00:?00| UTC)?)?$/;

/** Year first only: 01/02/2014 is two different days on the two sides of the Atlantic. */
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
    read: (text) => /^[+-]?\d{1,20}(\.\d{1,18})?$/.exec(plainNumber(text) ?? '')?.[0],
  },
  boolean: { expected: 'true or false', read: (text) => BOOLEANS.get(text.toLowerCase()) },
  date: {
    expected: 'a date with the year first, such as 2013-07-25',
    read: (text) => /^(.+) 00:00:00$/.exec(timestamp(text) ?? '')?.[1],
  },
  timestamp: { expected: 'a date with the year first, such as 2013-07-25 00:00:00', read: timestamp },
};
