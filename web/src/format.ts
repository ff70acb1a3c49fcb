const MINUTE = 60;
const HOUR = 60 * MINUTE;

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const listed = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

export function fileSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

/** `45 s`, `12 min`, `1 h 30 min` */
export function duration(seconds: number): string {
  if (seconds < MINUTE) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / MINUTE);
  const hours = Math.floor(minutes / 60);
  return [hours && `${hours} h`, minutes % 60 && `${minutes % 60} min`].filter(Boolean).join(' ');
}

/** `1:59:07`, `4:05` */
export function clock(seconds: number): string {
  const two = (value: number) => String(value).padStart(2, '0');
  const hours = Math.floor(seconds / HOUR);
  const minutes = Math.floor((seconds % HOUR) / MINUTE);
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % MINUTE)}`;
}

export const dateTime = (iso: string): string =>
  new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const shortDate = (iso: string): string =>
  new Date(iso).toLocaleDateString(undefined, { day: 'numeric', month: 'short' });

/** Spells out what would be invisible or would reorder the text around it. */
export const visible = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (mark) =>
    '\t\n\r'.includes(mark)
      ? JSON.stringify(mark).slice(1, -1)
      : `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const NAMES = new Map(
  Object.entries({
    text: 'Text',
    json: 'JSON',
    avro: 'Avro',
    parquet: 'Parquet',
    orc: 'ORC',
    sequence: 'SequenceFile',
    hdfs: 'HDFS',
    local: 'Local disk',
    hive: 'Hive',
    jdbc: 'JDBC',
    sql: 'SQL',
    rdd: 'RDD',
    udf: 'UDF',
    csv: 'CSV',
  }),
);

/** How a format, a place, a language or a topic is written on screen. */
export const label = (name: string): string => NAMES.get(name) ?? capitalised(name.replaceAll(/[-_]/g, ' '));

/** Rounded down, so that a score just under the pass mark never reads as the pass mark. */
export const percent = (score: number): string => `${Math.floor(score)}%`;
