// What a lab may say. A learner's code owns the lab, so each field is checked and bounded.
import { z } from 'zod';

/** The most that is copied out after a run. */
export const COPY_LIMITS = {
  entries: 20_000,
  bytes: 256 << 20,
  fileBytes: 128 << 20,
  tables: 200,
  configurations: 20,
};

/** Neither a NUL nor half a surrogate pair can be stored in PostgreSQL. */
export const storable = (text: string): string => Buffer.from(text).toString().replaceAll('\0', '\uFFFD');

export const text = (length: number): z.ZodType<string> =>
  z.string().transform((value) => storable(value.slice(0, length)));
export const name = text(1000);
export const path = text(8000);

const located = z.object({
  file: name.nullable(),
  line: z.int().positive().nullable().catch(null),
  message: text(4000),
});

const entry = z.object({
  type: z.literal('entry'),
  disk: z.enum(['hdfs', 'local']),
  path: path.refine((value) => value.startsWith('/')),
  kind: z.enum(['file', 'directory', 'other']),
  size: z.number().nonnegative(),
  permissions: z.string().regex(/^[0-7]{3,4}$/),
  replication: z.int().nonnegative().optional(),
  blockSize: z.number().nonnegative().optional(),
  copied: z.boolean(),
});

export const guestMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('done'), id: z.number(), value: z.unknown() }),
  z.object({ type: z.literal('failed'), id: z.number(), message: text(4000) }),
  z.object({ type: z.literal('output'), stream: z.enum(['stdout', 'stderr']) }),
  located.extend({ type: z.literal('notice') }),
  z.object({ type: z.literal('display') }),
  entry,
  z.object({ type: z.literal('content') }),
  z.object({ type: z.literal('channel'), channel: z.number(), ended: z.boolean() }),
]);

/** What a lab says while it works on a request. */
export type GuestEvent = Exclude<z.infer<typeof guestMessage>, { id: number } | { channel: number }>;

export const table = z.object({
  name,
  type: z.enum(['managed', 'external', 'view']).catch('view'),
  location: path,
  format: name,
  delimiter: name.optional(),
  header: z.boolean().optional(),
  columns: z.array(z.object({ name, type: name })),
  partitionBy: z.array(name),
  partitions: z.array(path),
  buckets: z.object({ count: z.int(), by: z.array(name), sortedBy: z.array(name) }).optional(),
});

export const configuration = z.record(name, name);

export const actions = z.object({
  queries: z.array(z.object({ connection: z.int(), sql: text(4000) })).max(1000),
  applications: z.int(),
});

export const resetAnswer = z.object({ kept: z.array(z.string()) });
export const runAnswer = z.object({ error: located.nullable(), jobs: z.unknown().optional() });
export const collectAnswer = z.object({
  tables: z.array(table).max(COPY_LIMITS.tables),
  configurations: z.array(configuration).max(COPY_LIMITS.configurations),
  actions,
  tooManyFiles: z.boolean(),
});
