import { appendVarint, build } from './bytes.js';

type Field = number | string | Uint8Array;

/** Makes the encoder of one Protocol Buffers message, from the numbers of its fields. */
function define<Name extends string>(numbers: Record<Name, number>) {
  return (fields: Partial<Record<Name, Field | Field[]>>): Uint8Array =>
    build((bytes) => {
      for (const [name, values] of Object.entries(fields) as [Name, Field | Field[]][]) {
        for (const value of Array.isArray(values) ? values : [values]) {
          const payload = typeof value === 'number' ? undefined : Buffer.from(value);
          appendVarint(bytes, 8 * numbers[name] + (payload ? 2 : 0));
          appendVarint(bytes, payload?.length ?? Number(value));
          if (payload) bytes.appendBytes(payload);
        }
      }
    });
}

export const postscript = define({
  footerLength: 1,
  compression: 2,
  chunkSize: 3,
  version: 4,
  writerVersion: 6,
  magic: 8000,
});
export const footer = define({
  headerLength: 1,
  contentLength: 2,
  stripes: 3,
  types: 4,
  rows: 6,
  statistics: 7,
  calendar: 11,
});
export const stripe = define({ offset: 1, dataLength: 3, footerLength: 4, rows: 5 });
export const type = define({ kind: 1, children: 2, fieldNames: 3, precision: 5, scale: 6 });
export const statistics = define({ count: 1, hasNull: 10 });
export const stripeFooter = define({ streams: 1, encodings: 2, timeZone: 3 });
export const stream = define({ kind: 1, column: 2, length: 3 });
export const encoding = define({ kind: 1 });
