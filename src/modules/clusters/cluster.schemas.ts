import { posix } from 'node:path';
import { z } from 'zod';
import { idSchema, pageOf, pageQuery, plainText, slugSchema, timeSchema } from '../common/schemas.js';
import { diskSchema } from '../problems/problem.schemas.js';

export const terminalNumberSchema = z.coerce.number().int().min(1).max(4);

export const clusterSchema = z
  .object({
    state: z.enum(['stopped', 'running']).describe('A stopped cluster keeps its files, and starts when it is needed.'),
    examId: idSchema.nullable().describe('The exam whose cluster this is.'),
    terminals: z.array(z.int()).describe('The numbers of those that are open.'),
    problems: z.array(z.string()).describe('Those whose inputs have been added.'),
    usedBytes: z.int().describe("The learner's own files. Inputs do not count."),
    quotaBytes: z.int().nullable().describe("Null in an exam, where only the lab's disk sets a limit."),
    warning: z.string().nullable().describe('Why some files are not being saved.'),
    savedAt: timeSchema.nullable(),
  })
  .meta({ id: 'Cluster' });
export type ClusterView = z.infer<typeof clusterSchema>;

export const addProblemSchema = z
  .strictObject({
    problem: slugSchema,
    replace: z.boolean().default(false).describe("Lay the inputs out afresh, even over the learner's own work."),
  })
  .meta({ id: 'AddClusterProblem' });
export type AddProblem = z.infer<typeof addProblemSchema>;

export const addedSchema = z
  .object({
    added: z.boolean().describe('False when there are conflicts, and then nothing has changed.'),
    conflicts: z.array(z.string()).describe("The first few of the learner's files and tables that are in the way."),
  })
  .meta({ id: 'AddedClusterProblem' });
export type AddedView = z.infer<typeof addedSchema>;

export const ticketSchema = z.object({ ticket: z.string(), expiresAt: timeSchema }).meta({ id: 'ClusterTicket' });
export type TicketView = z.infer<typeof ticketSchema>;

export const placeQuery = z.object({
  disk: diskSchema.default('hdfs'),
  path: plainText(1000).default('.').describe("A relative path starts at the learner's home on that disk."),
});
export type Place = z.infer<typeof placeQuery>;

const HOMES = { hdfs: '/user/learner', local: '/home/learner' };
export const resolved = ({ disk, path }: Place): Place => ({ disk, path: posix.resolve(HOMES[disk], path) });

export const listingQuery = placeQuery.extend({ ...pageQuery.shape, limit: pageQuery.shape.limit.default(1000) });
export type ListingQuery = z.infer<typeof listingQuery>;

export const uploadQuery = placeQuery.extend({ overwrite: z.stringbool().default(false) });
export type UploadQuery = z.infer<typeof uploadQuery>;

const fileSchema = z
  .object({
    name: z.string(),
    path: z.string(),
    kind: z.enum(['file', 'directory', 'other']),
    size: z.int(),
    permissions: z.string().nullable(),
    modifiedAt: timeSchema.nullable(),
  })
  .meta({ id: 'ClusterFile' });
export type FileView = z.infer<typeof fileSchema>;

export const filePageSchema = pageOf(fileSchema, 'ClusterFilePage');
