import { z } from 'zod';
import { pageOf, pageQuery, plainText, timeSchema } from '../common/schemas.js';
import { shelfSchema } from '../drafts/draft.schemas.js';
import { areaSchema, difficultySchema, formatSchema } from '../problems/problem.schemas.js';
import { problemContentSchema, problemLabelsSchema } from '../problems/problem.schemas.js';
import { problemSummarySchema, standing, statusSchema } from '../problems/summary.schemas.js';
import { filesSchema } from '../submissions/files.js';

export const problemPageSchema = pageOf(problemSummarySchema, 'ProblemPage');

export const cataloguePageSchema = pageOf(problemLabelsSchema.meta({ id: 'CatalogueEntry' }), 'CataloguePage');

export const catalogueQuery = pageQuery.extend({ limit: pageQuery.shape.limit.unwrap().default(200) });
export type CatalogueQuery = z.infer<typeof catalogueQuery>;

export const problemQuery = catalogueQuery.extend({
  order: z.enum(['difficulty', 'track']).optional().describe('Left out: easiest first.'),
  q: plainText(200).optional().describe('Words that must all occur in the title, topics, scenario, inputs or outputs.'),
  topic: plainText(100).optional(),
  difficulty: difficultySchema.optional(),
  area: areaSchema.optional(),
  format: formatSchema.optional(),
  status: statusSchema.optional(),
});
export type ProblemQuery = z.infer<typeof problemQuery>;

export const problemSchema = problemContentSchema
  .extend({
    ...standing,
    retired: z.boolean(),
    hintCount: z.int(),
    hints: z.array(z.string()).describe('Those you have asked for.'),
    solutionsOpen: z.boolean(),
  })
  .meta({ id: 'Problem' });
export type ProblemView = z.infer<typeof problemSchema>;

export const topicsSchema = z
  .object({ items: z.array(z.object({ name: z.string(), problems: z.int() })) })
  .meta({ id: 'Topics' });
export type Topics = z.infer<typeof topicsSchema>;

export const hintsSchema = z.object({ items: z.array(z.string()), total: z.int() }).meta({ id: 'Hints' });

export const draftSchema = z
  .object({
    files: filesSchema.describe('Of the draft that was saved last.'),
    updatedAt: timeSchema.nullable().describe('Null when there is no draft.'),
    ...shelfSchema.shape,
  })
  .meta({ id: 'Draft' });
export type Draft = z.infer<typeof draftSchema>;
