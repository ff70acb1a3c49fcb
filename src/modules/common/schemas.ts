import { z } from 'zod';

/** Text that is stored or compared in PostgreSQL, which refuses NUL and cannot hold half a surrogate pair. */
export const plainText = (maxLength: number): z.ZodString =>
  z
    .string()
    .max(maxLength)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'must not hold control characters or broken Unicode');

export const idSchema = z.guid('must be a UUID');

export const slugSchema = z
  .string()
  .max(100)
  .regex(/^[a-z0-9][a-z0-9_-]*$/, 'must be a slug: lower-case letters, digits and hyphens');

export const timeSchema = z.iso.datetime();

/** A time that a user sets, or null for none. */
export const momentSchema = z.iso
  .datetime({ offset: true, error: 'must be a time with its zone, such as 2027-03-01T09:00:00+01:00' })
  .transform((text) => new Date(text))
  .refine((date) => date.getUTCFullYear() >= 2000 && date.getUTCFullYear() < 2200, 'must be between 2000 and 2200')
  .nullable();

/** As people copy it from a board: in either case, with or without spaces and hyphens. */
export const codeSchema = plainText(40).transform((code) => code.replace(/[\s-]/g, '').toUpperCase());

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(50),
  offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
});
export type PageQuery = z.infer<typeof pageQuery>;

export interface Page<Item> {
  items: Item[];
  total: number;
}

export const pageOf = <Item>(item: z.ZodType<Item>, id: string): z.ZodType<Page<Item>> =>
  z.object({ items: z.array(item), total: z.int() }).meta({ id });

const MAX_WAIT_SECONDS = 300;

export const waitQuery = z.object({
  wait: z.coerce
    .number()
    .min(0)
    .default(0)
    .transform((seconds) => Math.min(seconds, MAX_WAIT_SECONDS))
    .describe(`Seconds to wait for the end before answering. More than ${MAX_WAIT_SECONDS} counts as that.`),
});
export type WaitQuery = z.infer<typeof waitQuery>;

export const problemDetailsSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    instance: z.string(),
    requestId: z.string(),
    errors: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
  })
  .meta({ id: 'ProblemDetails', description: 'An error, as RFC 9457 lays it out.' });
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;
