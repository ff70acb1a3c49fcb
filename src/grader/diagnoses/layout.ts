import { worded, type Wording } from '../wording.js';
import { option } from './phrases.js';

const inCode = (delimiter: string): string => JSON.stringify(delimiter);

export const STRAY_HEADER_HINT = 'Write without the header option. If the input has a header, drop it when reading.';

export const MISSING_HEADER_HINT = worded`Write with ${option('header', 'true')}.`;

export const delimiterHint = (delimiter: string): Wording =>
  worded`Write with ${option('sep', delimiter)}, or join the fields with exactly ${inCode(delimiter)}.`;

export const sequenceDelimiterHint = (delimiter: string): string =>
  `Join the fields with exactly ${inCode(delimiter)} before saving the pairs.`;

/** `saveAsTextFile` prints each element as it is, brackets and all. */
export function printedObjectHint(line: string, delimiter: string): Wording {
  const separator = inCode(delimiter);
  const isRow = line.startsWith('Row(') || line.startsWith('[');
  const kind = isRow ? 'Row or list' : line.startsWith('(') ? 'tuple' : 'object';
  const scala = isRow ? `_.mkString(${separator})` : `_.productIterator.mkString(${separator})`;
  const python = `${separator}.join(map(str, row))`;
  const joining = {
    neutral: `${python} in Python, ${scala} in Scala`,
    python,
    scala,
    sql: `concat_ws(${separator}, …)`,
  };
  return worded`Each line is a printed ${kind}. Turn it into a string before saving: ${joining}.`;
}
