// What a lab may say of its jobs. `guest/jvm/jobs/` keeps within these bounds.
import { z } from 'zod';
import { text } from '../messages.js';
import { JOB_STATUSES, SHORTCUTS, STAGE_STATUSES } from './types.js';

const amount = z.int().nonnegative();
const name = text(200);
/** A clock that is set back must not cost the whole list. */
const milliseconds = amount.nullable().catch(null);
const flow = z.object({ rows: amount.nullable(), bytes: amount }).nullable();

const stage = z.object({
  id: amount,
  parents: z.array(amount).transform((ids) => ids.slice(-20)),
  steps: z.array(text(80)).max(12),
  status: z.enum(STAGE_STATUSES),
  tasks: amount,
  partitions: amount,
  shortcut: z.enum(SHORTCUTS).nullable(),
  examPartitions: amount,
  milliseconds,
  read: flow,
  shuffleRead: flow,
  shuffleWritten: flow,
  written: flow,
  skew: z
    .object({ partitions: amount, empty: amount, unit: z.enum(['rows', 'bytes']), median: amount, max: amount })
    .nullable(),
});

const cause = z.object({
  kind: z.enum([
    ...(['splits', 'fileScan', 'jdbc', 'collection', 'union', 'hive', 'other'] as const),
    ...(['shuffle', 'sort', 'single', 'adaptive', 'rddShuffle', 'rddShuffleKept'] as const),
    ...(['repartition', 'repartitionByKey', 'coalesce', 'coalesceKept'] as const),
  ]),
  partitions: amount,
});

const output = z.object({
  place: text(1000),
  /** Null for an RDD, which leaves one for each partition. */
  files: amount.nullable(),
  causes: z.array(cause).max(3),
  tasksWithRows: amount,
  mostRows: amount,
  partitionBy: z.array(name).transform((columns) => columns.slice(0, 10)),
  folders: amount,
  buckets: amount.nullable(),
  maxRecordsPerFile: z.number(),
});

const job = z.object({
  number: amount,
  action: name,
  /** By `setJobDescription`. */
  named: name.nullable(),
  purpose: z.enum(['broadcast', 'sample']).nullable(),
  file: text(1000).nullable(),
  line: z.int().positive().nullable(),
  status: z.enum(JOB_STATUSES),
  milliseconds,
  stages: z.array(stage).min(1).max(20),
  plan: text(6000).nullable(),
  output: output.nullable(),
});

export const claimedJobs = z.array(job).max(40);

export type ClaimedStage = z.infer<typeof stage>;
export type ClaimedOutput = z.infer<typeof output>;
export type ClaimedJob = z.infer<typeof job>;
export type Cause = z.infer<typeof cause>;
