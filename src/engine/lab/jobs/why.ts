// Answers "why this many files?": what decided the partitions, what the lab did to them, and how they became files.
import type { Cause, ClaimedOutput, ClaimedStage } from './claims.js';

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

const SETTING = 'spark.sql.shuffle.partitions';

const CAUSES: Record<Cause['kind'], (partitions: string) => string> = {
  splits: (partitions) =>
    `The input was read as ${partitions}, one for each split. A split never spans two files, a large file is cut ` +
    'into several, and a gzip file is never cut.',
  fileScan: (partitions) =>
    `The input was read as ${partitions}. Spark cuts large files and groups small ones to share them among its ` +
    'cores, or takes one partition for each bucket of a bucketed table.',
  jdbc: (partitions) =>
    `The table was read over JDBC as ${partitions}. It is one unless partitionColumn or predicates split the read.`,
  collection: (partitions) => `The rows were made by the program, in ${partitions}: one for each core, unless you ask.`,
  union: (partitions) => `A union keeps the partitions of all its sides, which makes ${partitions}.`,
  hive: (partitions) =>
    `As in Hive, the rows ended in ${partitions}, one for each reducer. Small results have one, unless ` +
    'mapreduce.job.reduces asks for more. ORDER BY and the merging of small files always give one.',
  other: (partitions) => `The result has ${partitions}.`,
  shuffle: (partitions) =>
    `The last shuffle, for a grouping, a join, a window or a repartition by columns, made ${partitions}: the ` +
    `value of ${SETTING}.`,
  sort: (partitions) =>
    `The last shuffle put the rows into ${partitions} by ranges of the sort key. A sort makes as many as ` +
    `${SETTING} says, or fewer if it sees few different keys.`,
  single: () =>
    'The last shuffle brought all rows into 1 partition, as a limit, a total over all rows or a window with no ' +
    'partitionBy must.',
  adaptive: (partitions) =>
    `Adaptive execution, which Spark 2.4 did not use, regrouped the shuffle into ${partitions}.`,
  rddShuffle: (partitions) =>
    `The last shuffle made ${partitions}. An RDD's shuffle takes the number that you pass it, or else ` +
    "spark.default.parallelism, or else its input's.",
  rddShuffleKept: () => "An RDD's shuffle keeps that number unless you pass it another.",
  repartition: (partitions) => `repartition dealt the rows out to ${partitions}.`,
  repartitionByKey: (partitions) =>
    `repartition made ${partitions}, and put each row into the one that its key hashes to.`,
  coalesce: (partitions) => `coalesce brought the rows together in ${partitions}.`,
  coalesceKept: () => 'coalesce changed nothing: it can only lower the number. repartition can raise it.',
};

/** Of a merged sort, the lab never learns how many ranges there would have been. */
function decided({ causes }: ClaimedOutput, { shortcut }: ClaimedStage): string[] {
  const most = shortcut === 'merged' ? 'up to ' : '';
  return causes.map(({ kind, partitions }) => {
    const sentence = CAUSES[kind](`${kind === 'shuffle' ? '' : most}${count(partitions, 'partition')}`);
    return shortcut ? `On the exam's cluster, ${sentence.charAt(0).toLowerCase()}${sentence.slice(1)}` : sentence;
  });
}

function savedTime({ partitionBy }: ClaimedOutput, { shortcut, partitions, examPartitions }: ClaimedStage): string[] {
  if (!shortcut) return [];
  const where = partitionBy.length > 0 ? ' in each folder' : '';
  return [
    `There, each partition with rows leaves a file, so expect up to ${count(examPartitions, 'file')}${where}. ` +
      `Nothing here asks for a number of files, so to save time the lab used ${count(partitions, 'partition')}. ` +
      'Choose the number with coalesce(n).',
  ];
}

function laidOut({ partitionBy, folders, buckets, tasksWithRows }: ClaimedOutput): string {
  const columns = `Partitioning by ${partitionBy.join(', ')}`;
  // Spark counts no folders for a table's static partition.
  const made = folders > 0 ? `${columns} made ${count(folders, 'folder')}. ` : `${columns} gives each value a folder. `;
  const units = [partitionBy.length > 0 && 'folder', buckets && `of the ${count(buckets, 'bucket')}`].filter(Boolean);
  const advice = buckets ? 'repartition(n, columns) by the buckets' : 'repartition by the same columns';
  return (
    `${partitionBy.length > 0 ? made : ''}A partition writes a file for each ${units.join(' and each ')} that it ` +
    `has rows for, and ${count(tasksWithRows, 'partition')} had rows.` +
    (tasksWithRows > 1 ? ` For one file each, first ${advice}.` : '')
  );
}

function oneEach({ files, tasksWithRows }: ClaimedOutput, { partitions }: ClaimedStage): string {
  const empty = partitions - tasksWithRows;
  if (empty <= 0) return 'Each partition is written as one file.';
  const were = `${count(empty, 'partition')} had no rows`;
  if (files === null) return `An RDD leaves a file for every partition, even an empty one, and ${were}.`;
  if (partitions > 1 && files === partitions && empty > 1) return `Each leaves a file, although ${were}.`;
  const first = files === tasksWithRows + 1 ? ', except that the first always does' : '';
  return `${were}. An empty partition leaves no file${first}.`;
}

export function whyThisManyFiles(output: ClaimedOutput, writing: ClaimedStage): string[] {
  const { partitionBy, buckets, maxRecordsPerFile, mostRows, files, tasksWithRows } = output;
  // Spark puts an empty partition of its own in the place of none.
  if (files !== null && tasksWithRows === 0 && writing.partitions === 1) {
    return [files > 0 ? 'There were no rows, and even so Spark leaves one file.' : 'There were no rows to write.'];
  }
  const isCut = maxRecordsPerFile > 0 && mostRows > maxRecordsPerFile;
  const cut = `maxRecordsPerFile starts a new file after ${count(maxRecordsPerFile, 'row')}.`;
  const asFiles = partitionBy.length > 0 || buckets ? [laidOut(output)] : isCut ? [] : [oneEach(output, writing)];
  return [...decided(output, writing), ...savedTime(output, writing), ...asFiles, ...(isCut ? [cut] : [])];
}
