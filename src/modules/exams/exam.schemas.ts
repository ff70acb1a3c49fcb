import { z } from 'zod';
import { codeSchema, idSchema, pageOf, plainText, slugSchema, timeSchema } from '../common/schemas.js';
import { savedSchema, shelfSchema } from '../drafts/draft.schemas.js';
import { areaSchema, difficultySchema, formatSchema, languageSchema } from '../problems/problem.schemas.js';
import { problemContentSchema, solutionSchema } from '../problems/problem.schemas.js';
import { filesSchema } from '../submissions/files.js';
import { checkNameSchema, reportSchema } from '../submissions/report.schemas.js';
import { EXAM_KINDS, EXAM_MODES, EXAM_STATES } from './exam.entity.js';

export const MAX_TASKS = 20;
export const MAX_SECONDS = 24 * 60 * 60;
export const PASS_MARK = 70;
const MAX_FILTERS = 50;
const MAX_NOTEPAD = 100_000;

export const examStateSchema = z.enum(EXAM_STATES).meta({ id: 'ExamState' });
export const examKindSchema = z.enum(EXAM_KINDS).meta({ id: 'ExamKind' });
export const examModeSchema = z.enum(EXAM_MODES).meta({
  id: 'ExamMode',
  description: 'With `files`, each task is answered with code. With `cluster`, the files left on a cluster are graded.',
});
export const taskNumberSchema = z.coerce.number().int().min(0).max(1_000_000);

export const blueprintSchema = z
  .strictObject({
    tasks: z.int().min(1).max(MAX_TASKS).optional().describe('Left out: one for every 12 minutes.'),
    areas: z.array(areaSchema).max(MAX_FILTERS).optional(),
    difficulties: z.array(difficultySchema).max(MAX_FILTERS).optional(),
    topics: z.array(plainText(100)).max(MAX_FILTERS).optional(),
    formats: z.array(formatSchema).max(MAX_FILTERS).optional(),
  })
  .meta({ id: 'Blueprint', description: 'A problem must match one entry of each list that is given.' });

/** How an exam's problems and length are chosen. */
export const paperSchema = z.object({
  mode: examModeSchema.optional().describe('Left out: `files`.'),
  durationSeconds: z.int().min(1).max(MAX_SECONDS).optional().describe('Left out: two hours, or what a drill needs.'),
  problems: z
    .array(slugSchema)
    .min(1)
    .max(MAX_TASKS)
    .refine((slugs) => new Set(slugs).size === slugs.length, 'must not name a problem twice')
    .optional(),
  blueprint: blueprintSchema.optional(),
  seed: z
    .union([z.number(), plainText(100)])
    .optional()
    .describe('The same seed gives everyone the same draw from the same bank, whatever they have seen.'),
});
export type PaperRequest = z.infer<typeof paperSchema>;

export const newExamSchema = z
  .strictObject({ ...paperSchema.shape, code: codeSchema.optional().describe("Starts an instructor's exam.") })
  .refine((body) => body.code === undefined || Object.keys(body).length === 1, {
    path: ['code'],
    message: 'must come alone, since the instructor has set the rest',
  })
  .meta({ id: 'NewExam' });
export type NewExam = z.infer<typeof newExamSchema>;

export const answerSchema = z.strictObject({ files: filesSchema }).meta({ id: 'TaskFiles' });
export type TaskFiles = z.infer<typeof answerSchema>;

export const flagSchema = z.strictObject({ flagged: z.boolean() }).meta({ id: 'TaskFlag' });
export type TaskFlag = z.infer<typeof flagSchema>;

export const notepadSchema = z.strictObject({ text: z.string().max(MAX_NOTEPAD) }).meta({ id: 'ExamNotepad' });
export type Notepad = z.infer<typeof notepadSchema>;

const warningSchema = z.string().nullable().describe('Why the last saved draft would not be graded as it stands.');
const gradedDraftSchema = languageSchema
  .nullable()
  .describe('Whose draft is graded if nothing is submitted. Null when no draft is an answer.');

