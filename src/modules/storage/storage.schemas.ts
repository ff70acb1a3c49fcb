import { z } from 'zod';

export const STORAGE_KINDS = ['runs', 'history', 'latest', 'drafts', 'exams', 'versions'] as const;
export type StorageKind = (typeof STORAGE_KINDS)[number];

export const storageKindSchema = z.enum(STORAGE_KINDS);

export const storageSchema = z
  .object({
    usedBytes: z.int(),
    quotaBytes: z.int(),
    items: z.array(z.object({ kind: storageKindSchema, bytes: z.int() })),
  })
  .meta({ id: 'Storage' });
export type StorageView = z.infer<typeof storageSchema>;
