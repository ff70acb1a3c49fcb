import { z } from 'zod';
import { APPLICATION_ID, APPLICATION_STATES } from '../../judge/index.js';
import { timeSchema } from '../common/schemas.js';

export const applicationIdSchema = z.string().regex(APPLICATION_ID, 'Write it as application_1700000000000_0001.');

const size = { memoryMb: z.int(), vcores: z.int() };

const applicationSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    queue: z.string(),
    state: z.enum(APPLICATION_STATES),
    startedAt: timeSchema,
    finishedAt: timeSchema.nullable(),
    asked: z.object({
      executors: z.int().describe('With dynamic allocation, those that it starts with.'),
      dynamic: z.boolean(),
      maxExecutors: z.int().nullable(),
      cores: z.int(),
      heapMb: z.int(),
      containerMb: z.int().describe("An executor's heap and overhead, rounded up as YARN does."),
    }),
    containers: z.array(z.object({ node: z.string(), ...size })).describe("The first is the application master's."),
    diagnostics: z.string(),
  })
  .meta({ id: 'YarnApplication' });

export const yarnSchema = z
  .object({
    nodes: z.array(z.object({ name: z.string(), ...size })),
    queues: z.array(z.object({ name: z.string(), capacity: z.number().describe('A percentage of the cluster.') })),
    settings: z.array(z.object({ name: z.string(), value: z.number(), file: z.string() })),
    applications: z.array(applicationSchema).describe('Newest first. None while the cluster is stopped.'),
  })
  .meta({ id: 'Yarn' });
export type YarnView = z.infer<typeof yarnSchema>;
