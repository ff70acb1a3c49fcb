import type { Part } from '../located.js';
import { failed, type Ruling } from '../ruling.js';
import type { Buckets, HiveTable } from '../types.js';
import { counted, listed, sameNames, shortened } from '../words.js';

/** Spark finds a file's bucket at the end of its name, as in `part-00000-…_00003.c000.snappy.parquet`. */
const BUCKET_IN_NAME = /_(\d+)(?:\.[^/]*)?$/;

function describe({ count, by, sortedBy }: Buckets): string {
  return `${counted(count, 'bucket')} by ${listed(by)}${sortedBy.length > 0 ? `, sorted by ${listed(sortedBy)}` : ''}`;
}

function bucketHint({ count, by, sortedBy }: Buckets): string {
  const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');
  const sort = sortedBy.length > 0 ? `.sortBy(${quoted(sortedBy)})` : '';
  return (
    `Write with bucketBy(${count}, ${quoted(by)})${sort} and saveAsTable, or create the table with CLUSTERED BY ` +
    'before it gets its rows. repartition makes files, not buckets.'
  );
}

/** Buckets may be sorted when the task does not ask for it. */
const meets = (found: Buckets, asked: Buckets): boolean =>
  found.count === asked.count &&
  sameNames(found.by, asked.by) &&
  sameNames(found.sortedBy.slice(0, asked.sortedBy.length), asked.sortedBy);

export function bucketFault(asked: Buckets, { name, buckets }: HiveTable, parts: Part[]): Ruling | undefined {
  if (!buckets || !meets(buckets, asked)) {
    const found = buckets ? describe(buckets) : 'no buckets';
    return failed(`The table ${name} has ${found}; the task asks for ${describe(asked)}.`, bucketHint(asked));
  }
  const stray = parts.find((part) => !(Number(BUCKET_IN_NAME.exec(part.name)?.[1]) < asked.count));
  if (!stray) return undefined;
  return failed(
    `The table ${name} declares buckets, but ${shortened(stray.name)} is in none of them.`,
    bucketHint(asked),
  );
}
