import { z } from 'zod';
import { pageOf, plainText, timeSchema } from '../common/schemas.js';
import { VERSION_STATES } from '../problems/problem.entity.js';
import { isBase64 } from '../submissions/files.js';

export const folderSchema = z
  .strictObject({
    files: z
      .record(plainText(300), z.string().refine(isBase64, 'must be base64'))
      .describe("The problem's folder: base64 by relative path, such as `problem.yaml` and `solutions/solution.py`."),
  })
  .meta({ id: 'ProblemFolder' });
export type Folder = z.infer<typeof folderSchema>;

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
