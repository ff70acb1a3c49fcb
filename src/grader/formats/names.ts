import { isUtf8 } from 'node:buffer';

/** Hadoop skips every name that starts with `_` or `.`, but Spark keeps a partition directory such as `_c0=1`. */
export function isMarker(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

const NULL_PARTITION = '__HIVE_DEFAULT_PARTITION__';

/** pyarrow escapes UTF-8 bytes and Hive single characters, so `%C3%A9` and `%E9` are both `é`. A stray `%` stays. */
function unescape(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('%', ''), 'hex');
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  });
}

/** Reads the name of a `column=value` directory. */
export function parsePartition(directory: string): { column: string; value: string | null } | undefined {
  const split = directory.indexOf('=');
  if (split < 1) return undefined;
  const value = directory.slice(split + 1);
  return { column: unescape(directory.slice(0, split)), value: value === NULL_PARTITION ? null : unescape(value) };
}
