import { z } from 'zod';
import { timeSchema } from '../common/schemas.js';
import { languageSchema } from '../problems/problem.schemas.js';
import { filesSchema } from '../submissions/files.js';

export const MAX_COPIES = 10;

export const newDraftSchema = z
  .strictObject({
    files: filesSchema,
    language: languageSchema.optional().describe('Whose draft this is. Left out: that of the first file that has one.'),
    revision: z
      .int()
      .min(0)
      .optional()
      .describe('The one that these files were edited from. If that draft has changed since, the answer is 412.'),
    asCopy: z.boolean().optional().describe('Keeps the files among the `copies`, and changes no draft.'),
  })
  .meta({ id: 'NewDraft' });
export type NewDraft = z.infer<typeof newDraftSchema>;

export const savedSchema = z
  .object({ updatedAt: timeSchema, revision: z.int().describe('To send with the next save in this language.') })
  .meta({ id: 'Saved' });
export type Saved = z.infer<typeof savedSchema>;

const versionSchema = z
  .object({
    language: languageSchema,
    files: filesSchema,
    revision: z.int().describe('The one in which the files last changed.'),
    updatedAt: timeSchema,
  })
  .meta({ id: 'DraftVersion' });
export type DraftVersion = z.infer<typeof versionSchema>;

export const shelfSchema = z.object({
  revision: z.int().describe('Rises with every save. 0 before the first.'),
  drafts: z.array(versionSchema).describe('One for each language, the last saved first.'),
  copies: z.array(versionSchema).describe(`The latest ${MAX_COPIES} versions that were put aside. Never graded.`),
});
/** All that a learner has written for one problem or task, and not submitted. */
export type Shelf = z.infer<typeof shelfSchema>;
