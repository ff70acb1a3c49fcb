import type { OutputRequirement } from '../types.js';

const DEFAULT_SHUFFLE_PARTITIONS = 200;

export function fileCountHint(
  found: number,
  asked: number,
  { orderBy, orderWithin, partitionBy }: OutputRequirement,
): string {
  const cause =
    found === DEFAULT_SHUFFLE_PARTITIONS
      ? `A shuffle makes ${found} partitions by default (spark.sql.shuffle.partitions), and each becomes a file.`
      : `Spark writes one file for each partition of the data${partitionBy.length > 0 ? ', in every directory it has rows for' : ''}.`;
  if (found > asked) return `${cause} Call coalesce(${asked}) before writing.`;
  const sorted = orderBy.length > 0 && orderWithin === 'output';
  const remedy = sorted ? `repartitionByRange(${asked}, …) and then sortWithinPartitions` : `repartition(${asked})`;
  return `${cause} coalesce can only lower their number; use ${remedy}.`;
}
