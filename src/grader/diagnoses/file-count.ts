import type { OutputRequirement } from '../types.js';

const SHUFFLE =
  'A join, a grouping or a sort leaves a DataFrame in up to 200 partitions (spark.sql.shuffle.partitions).';

/** Ranges keep one order across the files. Any other shuffle loses it, and so does joining sorted partitions. */
function repartitioning(asked: number, { orderBy, orderWithin }: OutputRequirement): string {
  if (orderBy.length === 0) return `repartition(${asked})`;
  const shuffle = orderWithin === 'output' ? `repartitionByRange(${asked}, …)` : `repartition(${asked})`;
  return `${shuffle} and then sortWithinPartitions`;
}

export function fileCountHint(found: number, asked: number, requirement: OutputRequirement): string {
  const { orderBy, orderWithin, partitionBy } = requirement;
  const isPartitioned = partitionBy.length > 0;
  const cause = `Spark writes one file for each partition that has rows${isPartitioned ? ' for a directory' : ''}.`;
  const remedy = repartitioning(asked, requirement);
  if (found < asked) return `${cause} coalesce can only lower their number, and fills no empty one; use ${remedy}.`;
  // What coalesce leaves need not have rows for every directory.
  if (isPartitioned && asked > 1) return `${cause} ${SHUFFLE} Use ${remedy} before writing.`;
  const sorting = orderWithin === 'output' ? 'after the sort' : 'and then sortWithinPartitions';
  return `${cause} ${SHUFFLE} Call coalesce(${asked}) ${orderBy.length > 0 ? `${sorting}, ` : ''}just before writing.`;
}
