import { z } from 'zod';
import { problemLabelsSchema } from './problem.schemas.js';

export const statusSchema = z.enum(['new', 'attempted', 'solved']).meta({ id: 'ProblemStatus' });
export type Status = z.infer<typeof statusSchema>;

export const standing = {
  status: statusSchema.describe('Yours. It reads `new` while the problem is closed.'),
  closed: z.boolean().describe('It is in an exam of yours that has no result yet.'),
};

export const problemSummarySchema = problemLabelsSchema.extend(standing).meta({ id: 'ProblemSummary' });
export type ProblemSummary = z.infer<typeof problemSummarySchema>;
