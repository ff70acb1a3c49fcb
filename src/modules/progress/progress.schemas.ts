import { z } from 'zod';
import { idSchema, timeSchema } from '../common/schemas.js';
import { examKindSchema } from '../exams/exam.schemas.js';
import { areaSchema, difficultySchema } from '../problems/problem.schemas.js';
import { checkNameSchema } from '../submissions/report.schemas.js';
import { LEVELS } from './readiness.js';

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

const readinessSchema = z
  .object({
    area: areaSchema,
    level: z.enum(LEVELS),
    score: z.int().describe('From 0 to 100.'),
    sentence: z.string(),
    practise: z.array(nextSchema).describe('Three at most.'),
  })
  .meta({ id: 'AreaReadiness', description: 'An estimate from your work here.' });

const reviewSchema = z
  .object({ problem: z.string(), title: z.string(), dueAt: timeSchema, due: z.boolean() })
  .meta({ id: 'ProblemReview' });

export const learnerProgressSchema = z
  .object({
    problems: z.int(),
    solved: z.int(),
    examScores: z.array(examScoreSchema).describe('Of the latest 100 finished exams, oldest first.'),
    topics: z.array(topicSchema).describe('Weakest first.'),
    failedChecks: z.array(failedCheckSchema).describe('Over the latest 100 graded submissions, most failed first.'),
    next: z.array(nextSchema),
    readiness: z.array(readinessSchema).describe('For each area.'),
    reviews: z.array(reviewSchema).describe('Failed problems that come back, soonest first.'),
  })
  .meta({ id: 'LearnerProgress', description: 'A problem that an exam has closed stands as it did at the start.' });
export type LearnerProgress = z.infer<typeof learnerProgressSchema>;
