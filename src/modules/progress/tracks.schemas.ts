import { z } from 'zod';
import { problemSummarySchema } from '../problems/summary.schemas.js';
import { areaSchema } from '../problems/problem.schemas.js';
import { filesSchema } from '../submissions/files.js';

const headSchema = z.object({ slug: z.string(), title: z.string(), area: areaSchema, summary: z.string() });

const stepSchema = headSchema
  .extend({
    problems: z.array(problemSummarySchema),
    solved: z.int(),
    needed: z.int().describe('The step is done once this many are solved.'),
  })
  .meta({ id: 'TrackStep', description: 'Its `slug` is that of its lesson.' });

const nextSchema = z
  .object({
    step: z.string(),
    problem: z.string(),
    lessonFirst: z.boolean().describe('You have practised none of its problems yet.'),
  })
  .meta({ id: 'NextOnTrack' });

export const tracksSchema = z
  .object({
    items: z.array(stepSchema).describe("In the order to take them. An area's steps make its track."),
    next: nextSchema.nullable().describe('Null when every step is done, or what is left is closed.'),
  })
  .meta({ id: 'Tracks' });
export type Tracks = z.infer<typeof tracksSchema>;

const codeSchema = z
  .object({ python: z.string().optional(), scala: z.string().optional(), shell: z.string().optional() })
  .meta({ id: 'LessonExample', description: 'In Python and Scala, or in shell. Empty when there is no example.' });

export const lessonSchema = headSchema
  .extend({
    sections: z.array(z.object({ text: z.string().describe('Markdown.'), example: codeSchema })),
    samples: filesSchema.describe('To be sent with an example, to `POST /runs`.'),
    inputs: z.string().nullable().describe('The `problem` to run an example with.'),
  })
  .meta({ id: 'Lesson' });
export type LessonView = z.infer<typeof lessonSchema>;
