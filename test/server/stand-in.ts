// A worker with no Spark behind it: the worker's own code on the real queue, with results that the test chooses.
import { randomUUID } from 'node:crypto';
import { NestFactory } from '@nestjs/core';
import { vi } from 'vitest';
import { CommonModule } from '../../dist/src/modules/common/common.module.js';
import { log } from '../../dist/src/modules/common/log.js';
import { Database } from '../../dist/src/modules/database/database.js';
import { DatabaseModule } from '../../dist/src/modules/database/database.module.js';
import { Broker } from '../../dist/src/modules/queue/broker.js';
import { SHARED_QUEUE } from '../../dist/src/modules/queue/lab-queues.js';
import { Workers } from '../../dist/src/modules/queue/workers.js';
import { Attempts } from '../../dist/src/modules/submissions/attempts.js';
import { Dispatcher } from '../../dist/src/modules/submissions/dispatcher.js';
import { pauseAfterFaults } from '../../dist/src/modules/submissions/job-terms.js';
import { LiveOutput } from '../../dist/src/modules/submissions/live-output.js';
import { Completion } from '../../dist/src/modules/worker/completion.js';
import { JobHandler } from '../../dist/src/modules/worker/job-handler.js';
import { JobsModule } from '../../dist/src/modules/worker/jobs.module.js';
import { Slots } from '../../dist/src/modules/worker/slots.js';
import type { TestServer, TestUser } from '../support/server.js';

// It runs in the test's own process, and would print each job and each planted fault among the results.
log.level = 'silent';

const HOUR_MS = 3_600_000;

export const PROBLEM = 'daily-revenue-per-product';
export const FILES = [{ name: 'solution.py', content: 'print(1)' }];

export const reportOf = (verdict: 'passed' | 'failed', stdout = '') => ({
  verdict,
  run: { status: 'ok', stdout, stderr: '', error: null, notices: [] },
  checks: [{ output: '/user/learner/out', check: 'records', status: verdict }],
  timings: { lab: 0, reset: 0, run: 1, copyOut: 0, grading: 0 },
});

export const encodeFolder = (files: Record<string, string>) => ({
  files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text).toString('base64')])),
});

/** A small problem whose secrets are easy to search for. */
export const folderOf = (title = 'Department names') => ({
  'problem.yaml': `title: ${title}
difficulty: easy
topics: [zebra]
inputs: [retail_db.departments]
outputs:
  - hdfs: /user/learner/names
    format: json
    columns: [department_name]
    expected: select department_name from departments secret_expected
    pitfalls:
      - { sql: select upper(department_name) from departments secret_pitfall, hint: Keep the letter case. }
hints: [first secret_hint, second secret_hint]
explanation: secret_explanation
`,
  'statement.md': 'List the name of every department of the shop.',
  'solutions/names.py': `# secret_solution
names = spark.read.csv("/public/retail_db/departments").selectExpr("_c1 as department_name")
names.write.json("/user/learner/names")
`,
});

export async function submit(user: TestUser, files = FILES, problem = PROBLEM) {
  const { status, body, text } = await user.post('/submissions', { problem, files });
  if (status !== 202) throw new Error(`Could not submit: ${text}`);
  return body.id as string;
}

export type StandIn = Awaited<ReturnType<typeof standInFor>>;

async function openWorker(server: TestServer, env: NodeJS.ProcessEnv) {
  for (const [name, value] of Object.entries({ SPARRING_HOME: server.home, ...env })) vi.stubEnv(name, value);
  try {
    const database = await Database.open();
    const imports = [CommonModule, DatabaseModule.forRoot(async () => database), JobsModule];
    const options = { logger: false, abortOnError: false } as const;
    return { database, app: await NestFactory.createApplicationContext({ module: class {}, imports }, options) };
  } finally {
    vi.unstubAllEnvs();
  }
}

/** Takes a job only when asked, with `next`, unless its `slots` are opened as a real worker's are. */
export async function standInFor(server: TestServer, env: NodeJS.ProcessEnv = {}) {
  const { app, database } = await openWorker(server, env);
  const [broker, handler, slots] = [app.get(Broker), app.get(JobHandler), app.get(Slots)];
  const consumers = new Map();

  function consumerOf(queue: string) {
    const options = { autorun: false, pauseAfter: pauseAfterFaults };
    if (!consumers.has(queue))
      consumers.set(
        queue,
        broker.consume(queue, async () => undefined, options),
      );
    return consumers.get(queue);
  }

  /** Begins the job that BullMQ gives next, if there is one, and returns the ways to end it. */
  async function next(queue = SHARED_QUEUE) {
    const token = randomUUID();
    const job = await consumerOf(queue).getNextJob(token, { block: false });
    if (!job) return undefined;
    await job.extendLock(token, HOUR_MS);
    const submission = await handler.begin(job, slots.workerId);
    if (!submission) return job.moveToCompleted(null, token, false).then(() => next(queue));
    const run = async (perform: () => Promise<object>, signal = new AbortController().signal) => {
      await handler.run(submission, perform, signal);
      await app.get(Dispatcher).dispatch(submission.userId);
    };
    const complete = () => job.moveToCompleted(null, token, false);
    return {
      id: submission.id,
      submission,
      finish: (result: object) => run(async () => result).then(complete),
      fault: () =>
        run(() => Promise.reject(new Error('A planted fault.'))).then(complete, (error) =>
          job.moveToFailed(error, token),
        ),
      release: () => run(() => new Promise(() => undefined), AbortSignal.abort()).then(() => job.moveToWait(token)),
      /** As when its worker is killed. */
      abandon: () => job.extendLock(token, 1),
    };
  }

  return {
    database,
    get: <Provider>(type: new (...parts: never[]) => Provider) => app.get(type),
    slots,
    next,
    attempts: app.get(Attempts),
    completion: app.get(Completion),
    handler,
    output: app.get(LiveOutput),
    queue: broker.queue(SHARED_QUEUE),
    sweeps: broker.queue('sweeps'),
    workers: app.get(Workers),
    /** Takes the next job and ends it at once. Returns its id. */
    async finishNext(result: object = { report: reportOf('passed') }) {
      const job = await next();
      await job?.finish(result);
      return job?.id;
    },
    async close() {
      await slots.drain(AbortSignal.abort());
      await broker.close(...consumers.values());
      await app.close();
      await database.close();
    },
  };
}

export const PROVEN = { verification: { proven: true, findings: [], warnings: [] } };
