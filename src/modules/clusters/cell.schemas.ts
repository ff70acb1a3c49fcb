import { z } from 'zod';
import { CELL_LANGUAGES, type CellOutput } from '../../engine/types.js';
import { idSchema } from '../common/schemas.js';
import { sparkJobSchema } from '../submissions/jobs.schemas.js';
import { displaySchema } from '../submissions/report.schemas.js';
import { stateSchema } from '../submissions/submission.schemas.js';

const MAX_CODE_CHARACTERS = 200_000;

export const newCellSchema = z
  .strictObject({
    language: z.enum(CELL_LANGUAGES).describe('A first line such as `%%sql` overrules it, as in a notebook file.'),
    code: z
      .string()
      .max(MAX_CODE_CHARACTERS)
      .refine((code) => !/[\0\p{Cs}]/u.test(code), 'must not hold NUL or broken Unicode')
      .transform((code) => code.replace(/^\uFEFF/, '')),
  })
  .meta({ id: 'NewCell' });
export type NewCell = z.infer<typeof newCellSchema>;

const shown = { ...displaySchema.shape, metadata: z.object({}) };

const outputSchema = z
  .discriminatedUnion('output_type', [
    z.object({ output_type: z.literal('stream'), name: z.enum(['stdout', 'stderr']), text: z.string() }),
    z.object({ output_type: z.literal('display_data'), ...shown }),
    z.object({ output_type: z.literal('execute_result'), ...shown, execution_count: z.int() }),
    z.object({
      output_type: z.literal('error'),
      ename: z.string(),
      evalue: z.string(),
      traceback: z.array(z.string()),
    }),
  ])
  .meta({ id: 'CellOutput', description: 'As in a Jupyter notebook file.' }) satisfies z.ZodType<CellOutput>;

export const cellSchema = z
  .object({
    id: idSchema,
    state: stateSchema.describe('`done` also after an error in the code. `faulted` when its cluster went away.'),
    outputs: z.array(outputSchema).describe('While it runs: those so far.'),
    executionCount: z.int().nullable().describe('Starts from 1 again when the variables have been lost.'),
    error: z.object({ line: z.int().nullable(), message: z.string() }).nullable(),
    jobs: z.array(sparkJobSchema),
  })
  .meta({ id: 'CellRun' });
export type CellView = z.infer<typeof cellSchema>;
