import { z } from 'zod';
import { idSchema, pageOf, pageQuery, slugSchema, timeSchema } from '../../common/schemas.js';
import { checkNameSchema, verdictSchema } from '../../submissions/report.schemas.js';
import { SOURCES } from '../../submissions/submission.entity.js';
import { assignmentSchema, memberSchema } from '../class.schemas.js';

export const STUCK_AFTER = 3;

const standingSchema = z
  .object({
    status: z.enum(['new', 'attempted', 'stuck', 'solved']).describe(`Stuck: ${STUCK_AFTER} failures, and no pass.`),
    failures: z.int().describe('Before the first pass.'),
    lastFailedCheck: checkNameSchema.nullable(),
    solvedAt: timeSchema.nullable().describe('When the first pass that counts was submitted.'),
    late: z.boolean(),
    sawSolutions: z.boolean().describe('They opened the solutions before they passed.'),
    onCluster: z.boolean().describe('They passed it on their cluster, and not with a file.'),
  })
  .meta({ id: 'Standing' });
export type Standing = z.infer<typeof standingSchema>;

const rowSchema = memberSchema
  .pick({ userId: true, name: true, username: true, email: true, studentId: true })
  .extend({
    solved: z.int().describe('Assigned problems passed. One that was set twice counts once.'),
    standings: z.array(standingSchema).describe('One for each problem of each assignment, in their order.'),
  })
  .meta({ id: 'GradebookRow' });

export const gradebookSchema = z
  .object({ assignments: z.array(assignmentSchema), items: z.array(rowSchema), total: z.int() })
  .meta({ id: 'Gradebook' });
export type Gradebook = z.infer<typeof gradebookSchema>;

const mistakeSchema = z
  .object({
    problem: z.string(),
    title: z.string(),
    check: checkNameSchema.describe('The first check that failed.'),
    learners: z.int().describe('How many have made it.'),
    example: z.object({
      submissionId: idSchema,
      userId: idSchema,
      crashed: z.boolean().describe('The code stopped with an error, or at a limit.'),
      explanation: z.string().describe('What their reports said most often.'),
    }),
  })
  .meta({ id: 'Mistake' });
export type Mistake = z.infer<typeof mistakeSchema>;

export const mistakePageSchema = pageOf(mistakeSchema, 'MistakePage');

export const classWorkQuery = pageQuery.extend({ userId: idSchema.optional(), problem: slugSchema.optional() });
export type ClassWorkQuery = z.infer<typeof classWorkQuery>;

const classSubmissionSchema = z
  .object({
    id: idSchema,
    userId: idSchema,
    problem: z.string(),
    source: z.enum(SOURCES),
    verdict: verdictSchema,
    failedChecks: z.array(checkNameSchema),
    createdAt: timeSchema,
  })
  .meta({ id: 'ClassSubmission' });
export type ClassSubmission = z.infer<typeof classSubmissionSchema>;

export const classSubmissionPageSchema = pageOf(classSubmissionSchema, 'ClassSubmissionPage');
