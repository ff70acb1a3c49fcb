// A worker with no Spark behind it: the real claims on the real database, with outcomes that the test chooses.
import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import { Database } from '../../dist/src/modules/database/database.js';
import { Notifications } from '../../dist/src/modules/database/notifications.js';
import { Claims } from '../../dist/src/modules/queue/claims.js';
import { LiveOutput } from '../../dist/src/modules/queue/live-output.js';
import { SubmissionHooks } from '../../dist/src/modules/queue/submission-hooks.js';
import { Workers } from '../../dist/src/modules/queue/workers.js';
import type { TestServer, TestUser } from '../support/server.js';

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

export async function standInFor(server: TestServer) {
  vi.stubEnv('SPARRING_HOME', server.home);
  const database = await Database.open().finally(() => vi.unstubAllEnvs());
  const notifications = new Notifications(database);
  const claims = new Claims(database.source, notifications, new SubmissionHooks());
  const id = randomUUID();
  const next = () => claims.next(id, []);
  return {
    claims,
    next,
    output: new LiveOutput(database.source, notifications),
    workers: new Workers(database.source, notifications),
    close: () => database.close(),
    /** Takes the next job and ends it at once. Returns its id. */
    async finishNext(outcome: object = { report: reportOf('passed') }) {
      const claim = await next();
      if (claim) await claims.finish(claim, outcome);
      return claim?.id;
    },
  };
}

export const PROVEN = { verification: { proven: true, findings: [], warnings: [] } };
