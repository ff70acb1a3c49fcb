import type { PreparedSources } from '../sources/index.js';

/** Ways to set the number of partitions, or to get a result that depends on it. A false alarm only costs time. */
const SIGNS = [
  /partitions|repartition|partition_?id|foreachPartition|glom|monotonically/i,
  // The method or the hint, and not the function that replaces nulls.
  /\.\s*coalesce\b|coalesce\W*\d|coalesce\s+[a-z]/i,
  /reduce\.tasks|job\.reduces|maxRecordsPerFile/i,
  /(distribute|cluster|clustered|sort)(\s|\\n)+by|bucketBy/i,
];

/** `F.coalesce(a, b)` has nothing to do with partitions. */
const NULL_FUNCTION = /\b(F|f|functions)\.coalesce\b/g;

/** Whether the learner's files show any interest in partitions. Spark cannot tell: a later line may ask for a number. */
export function mindsPartitions(files: PreparedSources['files']): boolean {
  const texts = files.map(({ bytes }) => Buffer.from(bytes).toString().replace(NULL_FUNCTION, ''));
  return texts.some((text) => SIGNS.some((sign) => sign.test(text)));
}
