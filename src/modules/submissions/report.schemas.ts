import { z } from 'zod';
import { RUN_STATUSES } from '../../engine/types.js';
import { CHECK_NAMES } from '../../grader/types.js';
import type { Report, Scratch } from '../../judge/types.js';
import { diskSchema, rowSchema } from '../problems/problem.schemas.js';
import { sparkJobSchema } from './jobs.schemas.js';

export const checkNameSchema = z.enum(CHECK_NAMES).meta({ id: 'CheckName' });
export const verdictSchema = z.enum(['passed', 'failed']).meta({ id: 'Verdict' });

const noticeSchema = z
  .object({
    file: z.string().nullable(),
    line: z.int().nullable(),
    message: z.string(),
    cell: z.int().optional().describe('In a notebook: the code cell, counted from 1.'),
  })
  .meta({ id: 'Notice' });

export const displaySchema = z
  .object({ data: z.record(z.string(), z.string()).describe('Its renderings by media type, as in a notebook file.') })
  .meta({ id: 'Display' });

export const runSchema = z
  .object({
    status: z.enum(RUN_STATUSES),
    stdout: z.string(),
    stderr: z.string(),
    error: noticeSchema.nullable(),
    notices: z.array(noticeSchema),
    displays: z.array(displaySchema).optional().describe('The tables and charts that it showed, if any.'),
    jobs: z.array(sparkJobSchema).optional().describe("Spark's jobs, in the order they ran. Older runs lack them."),
  })
  .meta({ id: 'Run' });

const differenceSchema = z
  .object({
    columns: z.array(z.string()),
    expectedCount: z.int(),
    actualCount: z.int(),
    missingCount: z.int(),
    extraCount: z.int(),
    missing: z.array(rowSchema),
    extra: z.array(rowSchema),
    near: z.array(z.object({ expected: rowSchema, actual: rowSchema, differing: z.array(z.int()) })),
  })
  .meta({ id: 'RowDifference' });

const checkSchema = z
  .object({
    output: z.string(),
    check: checkNameSchema,
    status: z.enum(['passed', 'failed', 'skipped']),
    message: z.string().optional(),
    hint: z.string().optional(),
    difference: differenceSchema.optional(),
  })
  .meta({ id: 'CheckResult' });

export const reportSchema = z
  .object({
    verdict: verdictSchema,
    run: runSchema,
    checks: z.array(checkSchema),
    timings: z
      .object({
        lab: z.number(),
        reset: z.number(),
        run: z.number(),
        copyOut: z.number(),
        grading: z.number(),
        unseen: z.number().optional(),
      })
      .describe('Milliseconds.'),
  })
  .meta({ id: 'Report' }) satisfies z.ZodType<Report>;

const columnsSchema = z.array(z.object({ name: z.string(), type: z.string() }));

const inspectionSchema = z
  .object({
    format: z.string(),
    compression: z.string(),
    files: z.int(),
    rowCount: z.int(),
    columns: columnsSchema,
    rows: z.array(z.array(z.unknown())),
  })
  .meta({ id: 'Inspection' });

export const writtenPathSchema = z
  .object({
    disk: diskSchema,
    path: z.string(),
    size: z.int(),
    files: z.array(z.object({ name: z.string(), size: z.int() })),
    content: inspectionSchema.nullable(),
    unreadable: z.string().optional(),
  })
  .meta({ id: 'WrittenPath' }) satisfies z.ZodType<Scratch['files'][number]>;

export const hiveTableSchema = z
  .object({
    name: z.string(),
    type: z.enum(['managed', 'external', 'view']),
    location: z.string(),
    format: z.string(),
    delimiter: z.string().optional(),
    header: z.boolean().optional(),
    columns: columnsSchema,
    partitionBy: z.array(z.string()),
    partitions: z.array(z.string()),
  })
  .meta({ id: 'HiveTable' }) satisfies z.ZodType<Scratch['tables'][number]>;
