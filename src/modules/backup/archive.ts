// A backup is gzipped JSON, one value a line: a header, then each table followed by its rows, then a footer.
// Every cell is PostgreSQL's own text for it, so a backup moves between server versions and needs no pg_dump.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { UsageError } from '../../settings.js';
import { messageOf } from '../common/log.js';

export const FORMAT = 'sparring-backup-1';

const lineSchema = z.union([
  z.array(z.string().nullable()),
  z.object({ format: z.literal(FORMAT), migrations: z.array(z.string()) }),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequences: z.record(z.string(), z.string()) }),
]);
export type Line = z.infer<typeof lineSchema>;

/** By table. */
export type RowCounts = Record<string, number>;

export async function* readArchive(file: string): AsyncGenerator<Line> {
  const text = pipeline(createReadStream(file), createGunzip(), () => undefined).setEncoding('utf8');
  let unfinished = '';
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const [first = '', ...others] = chunk.split('\n');
      unfinished += first;
      for (const next of others) {
        yield lineSchema.parse(JSON.parse(unfinished));
        unfinished = next;
      }
    }
  } catch (error) {
    const cause = error instanceof z.ZodError ? 'it holds something else' : messageOf(error);
    throw new UsageError(`${file} cannot be read as a Sparring backup: ${cause}`);
  }
}