export const draftSavedSchema = z
  .object({ ...savedSchema.shape, warning: warningSchema, gradedDraft: gradedDraftSchema })
  .meta({ id: 'TaskDraftSaved' });
export type DraftSaved = z.infer<typeof draftSavedSchema>;

export const taskResultSchema = z
  .object({
    number: z.int(),
    answered: z.boolean(),
    passed: z.boolean(),
    failedChecks: z.array(checkNameSchema),
    markChanged: z.literal(true).optional().describe('`passed` is the word of the instructor.'),
  })
  .meta({ id: 'TaskResult' });

const resultSchema = z
  .object({
    score: z.number().describe('From 0 to 100.'),
    passed: z.boolean(),
    tasks: z.array(taskResultSchema).describe('Without those whose problem is in the exam you are sitting now.'),
  })
  .meta({ id: 'ExamResult' });

const taskSummarySchema = z
  .object({
    number: z.int(),
    problem: z.string(),
    title: z.string(),
    flagged: z.boolean(),
    draftSavedAt: timeSchema.nullable(),
    draftWarning: warningSchema,
    gradedDraft: gradedDraftSchema,
    submissionId: idSchema.nullable().describe('The submission that counts.'),
    submittedAt: timeSchema.nullable(),
    unsubmittedChanges: z.boolean().describe('The draft has changed since that submission, and will not be graded.'),
  })
  .meta({ id: 'ExamTaskSummary' });
export type TaskSummary = z.infer<typeof taskSummarySchema>;

export const taskSchema = taskSummarySchema
  .extend({
    content: problemContentSchema.describe('At the version that the exam started with.'),
    draft: filesSchema.nullable().describe('The one that was saved last.'),
    ...shelfSchema.shape,
    submitted: filesSchema.nullable(),
  })
  .meta({ id: 'ExamTask' });
export type TaskView = z.infer<typeof taskSchema>;

const headSchema = z.object({
  id: idSchema,
  kind: examKindSchema,
  mode: examModeSchema,
  title: z.string(),
  state: examStateSchema,
  passMark: z.int(),
  startedAt: timeSchema,
  deadline: timeSchema,
  endedAt: timeSchema.nullable(),
});
export type ExamHead = z.infer<typeof headSchema>;

export const examSchema = headSchema
  .extend({
    now: timeSchema.describe("The server's clock, which is the one that counts."),
    tasks: z.array(taskSummarySchema),
    result: resultSchema.nullable().describe('Null until the exam is finished.'),
    reviewOpen: z.boolean(),
  })
  .meta({ id: 'Exam' });
export type ExamView = z.infer<typeof examSchema>;

const summarySchema = headSchema
  .extend({ taskCount: z.int(), score: z.number().nullable(), passed: z.boolean().nullable() })
  .meta({ id: 'ExamSummary' });
export type ExamSummary = z.infer<typeof summarySchema>;

export const examPageSchema = pageOf(summarySchema, 'ExamPage');

const taskReviewSchema = z
  .object({
    number: z.int(),
    problem: z.string(),
    title: z.string(),
    flagged: z.boolean(),
    secondsSpent: z.int(),
    closed: z.boolean().describe('The problem is in another exam of yours, so the fields below are empty for now.'),
    passed: z.boolean().describe("The report's verdict, unless the instructor has changed the mark."),
    graded: z.enum(['submission', 'draft', 'cluster']).nullable().describe('Null when there was nothing to grade.'),
    files: filesSchema.describe('From a cluster, one file: all the commands typed in the exam.'),
    report: reportSchema.nullable(),
    solutions: z.array(solutionSchema),
    explanation: z.string().nullable().describe('Markdown.'),
  })
  .meta({ id: 'TaskReview' });
export type TaskReview = z.infer<typeof taskReviewSchema>;

export const reviewSchema = headSchema
  .extend({ score: z.number(), passed: z.boolean(), secondsSpent: z.int(), tasks: z.array(taskReviewSchema) })
  .meta({ id: 'ExamReview' });
export type Review = z.infer<typeof reviewSchema>;
