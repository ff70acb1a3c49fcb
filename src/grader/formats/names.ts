/** Hadoop skips every name that starts with `_` or `.`, but Spark keeps a partition directory such as `_c0=1`. */
export function isMarker(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

const NULL_PARTITION = '__HIVE_DEFAULT_PARTITION__';

/** Hive escapes one character at a time, so this is not URL decoding: `%E9` is `é`, and a stray `%` stays. */
function unescape(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Reads the name of a `column=value` directory. */
export function parsePartition(directory: string): { column: string; value: string | null } | undefined {
  const split = directory.indexOf('=');
  if (split < 1) return undefined;
  const value = directory.slice(split + 1);
  return { column: unescape(directory.slice(0, split)), value: value === NULL_PARTITION ? null : unescape(value) };
}
