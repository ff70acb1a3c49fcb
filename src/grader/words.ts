import type { Cell, Compression, Disk, Format } from './types.js';

export const FORMAT_LABELS: Record<Format, string> = {
  text: 'delimited text',
  json: 'JSON',
  avro: 'Avro',
  parquet: 'Parquet',
  orc: 'ORC',
  sequence: 'SequenceFile',
};

export const COMPRESSION_LABELS: Record<Compression, string> = {
  none: 'no compression',
  gzip: 'gzip',
  snappy: 'Snappy',
  deflate: 'deflate',
  zlib: 'zlib',
  bzip2: 'bzip2',
  lz4: 'LZ4',
  lzo: 'LZO',
  zstd: 'Zstandard',
  xz: 'xz',
};

export const DISK_LABELS: Record<Disk, string> = { hdfs: 'in HDFS', local: 'on the local disk' };

const DELIMITER_LABELS = new Map([
  [',', 'commas'],
  ['\t', 'tabs'],
  ['|', 'pipes (|)'],
  [';', 'semicolons'],
  [':', 'colons'],
  [' ', 'spaces'],
  ['\u0001', 'Ctrl-A (\\001)'],
  ['\\t', 'a backslash and the letter t'],
]);

const LONGEST_QUOTE = 120;
const LONGEST_LIST = 12;

/** A learner's text can be megabytes long, and a report is stored. */
export function shortened(text: string, length = LONGEST_QUOTE): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export const quoted = (text: string): string => JSON.stringify(shortened(text));

export const shown = (cell: Cell): string => (typeof cell === 'string' ? quoted(cell) : String(cell));

export const delimiterLabel = (delimiter: string): string => DELIMITER_LABELS.get(delimiter) ?? quoted(delimiter);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export function listed(items: string[]): string {
  const first = items.slice(0, LONGEST_LIST).map((item) => shortened(item));
  if (items.length > LONGEST_LIST) first.push(`${items.length - LONGEST_LIST} more`);
  return first.length < 2 ? first.join('') : `${first.slice(0, -1).join(', ')} and ${first.at(-1)}`;
}

/** A name that is empty, or has a space at one end, shows only in quotes. */
export const listedNames = (names: string[]): string =>
  listed(names.map((name) => (/^$|^\s|\s$/.test(name) ? quoted(name) : name)));

/** Spark and Hive ignore the letter case of column names. */
export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const sameNames = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((name, index) => sameName(name, b[index] ?? ''));
