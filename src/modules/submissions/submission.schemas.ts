import { z } from 'zod';
import { idSchema, pageOf, pageQuery, slugSchema, timeSchema } from '../common/schemas.js';
import { SOURCES, STATES } from './submission.entity.js';
import { filesSchema } from './files.js';
import { checkNameSchema, hiveTableSchema, reportSchema, runSchema } from './report.schemas.js';
import { verdictSchema, writtenPathSchema } from './report.schemas.js';

export const stateSchema = z.enum(STATES).meta({ id: 'SubmissionState' });

export const newSubmissionSchema = z
  .strictObject({
    problem: slugSchema,
    files: filesSchema.optional(),
    from: z.enum(SOURCES).optional().describe('`cluster` grades what is in your cluster now, and takes no `files`.'),
  })
  .refine(({ from, files }) => (from === 'cluster') === (files === undefined), {
    path: ['files'],
    error: 'is required, unless "from" is "cluster", which takes none',
  })
  .meta({ id: 'NewSubmission' });
export type NewSubmission = z.infer<typeof newSubmissionSchema>;

export const newRunSchema = z
  .strictObject({ problem: slugSchema.nullish().describe('Whose inputs the lab gets.'), files: filesSchema })
  .meta({ id: 'NewRun' });
export type NewRun = z.infer<typeof newRunSchema>;

export const acceptedSchema = z.object({ id: idSchema }).meta({ id: 'Accepted' });
export type Accepted = z.infer<typeof acceptedSchema>;

export const progressSchema = z
  .object({
    state: stateSchema,
    queuePosition: z.int().nullable().describe('While queued. 1 is next.'),
    startedAt: timeSchema
      .nullable()
      .describe("When the code began. Null while `running` means the lab isn't ready yet."),
  })
  .meta({ id: 'SubmissionProgress' });
export type Progress = z.infer<typeof progressSchema>;

export const outputChunkSchema = z
  .object({ stream: z.enum(['stdout', 'stderr']), text: z.string() })
  .meta({ id: 'OutputChunk' });

const baseSchema = z.object({
  id: idSchema,
  state: stateSchema,
  problem: z.string().nullable(),
  source: z.enum(SOURCES).describe('`cluster`: checked on the cluster, with no code and so no unseen run.'),
  examId: idSchema.nullable(),
  taskNumber: z.int().nullable(),
  createdAt: timeSchema,
  finishedAt: timeSchema.nullable(),
});
export type BaseView = z.infer<typeof baseSchema>;

const detailSchema = baseSchema.extend(progressSchema.shape).extend({
  queueMilliseconds: z.number().nullable().describe('From receiving it until a worker took it.'),
  run: runSchema.nullable(),
});
export type DetailView = z.infer<typeof detailSchema>;

export const submissionSchema = detailSchema
  .extend({
    files: filesSchema,
    report: reportSchema.nullable().describe('Null until graded, and until its exam has a result.'),
  })
  .meta({ id: 'Submission' });
export type SubmissionView = z.infer<typeof submissionSchema>;

export const scratchRunSchema = detailSchema
  .extend({ files: z.array(writtenPathSchema).describe('What the run wrote.'), tables: z.array(hiveTableSchema) })
  .meta({ id: 'ScratchRun' });
export type RunView = z.infer<typeof scratchRunSchema>;

const summarySchema = baseSchema
  .extend({ fileNames: z.array(z.string()), verdict: verdictSchema.nullable(), failedChecks: z.array(checkNameSchema) })
  .meta({ id: 'SubmissionSummary' });
export type SubmissionSummary = z.infer<typeof summarySchema>;

export const submissionPageSchema = pageOf(summarySchema, 'SubmissionPage');

export const historyQuery = pageQuery.extend({ problem: slugSchema.optional(), verdict: verdictSchema.optional() });
export type HistoryQuery = z.infer<typeof historyQuery>;
