import type { Compression, Format, Row } from '../../grader/types.js';
import { avro } from './avro.js';
import { loadZstd } from './codecs/index.js';
import { orc } from './orc.js';
import { parquet } from './parquet.js';
import { sequence } from './sequence.js';
import { json, text } from './text.js';
import type { Column, Layout, Table, TableColumn, Writer } from './types.js';

const WRITERS: Record<Format, Writer<{ suffix: string }>> = { text, json, avro, parquet, orc, sequence };

/** The codecs that an input may use in each format. */
export const WRITABLE = Object.fromEntries(
  Object.entries(WRITERS).map(([format, { codecs }]) => [format, Object.keys(codecs)]),
) as unknown as Record<Format, readonly Compression[]>;

/** Spark's default, kept unless the values need more. */
const USUAL_PRECISION = 10;

function withDecimalSize(column: TableColumn, index: number, rows: Row[]): Column {
  let [wholeDigits, decimals] = [0, 0];
  for (const row of column.type === 'decimal' ? rows : []) {
    const [whole = '', fraction = ''] = String(row[index] ?? '').split('.');
    wholeDigits = Math.max(wholeDigits, whole.replace(/^-?0*/, '').length);
    decimals = Math.max(decimals, fraction.length);
  }
  const scale = column.scale ?? decimals;
  return { ...column, scale, precision: column.precision ?? Math.max(USUAL_PRECISION, wholeDigits + scale) };
}

/** Writes a table as the part files of an input. The rows keep their order, and equal tables give equal bytes. */
export async function writeParts(table: Table, layout: Layout): Promise<{ name: string; bytes: Uint8Array }[]> {
  const { format, compression, files } = layout;
  const writer = WRITERS[format];
  const codec = writer.codecs[compression];
  if (!codec) {
    throw new RangeError(
      `${format} cannot be compressed with ${compression}; use one of ${WRITABLE[format].join(', ')}.`,
    );
  }
  if (compression === 'zstd') await loadZstd();
  const columns = table.columns.map((column, index) => withDecimalSize(column, index, table.rows));
  const start = (part: number): number => Math.ceil((part * table.rows.length) / files);
  const parts = Array.from({ length: files }, async (_, part) => ({
    name: `part-${String(part).padStart(5, '0')}${codec.suffix}`,
    bytes: await writer.write(columns, table.rows.slice(start(part), start(part + 1)), codec, layout),
  }));
  return Promise.all(parts);
}
