import { z } from 'zod';
import { idSchema, momentSchema, pageOf, plainText, timeSchema } from '../common/schemas.js';
import { verdictSchema } from '../submissions/report.schemas.js';
import {
  blueprintSchema,
  examModeSchema,
  examStateSchema,
  MAX_SECONDS,
  paperSchema,
  PASS_MARK,
} from './exam.schemas.js';
import { taskResultSchema } from './exam.schemas.js';

const changeable = z.object({
  title: plainText(200).trim().min(1),
  opensAt: momentSchema.optional().describe('Nobody can start before this.'),
  closesAt: momentSchema.optional().describe('Nobody can start after this. Whoever has started keeps their full time.'),
  holdReview: z
    .boolean()
    .optional()
    .describe(
      'Reports and solutions stay closed while anyone can still start or is writing. Until set: true with a `closesAt`.',
    ),
});

export const newSharedExamSchema = z
  .strictObject({
    ...changeable.shape,
    ...paperSchema.shape,
    passMark: z.int().min(1).max(100).optional().describe(`Left out: ${PASS_MARK}.`),
  })
  .meta({ id: 'NewSharedExam' });
export type NewSharedExam = z.infer<typeof newSharedExamSchema>;

export const sharedExamChangeSchema = z.strictObject(changeable.partial().shape).meta({ id: 'SharedExamChange' });
export type SharedExamChange = z.infer<typeof sharedExamChangeSchema>;

const termsSchema = z.object({
  code: z.string(),
  title: z.string(),
  mode: examModeSchema,
  taskCount: z.int(),
  durationSeconds: z.int(),
  extraSeconds: z.int(),
  passMark: z.int(),
  opensAt: timeSchema.nullable(),
  closesAt: timeSchema.nullable(),
  holdReview: z.boolean(),
});
export type Terms = z.infer<typeof termsSchema>;

export const invitationSchema = termsSchema
  .extend({
    instructor: z.string(),
    window: z.enum(['upcoming', 'open', 'closed']),
    examId: idSchema.nullable().describe('Yours, once you have started.'),
  })
  .meta({ id: 'ExamInvitation', description: 'What a code stands for. It does not name the problems.' });
export type Invitation = z.infer<typeof invitationSchema>;

export const sharedExamSchema = termsSchema
  .extend({
    id: idSchema,
    problems: z.array(z.string()).nullable().describe('Null when each learner gets a draw of their own.'),
    blueprint: blueprintSchema.nullable(),
    extraTime: z.array(z.object({ username: z.string(), seconds: z.int() })).describe('On top of `extraSeconds`.'),
    reviewHeld: z.boolean().describe('Reports and solutions are being held back now.'),
    resit: z
      .object({ of: idSchema, usernames: z.array(z.string()) })
      .nullable()
      .describe('For a resit: the exam that it follows, and who may sit it.'),
    started: z.int().describe('How many learners have.'),
    createdAt: timeSchema,
  })
  .meta({ id: 'SharedExam' });
export type SharedExamView = z.infer<typeof sharedExamSchema>;

export const sharedExamPageSchema = pageOf(sharedExamSchema, 'SharedExamPage');

export const extraTimeSchema = z
  .strictObject({
    username: plainText(100).trim().min(1).optional().describe('Left out: everyone.'),
    seconds: z.int().min(0).max(MAX_SECONDS).describe('In all: it replaces what was granted before.'),
  })
  .meta({ id: 'ExtraTime' });
export type ExtraTime = z.infer<typeof extraTimeSchema>;

const taskProgressSchema = z
  .object({
    number: z.int(),
    problem: z.string(),
    work: z
      .enum(['none', 'draft', 'submitted'])
      .describe('On a cluster, `draft` means that there are files at its place.'),
    verdict: verdictSchema.nullable().describe('Of the submission that counts so far. The learner has not seen it.'),
  })
  .meta({ id: 'TaskProgress' });

const learnerResultSchema = z
  .object({
    examId: idSchema,
    username: z.string(),
    name: z.string().nullable().describe("As in a class of the exam's author."),
    state: examStateSchema,
    startedAt: timeSchema,
    deadline: timeSchema,
    endedAt: timeSchema.nullable(),
    score: z.number().nullable(),
    passed: z.boolean().nullable(),
    tasks: z.array(taskResultSchema.extend({ problem: z.string() })).describe('Empty until the exam is finished.'),
    currentTask: z.int().nullable().describe('The one that they are looking at.'),
    progress: z.array(taskProgressSchema),
    resit: z
      .object({ sharedExamId: idSchema, score: z.number().nullable(), passed: z.boolean().nullable() })
      .nullable()
      .describe('The last that was set for them.'),
  })
  .meta({ id: 'LearnerResult' });
export type LearnerResult = z.infer<typeof learnerResultSchema>;

export const learnerResultsSchema = pageOf(learnerResultSchema, 'LearnerResults');

export const regradeSchema = z
  .object({
    exams: z.int().describe('Those that are being graded again.'),
    tasks: z.int(),
    stillRunning: z.int().describe('Exams that are being sat on an older version. Regrade again once they end.'),
    expired: z.int().optional().describe('Exams on a cluster that has since been deleted. They keep their result.'),
  })
  .meta({ id: 'Regrade' });
export type Regrade = z.infer<typeof regradeSchema>;
