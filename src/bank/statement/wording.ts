import type { Format } from '../../grader/types.js';
import type { Input } from '../types.js';
import { code } from './markdown.js';

export const FORMAT_NAMES: Record<Format, string> = {
  text: 'text',
  json: 'JSON lines',
  avro: 'Avro',
  parquet: 'Parquet',
  orc: 'ORC',
  sequence: 'SequenceFile',
};

const PLACE_NAMES = { hdfs: 'HDFS', local: 'Local disk', hive: 'Hive table', jdbc: 'MySQL table' };

const DELIMITER_NAMES = new Map([
  [',', 'commas'],
  ['\t', 'tabs'],
  [' ', 'single spaces'],
  ['|', 'pipes (`|`)'],
  ['\x01', 'Ctrl-A (`\\u0001`, shown as ␁)'],
]);

export const placeName = ({ kind, path }: Input['place']): string => `${PLACE_NAMES[kind]} ${code(path)}`;

export const delimiterName = (delimiter: string): string => DELIMITER_NAMES.get(delimiter) ?? code(delimiter);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
