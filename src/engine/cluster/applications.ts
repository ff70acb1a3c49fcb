// What a cluster's lab may say of YARN's applications. `guest/jvm/yarn/ResourceManager.scala` keeps them.
import { z } from 'zod';
import { text } from '../lab/messages.js';

export const APPLICATION_ID = /^application_\d{1,20}_\d{1,10}$/;
export const APPLICATION_STATES = ['RUNNING', 'FINISHED', 'FAILED', 'KILLED'] as const;

const amount = z
  .int()
  .min(0)
  .max(2 ** 34);
const time = z.int().min(0).max(8e12);

const application = z.object({
  id: z.string().regex(APPLICATION_ID),
  name: text(200),
  queue: text(200),
  state: z.enum(APPLICATION_STATES),
  started: time,
  finished: time.nullable(),
  asked: z.object({
    executors: amount,
    dynamic: z.boolean(),
    maxExecutors: amount.nullable(),
    cores: amount,
    heapMb: amount,
    containerMb: amount,
  }),
  /** The first is the application master's. */
  containers: z.array(z.object({ node: text(50), memoryMb: amount, vcores: amount })).max(100),
  diagnostics: text(1000),
});

/** Times are in milliseconds since 1970. */
export type YarnApplication = z.infer<typeof application>;

/** A claim that makes no sense gives none. */
export const applicationsAnswer = z.object({ applications: z.array(application).max(200) }).catch({ applications: [] });
