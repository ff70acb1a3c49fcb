import { z } from 'zod';
import { momentSchema, pageOf, plainText, timeSchema } from '../../common/schemas.js';
import { checkNameSchema } from '../../submissions/report.schemas.js';
import { MAX_TASKS, paperSchema } from '../exam.schemas.js';

const MAX_RESITTERS = 1000;

const linesOf = (maxLength: number): z.ZodString =>
  z
    .string()
    .max(maxLength)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text.replace(/[\t\r\n]/g, ' ')), 'must not hold control characters')
    .trim();

export const commentSchema = z
  .strictObject({ comment: linesOf(5000).describe('Plain text. Empty takes it away.') })
  .meta({ id: 'ExamComment' });
export type Comment = z.infer<typeof commentSchema>;

export const newMarkSchema = z
  .strictObject({
    task: z.int().min(1).max(MAX_TASKS),
    passed: z.boolean().nullable().describe("Null goes back to the grader's verdict."),
    reason: linesOf(1000).min(1),
  })
  .meta({ id: 'NewMark' });
export type NewMark = z.infer<typeof newMarkSchema>;

const markChangeSchema = z
  .object({ task: z.int(), passed: z.boolean().nullable(), reason: z.string(), by: z.string(), at: timeSchema })
  .meta({ id: 'MarkChange' });

export const feedbackSchema = z
  .object({
    comment: z.string().nullable(),
    markChanges: z.array(markChangeSchema).describe('Oldest first. The last for a task counts.'),
    resits: z.array(z.object({ code: z.string(), title: z.string() })).describe('Those that the learner may sit.'),
  })
  .meta({ id: 'ExamFeedback' });
export type Feedback = z.infer<typeof feedbackSchema>;

export const newResitSchema = z
  .strictObject({
    usernames: z
      .array(plainText(100).trim().min(1))
      .min(1)
      .max(MAX_RESITTERS)
      .optional()
      .describe('Who may sit it. Left out: everyone who has failed.'),
    title: plainText(200).trim().min(1).optional(),
    opensAt: momentSchema.optional(),
    closesAt: momentSchema.optional(),
    problems: paperSchema.shape.problems,
    blueprint: paperSchema.shape.blueprint,
  })
  .meta({
    id: 'NewResit',
    description: 'The mode, length, pass mark and, unless given, the problems are those of the exam.',
  });
export type NewResit = z.infer<typeof newResitSchema>;

const passRateSchema = z
  .object({
    problem: z.string(),
    sat: z.int().describe('Finished exams that held it.'),
    answered: z.int(),
    passed: z.int(),
    commonestFailure: checkNameSchema.nullable(),
  })
  .meta({ id: 'PassRate' });
export type PassRate = z.infer<typeof passRateSchema>;

export const passRatesSchema = pageOf(passRateSchema, 'PassRates');
