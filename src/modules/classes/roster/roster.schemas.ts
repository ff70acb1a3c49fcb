import { z } from 'zod';
import { isEncoding } from '../../../text.js';
import { idSchema, timeSchema } from '../../common/schemas.js';

const MAX_CHARACTERS = 2_000_000;

export const classListSchema = z
  .strictObject({
    content: z.string().max(MAX_CHARACTERS, 'must have at most 2,000,000 characters').describe('The class list.'),
    encoding: z.enum(['utf8', 'base64']).optional().describe("With `base64`, `content` is a file's bytes."),
    codePage: z
      .string()
      .max(40)
      .refine(isEncoding, 'must be an encoding, such as windows-1251')
      .optional()
      .describe('For bytes that are neither UTF-8 nor UTF-16. Left out: windows-1252.'),
  })
  .refine(({ content, encoding }) => encoding !== 'base64' || !/[^\w+/=\s-]/.test(content), {
    path: ['content'],
    message: 'must be base64, as its encoding says',
  })
  .meta({ id: 'ClassList' });
export type ClassList = z.infer<typeof classListSchema>;

const remarkSchema = z.object({ line: z.int(), message: z.string() }).meta({ id: 'LineRemark' });
export type Remark = z.infer<typeof remarkSchema>;

const entrySchema = z
  .object({
    line: z.int(),
    name: z.string(),
    username: z.string(),
    email: z.string().nullable(),
    studentId: z.string().nullable(),
    isNew: z.boolean().describe('False for someone who is in the class already. Nothing of theirs changes.'),
    note: z.string().nullable(),
    link: z
      .object({ userId: idSchema, path: z.string(), expiresAt: timeSchema })
      .nullable()
      .describe('The sign-in link of an account that this request made. Shown this once.'),
  })
  .meta({ id: 'RosterEntry' });
export type RosterEntry = z.infer<typeof entrySchema>;

export const rosterSchema = z
  .object({
    items: z.array(entrySchema),
    total: z.int(),
    skipped: z.array(remarkSchema).describe('Titles, totals and repeats.'),
    flaws: z.array(remarkSchema).describe('Bad rows. Only a preview has any: with one, no account is made.'),
    hasHeader: z.boolean().describe('Without one, each cell is taken for what it looks like.'),
    codePage: z.string().nullable().describe('What the bytes were read as, when they were not Unicode.'),
  })
  .meta({ id: 'Roster' });
export type Roster = z.infer<typeof rosterSchema>;
