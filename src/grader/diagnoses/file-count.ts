import type { OutputRequirement } from '../types.js';
import { worded, type Wording } from '../wording.js';

const SHUFFLE =
  'A join, a grouping or a sort leaves a DataFrame in up to 200 partitions (spark.sql.shuffle.partitions).';

/** Ranges keep one order across the files. Any other shuffle loses it, and so does joining sorted partitions. */
function repartitioning(asked: number, { orderBy, orderWithin }: OutputRequirement): string {
  if (orderBy.length === 0) return `repartition(${asked})`;
  const shuffle = orderWithin === 'output' ? `repartitionByRange(${asked}, …)` : `repartition(${asked})`;
  return `${shuffle} and then sortWithinPartitions`;
}

function withDataFrames(found: number, asked: number, requirement: OutputRequirement): string {
  const { orderBy, orderWithin, partitionBy } = requirement;
  const isPartitioned = partitionBy.length > 0;
  const remedy = repartitioning(asked, requirement);
  if (found < asked) return `coalesce can only lower their number, and fills no empty one; use ${remedy}.`;
  // What coalesce leaves need not have rows for every directory.
  if (isPartitioned && asked > 1) return `${SHUFFLE} Use ${remedy} before writing.`;
  const sorting = orderWithin === 'output' ? 'after the sort' : 'and then sortWithinPartitions';
  return `${SHUFFLE} Call coalesce(${asked}) ${orderBy.length > 0 ? `${sorting}, ` : ''}just before writing.`;
}

/** A hint takes effect below the query's own ORDER BY, whose shuffle would undo it. */
function withSql(asked: number, { orderBy, orderWithin }: OutputRequirement): string {
  if (orderBy.length > 0 && orderWithin === 'output') {
    return `ORDER BY leaves up to 200 partitions. Put SET spark.sql.shuffle.partitions=${asked}; before the query.`;
  }
  const sorting = orderBy.length > 0 ? ', and sort with SORT BY' : '';
  return `Begin the query with SELECT /*+ REPARTITION(${asked}) */${sorting}.`;
}

export function fileCountHint(found: number, asked: number, requirement: OutputRequirement): Wording {
  const scope = requirement.partitionBy.length > 0 ? ' for a directory' : '';
  const remedy = { neutral: withDataFrames(found, asked, requirement), sql: withSql(asked, requirement) };
  return worded`Spark writes one file for each partition that has rows${scope}. ${remedy}`;
}
