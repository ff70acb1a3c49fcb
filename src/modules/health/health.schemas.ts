import { z } from 'zod';

export const healthSchema = z.object({ status: z.literal('ok') }).meta({ id: 'Health' });
export type Health = z.infer<typeof healthSchema>;

export const readinessSchema = z
  .object({ status: z.literal('ready'), queue: z.enum(['postgres', 'redis']), workers: z.int() })
  .meta({ id: 'Readiness' });
export type Readiness = z.infer<typeof readinessSchema>;

export const infoSchema = z
  .object({
    version: z.string(),
    registrationOpen: z.boolean(),
    spark: z
      .enum(['ready', 'warming', 'unavailable'])
      .describe('`unavailable`: no worker is running, or none passes its self-test.'),
    time: z.iso.datetime(),
  })
  .meta({ id: 'ServerInfo' });
export type Info = z.infer<typeof infoSchema>;
