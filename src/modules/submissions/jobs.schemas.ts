import { z } from 'zod';
import { JOB_STATUSES, SHORTCUTS, type SparkJob, STAGE_STATUSES } from '../../engine/lab/jobs/types.js';

const flowSchema = z
  .object({ rows: z.int().nullable().describe('Null where Spark counts batches instead.'), bytes: z.int() })
  .meta({ id: 'Flow' });

const stageSchema = z
  .object({
    id: z.int(),
    parents: z.array(z.int()).describe('The stages whose shuffles it reads.'),
    steps: z.array(z.string()),
    status: z.enum(STAGE_STATUSES),
    tasks: z.int().describe('What the lab ran.'),
    shortcut: z
      .object({ kind: z.enum(SHORTCUTS), examTasks: z.int() })
      .nullable()
      .describe("Where the lab saved time: the most tasks that the exam's cluster would have run."),
    milliseconds: z.int().nullable(),
    read: flowSchema.nullable(),
    shuffleRead: flowSchema.nullable(),
    shuffleWritten: flowSchema.nullable(),
    written: flowSchema.nullable(),
    skew: z
      .object({ partitions: z.int(), empty: z.int(), unit: z.enum(['rows', 'bytes']), median: z.int(), max: z.int() })
      .nullable()
      .describe('Of what each partition read. The median leaves the empty ones out.'),
  })
  .meta({ id: 'Stage' });

export const sparkJobSchema = z
  .object({
    number: z.int().describe('From 1. A gap means that jobs were left out.'),
    description: z.string(),
    file: z.string().nullable(),
    line: z.int().nullable(),
    cell: z.int().optional(),
    code: z.string().optional().describe('The text of that line.'),
    status: z.enum(JOB_STATUSES),
    milliseconds: z.int().nullable(),
    stages: z.array(stageSchema),
    plan: z.string().nullable().describe('On the last job of a query.'),
    output: z
      .object({ place: z.string(), files: z.int(), why: z.array(z.string()) })
      .nullable()
      .describe('A path or a table, and why the job left this many files there.'),
  })
  .meta({ id: 'SparkJob' }) satisfies z.ZodType<SparkJob>;
