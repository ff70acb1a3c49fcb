import { stringify } from 'csv-stringify/sync';

/** CSV in which no cell can start a formula. The byte-order mark tells Excel that it is UTF-8. */
export const spreadsheetOf = (lines: (string | number | boolean | null)[][]): string =>
  stringify(lines, {
    bom: true,
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_string: true,
    cast: { boolean: (value) => (value ? 'yes' : 'no') },
  });
