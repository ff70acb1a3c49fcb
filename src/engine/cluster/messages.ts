// What a cluster's lab may say about itself. It is all the learner's claim, so each field is checked and bounded.
import { z } from 'zod';
import { actions, configuration, name, path, table, text } from '../lab/messages.js';

export const SURVEY_LIMITS = { itemsOnEachDisk: 25_000, tables: 1000, configurations: 200, bytes: 32 << 20 };

const optional = <T extends z.ZodType>(schema: T) => schema.nullable().transform((value) => value ?? undefined);

const firstOf = <T extends z.ZodType>(schema: T, most: number) =>
  z.preprocess((list) => (Array.isArray(list) ? list.slice(0, most) : list), z.array(schema));

const listed = z.object({
  disk: z.enum(['hdfs', 'local']),
  path: path.refine((value) => value.startsWith('/')),
  kind: z.enum(['file', 'directory', 'other']),
  size: z.int().nonnegative(),
  stamp: name,
  permissions: z.string().regex(/^[0-7]{3,4}$/),
  modified: z.int().min(0).max(8e15).catch(0),
  owner: optional(text(100)),
  group: optional(text(100)),
  replication: optional(z.int().nonnegative()),
  blockSize: optional(z.number().nonnegative()),
  target: optional(text(1000)),
});

/** An item as the lab has it now. Its stamp changes when its bytes do. */
export type Listed = z.infer<typeof listed>;

/** A part that is left out has not changed. */
export const survey = z.object({
  items: firstOf(listed, 2 * SURVEY_LIMITS.itemsOnEachDisk).optional(),
  metastore: z.object({ version: z.int(), tables: firstOf(table, SURVEY_LIMITS.tables) }).nullish(),
  configurations: firstOf(configuration, SURVEY_LIMITS.configurations).optional(),
  typed: firstOf(z.object({ shell: text(20), text: text(20_000) }), 10_000),
  actions,
});
export type Survey = z.infer<typeof survey>;

export const placeAnswer = z.object({ stamp: name });
