import { z } from 'zod';
import { AREAS, DIFFICULTIES, LANGUAGES } from '../../bank/types.js';
import { COLUMN_TYPES, COMPRESSIONS, FORMATS } from '../../grader/types.js';

export const difficultySchema = z.enum(DIFFICULTIES).meta({ id: 'Difficulty' });
export const areaSchema = z.enum(AREAS).meta({ id: 'Area' });
export const formatSchema = z.enum(FORMATS).meta({ id: 'Format' });
export const diskSchema = z.enum(['hdfs', 'local']).meta({ id: 'Disk' });
const compressionSchema = z.enum(COMPRESSIONS).meta({ id: 'Compression' });
export const languageSchema = z.enum(LANGUAGES).meta({ id: 'Language' });

const cellSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]).meta({ id: 'Cell' });
export const rowSchema = z.array(cellSchema).meta({ id: 'Row' });

const placeSchema = z
  .object({ kind: z.enum(['hdfs', 'local', 'hive', 'jdbc']), path: z.string() })
  .meta({ id: 'Place' });
export const columnSchema = z.object({ name: z.string(), type: z.enum(COLUMN_TYPES) }).meta({ id: 'Column' });

/** Parsing a problem's output with this drops its expected SQL and its pitfalls, and any key added later. */
export const outputSchema = z
  .object({
    place: placeSchema,
    format: formatSchema,
    delimiter: z.string(),
    header: z.boolean(),
    compression: compressionSchema.optional().describe('Left out: any.'),
    files: z.int().optional().describe('Left out: any.'),
    partitionBy: z.array(z.string()),
    columns: z.array(columnSchema.extend({ tolerance: z.number().optional(), decimals: z.int().optional() })),
    orderBy: z.array(z.object({ column: z.string(), descending: z.boolean() })),
    orderWithin: z.enum(['output', 'file']),
    tableType: z.enum(['managed', 'external']).optional(),
    tableLocation: z.string().optional(),
    buckets: z.object({ count: z.int(), by: z.array(z.string()), sortedBy: z.array(z.string()) }).optional(),
  })
  .meta({ id: 'OutputRequirement' });

const pathRequirementSchema = z
  .object({
    disk: diskSchema,
    path: z.string(),
    exists: z.boolean(),
    permissions: z.string().optional(),
    replication: z.int().optional(),
    blockSize: z.int().optional(),
    contains: z.array(z.string()).optional(),
  })
  .meta({ id: 'PathRequirement' });

const inputPreviewSchema = z
  .object({
    place: placeSchema,
    format: formatSchema,
    compression: compressionSchema,
    delimiter: z.string(),
    header: z.boolean(),
    columns: z.array(
      columnSchema.extend({
        nested: z.string().optional().describe('An array or struct type. The cells hold its values as JSON.'),
      }),
    ),
    rowCount: z.int(),
    rows: z.array(rowSchema),
    lines: z.array(z.string()).optional().describe('The first lines as they stand in the file, for text and JSON.'),
    described: z.boolean().optional().describe('False: the layout and rows are left blank, for the learner to find.'),
  })
  .meta({ id: 'InputPreview' });

export const inputsSchema = z.object({ items: z.array(inputPreviewSchema) }).meta({ id: 'InputPreviews' });
export type Inputs = z.infer<typeof inputsSchema>;

export const problemLabelsSchema = z.object({
  slug: z.string(),
  title: z.string(),
  difficulty: difficultySchema.nullable(),
  area: areaSchema.nullable(),
  topics: z.array(z.string()),
  formats: z.array(formatSchema).describe('Of its inputs and outputs.'),
  minutes: z.int().nullable(),
});
export type ProblemLabels = z.infer<typeof problemLabelsSchema>;

export const problemContentSchema = problemLabelsSchema
  .extend({
    version: z.int(),
    statement: z.string().describe('Markdown: the scenario, then the inputs and outputs.'),
    scenario: z.string().describe('Markdown.'),
    inputs: z.array(inputPreviewSchema),
    outputs: z.array(outputSchema),
    paths: z.array(pathRequirementSchema),
    configuration: z.record(z.string(), z.string()).describe('Without the settings that are to be worked out.'),
    starters: z.object({ python: z.string(), scala: z.string(), sql: z.string(), shell: z.string() }),
  })
  .meta({ id: 'ProblemContent' });
export type ProblemContent = z.infer<typeof problemContentSchema>;

export const solutionSchema = z
  .object({ name: z.string(), language: languageSchema, content: z.string() })
  .meta({ id: 'Solution' });

export const solutionsSchema = z
  .object({ explanation: z.string().nullable().describe('Markdown.'), items: z.array(solutionSchema) })
  .meta({ id: 'Solutions' });
export type Solutions = z.infer<typeof solutionsSchema>;
