import { createHash } from 'node:crypto';
import { readFile, rm, stat } from 'node:fs/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import type { Row } from '../../grader/types.js';
import { UsageError } from '../../settings.js';
import { bankVersion, type Cache, writeAtomically } from '../cache.js';
import type { Column } from '../types.js';
import { writeParts } from '../writers/index.js';
import { RETAIL_TABLES, type Table } from './tables.js';

const MAX_BUNDLE_BYTES = 400 * 2 ** 20;

/** The retail_db in use: an imported bundle, or else the generated one. */
export interface Edition {
  digest: string;
  bundle: Uint8Array | null;
}

/** A bundle is this as gzipped JSON: one value that can be renamed into place or stored in a database. */
const bundleSchema = z.object({
  format: z.literal(1),
  tables: z.record(z.enum(RETAIL_TABLES.map(({ name }) => name)), z.object({ rows: z.int(), text: z.string() })),
});
export type BundledTables = z.infer<typeof bundleSchema>['tables'];

export const packBundle = (tables: BundledTables): Uint8Array => gzipSync(JSON.stringify({ format: 1, tables }));

export function unpackBundle(bundle: Uint8Array): BundledTables {
  try {
    return bundleSchema.parse(JSON.parse(gunzipSync(bundle, { maxOutputLength: MAX_BUNDLE_BYTES }).toString())).tables;
  } catch (cause) {
    throw new Error('The imported retail_db is damaged. Import it again, or run `sparring data reset`.', { cause });
  }
}

/** The standard form is the real retail_db's: commas, no header, and quotes only where a value needs them. */
export async function standardText(rows: Row[], columns: Column[]): Promise<string> {
  const layout = { format: 'text', compression: 'none', delimiter: ',', header: false, files: 1 } as const;
  const [part] = await writeParts({ columns, rows }, layout);
  return new TextDecoder().decode(part?.bytes);
}

/** The path of a table's rows in the standard form, generated or unpacked the first time it is asked for. */
export function tableFile(cache: Cache, { digest, bundle }: Edition, table: Table): Promise<string> {
  const name = table.copyOf ?? table.name;
  return bundle && RETAIL_TABLES.some((retail) => retail.name === name)
    ? cache.file(['table', name, digest], () => unpackBundle(bundle)[name]!.text)
    : cache.file(['table', name], () => standardText(table.generate(), table.columns));
}

export const editionOf = (bundle: Uint8Array | null): Edition => ({
  digest: bundle ? createHash('sha256').update(bundle).digest('hex') : `generated-${bankVersion().slice(0, 16)}`,
  bundle,
});

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'ENOENT';

/** The one file that holds imported data. Any process may replace it at any time. */
export class EditionFile {
  private last?: { stamp: string; edition: Edition };

  constructor(private readonly path: string) {}

  async read(): Promise<Edition> {
    try {
      const { ino, size, ctimeNs } = await stat(this.path, { bigint: true });
      const stamp = `${ino} ${size} ${ctimeNs}`;
      if (this.last?.stamp !== stamp) this.last = { stamp, edition: editionOf(await readFile(this.path)) };
      return this.last.edition;
    } catch (error) {
      if (isMissing(error)) return editionOf(null);
      throw new UsageError(`The data sets cannot be read (${(error as Error).message}). Check SPARRING_HOME.`);
    }
  }

  async write(bundle: Uint8Array | null): Promise<void> {
    if (!bundle) return rm(this.path, { force: true });
    unpackBundle(bundle);
    await writeAtomically(this.path, bundle);
  }
}
