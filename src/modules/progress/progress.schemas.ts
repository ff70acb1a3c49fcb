import { z } from 'zod';
import { idSchema, timeSchema } from '../common/schemas.js';
import { examKindSchema } from '../exams/exam.schemas.js';
import { difficultySchema } from '../problems/problem.schemas.js';
import { checkNameSchema } from '../submissions/report.schemas.js';

const examScoreSchema = z
  .object({
    id: idSchema,
    kind: examKindSchema,
    title: z.string(),
    startedAt: timeSchema,
    score: z.number(),
    passMark: z.int(),
    passed: z.boolean(),
  })
  .meta({ id: 'ExamScore' });
export type ExamScore = z.infer<typeof examScoreSchema>;

const topicSchema = z
  .object({
    topic: z.string(),
    problems: z.int(),
    attempted: z.int(),
    solved: z.int(),
    mastery: z
      .int()
      .describe(
        'From 0 to 100. A problem earns 1 if its latest submission passed, or half if that came within a day of a ' +
          'failed one. The sum is divided by the problems attempted, but by no fewer than five, or all the topic has.',
      ),
  })
  .meta({ id: 'TopicMastery' });

const failedCheckSchema = z.object({ check: checkNameSchema, count: z.int() }).meta({ id: 'FailedCheckCount' });

const nextSchema = z
  .object({ problem: z.string(), title: z.string(), difficulty: difficultySchema.nullable(), reason: z.string() })
  .meta({ id: 'NextProblem' });

export const learnerProgressSchema = z
  .object({
    problems: z.int(),
    solved: z.int(),
    examScores: z.array(examScoreSchema).describe('Of the latest 100 finished exams, oldest first.'),
    topics: z.array(topicSchema).describe('Weakest first.'),
    failedChecks: z.array(failedCheckSchema).describe('Over the latest 100 graded submissions, most failed first.'),
    next: z.array(nextSchema),
  })
  .meta({ id: 'LearnerProgress', description: 'Problems that an exam has closed count as not attempted.' });
export type LearnerProgress = z.infer<typeof learnerProgressSchema>;
