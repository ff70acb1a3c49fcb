import type { ColumnType, Format } from '../types.js';
import type { Field } from './sheet.js';

const WHOLE: ColumnType[] = ['int', 'long'];
const FRACTIONAL: ColumnType[] = ['float', 'double', 'decimal'];

/** Spark picks the width of a number by itself (a count is long, a sum of floats double), so width is left open. */
const ACCEPTED: Record<ColumnType, ColumnType[]> = {
  string: ['string'],
  int: WHOLE,
  long: WHOLE,
  float: FRACTIONAL,
  double: FRACTIONAL,
  decimal: ['decimal'],
  boolean: ['boolean'],
  date: ['date'],
  timestamp: ['timestamp'],
};

export const isNumeric = (type: ColumnType): boolean => WHOLE.includes(type) || FRACTIONAL.includes(type);

/** JSON has one kind of number, and dates are strings. */
const inJson = (type: ColumnType): ColumnType => (isNumeric(type) ? 'double' : type === 'boolean' ? type : 'string');

/** The first of some stored types that will not do for a column of the type asked for. */
export function wrongType(
  asked: ColumnType,
  stored: Field['types'],
  format?: Format,
): Field['types'][number] | undefined {
  const accepted = format === 'json' ? [inJson(asked)] : ACCEPTED[asked];
  // pandas and pyarrow give no type to a column that holds only nulls.
  return stored.find(({ type, family }) => type !== 'null' && !(family && accepted.includes(family)));
}
