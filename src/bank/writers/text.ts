import type { Cell, Row } from '../../grader/types.js';
import { spell } from './cells.js';
import { bzip2, gzip, inHadoopBlocks, lz4, none, snappy, zlib, zstd } from './codecs/index.js';
import type { Column, Writer } from './types.js';

export const HADOOP_CODECS = {
  none: { compress: none, suffix: '' },
  gzip: { compress: gzip, suffix: '.gz' },
  deflate: { compress: zlib, suffix: '.deflate' },
  bzip2: { compress: bzip2, suffix: '.bz2' },
  snappy: { compress: inHadoopBlocks(snappy), suffix: '.snappy' },
  lz4: { compress: inHadoopBlocks(lz4), suffix: '.lz4' },
  zstd: { compress: zstd, suffix: '.zst' },
};

function quote(text: string, delimiter: string): string {
  return text.includes(delimiter) || /["\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With one column there is nothing to separate, so the value is the line and is never quoted. */
export function delimitedLine(columns: Column[], row: Row, delimiter: string): string {
  const fields = columns.map(({ type }, index) => (row[index] === null ? '' : spell(row[index]!, type)));
  return fields.length === 1 ? fields[0]! : fields.map((field) => quote(field, delimiter)).join(delimiter);
}

const toBytes = (lines: string[]): Buffer => Buffer.from(lines.map((line) => `${line}\n`).join(''));

export const text: Writer = {
  codecs: HADOOP_CODECS,
  write(columns, rows, { compress }, { delimiter, header }) {
    const lines = rows.map((row) => delimitedLine(columns, row, delimiter));
    const titles = columns.map((column) => ({ ...column, type: 'string' as const }));
    const names = columns.map(({ name }) => name);
    return compress(toBytes(header ? [delimitedLine(titles, names, delimiter), ...lines] : lines));
  },
};

function jsonValue(cell: NonNullable<Cell>, { type, nested }: Column): string {
  if (nested) return String(cell);
  const isQuoted =
    ['string', 'date', 'timestamp'].includes(type) || (typeof cell === 'number' && !Number.isFinite(cell));
  return isQuoted ? JSON.stringify(spell(cell, type)) : spell(cell, type);
}

/** As Spark writes it: a null has no key. */
export const json: Writer = {
  codecs: HADOOP_CODECS,
  write(columns, rows, { compress }) {
    const keys = columns.map(({ name }) => JSON.stringify(name));
    const members = (row: Row): string[] =>
      row.flatMap((cell, index) => (cell === null ? [] : `${keys[index]}:${jsonValue(cell, columns[index]!)}`));
    return compress(toBytes(rows.map((row) => `{${members(row).join(',')}}`)));
  },
};
