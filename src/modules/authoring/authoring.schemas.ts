import { z } from 'zod';
import { pageOf, plainText, timeSchema } from '../common/schemas.js';
import { VERSION_STATES } from '../problems/problem.entity.js';
import { columnSchema, rowSchema } from '../problems/problem.schemas.js';
import { isBase64 } from '../submissions/files.js';

export const folderSchema = z
  .strictObject({
    files: z
      .record(plainText(300), z.string().refine(isBase64, 'must be base64'))
      .describe("The problem's folder: base64 by relative path, such as `problem.yaml` and `solutions/solution.py`."),
  })
  .meta({ id: 'ProblemFolder' });
export type Folder = z.infer<typeof folderSchema>;

export const pushQuery = z.object({
  publish: z.enum(['true', 'false']).default('true').describe('`false` only proves it. Push it again to publish it.'),
});
export type PushQuery = z.infer<typeof pushQuery>;

export const versionNumberSchema = z.coerce.number().int().min(1).max(1_000_000);

export const versionSchema = z
  .object({
    slug: z.string(),
    number: z.int(),
    title: z.string(),
    state: z.enum(VERSION_STATES),
    published: z.boolean().describe('Whether this is the version that learners get.'),
    findings: z.array(z.string()).describe('Why it was rejected.'),
    warnings: z.array(z.string()).describe('Worth a look, but no obstacle.'),
    createdAt: timeSchema,
  })
  .meta({ id: 'ProblemVersion' });
export type VersionView = z.infer<typeof versionSchema>;

export const versionPageSchema = pageOf(versionSchema, 'ProblemVersionPage');

const authoredSchema = z
  .object({ slug: z.string(), publishedNumber: z.int().nullable(), retired: z.boolean(), latest: versionSchema })
  .meta({ id: 'AuthoredProblem' });
export type AuthoredProblem = z.infer<typeof authoredSchema>;

export const authoredPageSchema = pageOf(authoredSchema, 'AuthoredProblemPage');

export const dataTablesSchema = z
  .object({ items: z.array(z.object({ name: z.string(), columns: z.array(columnSchema) })) })
  .meta({ id: 'DataTables' });
export type DataTables = z.infer<typeof dataTablesSchema>;

const sampleSchema = z.object({ rowCount: z.int(), rows: z.array(rowSchema).describe('The first 20.') });

export const previewSchema = z
  .object({
    title: z.string(),
    statement: z.string().describe('Markdown, as a learner gets it.'),
    outputs: z.array(
      sampleSchema.extend({
        path: z.string(),
        columns: z.array(columnSchema),
        pitfalls: z.array(sampleSchema.extend({ hint: z.string() })),
      }),
    ),
  })
  .meta({ id: 'ProblemPreview' });
export type Preview = z.infer<typeof previewSchema>;
