import { afterAll, beforeAll, expect } from 'vitest';
import { standInFor } from '../server/stand-in.js';
import { startServer, type TestServer, type TestUser } from '../support/server.js';

export const SECRET = 'only-after-the-exam';
export const code = (content: string) => ({ files: [{ name: 'answer.py', content }] });
export const [RIGHT, WRONG] = [code('right'), code('wrong')];

/** A problem that needs no input, whose hint, solution and explanation each hold `SECRET`. */
export function problemFolder(title: string, topic = 'warm-up') {
  const files = {
    'problem.yaml': `
title: ${title}
topics: [${topic}]
inputs: []
outputs: [{ hdfs: /user/learner/out, format: text, columns: [n int], expected: expected.sql }]
hints: [A hint ${SECRET}]
explanation: An explanation ${SECRET}`,
    'statement.md': 'Write the number one.',
    'expected.sql': 'SELECT 1 AS n',
    'solutions/solution.py': `spark.range(1, 2).write.csv("/user/learner/out")  # ${SECRET}`,
  };
  return { files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, btoa(text)])) };
}

/**
 * Ends one learner's jobs through the worker's own `Completion`, which scores exams and stores webhooks' events, but
 * with no lab: `right` passes and all else fails.
 */
async function connectWorker(server: TestServer) {
  const { attempts, completion, handler, slots, database, sweeps, get, close } = await standInFor(server);

  function reportOn(isRight: boolean) {
    const run = { status: 'ok', stdout: 'printed\n', stderr: '', error: null, notices: [] };
    const status = isRight ? 'passed' : 'failed';
    const checks = [{ output: '/user/learner/out', check: 'records', status, message: `A message ${SECRET}` }];
    return { verdict: status, run, checks, timings: { lab: 0, reset: 0, run: 0, copyOut: 0, grading: 0 } };
  }

  async function nextOf(user: TestUser) {
    const query = `SELECT id FROM submissions WHERE user_id = $1 AND state = 'queued' ORDER BY created_at LIMIT 1`;
    const [waiting] = await database.source.query(query, [user.id]);
    return waiting && attempts.begin(waiting.id, slots.workerId);
  }

  async function grade(user: TestUser, accepted = 'right') {
    for (let submission; (submission = await nextOf(user));) {
      const { content, encoding } = submission.files[0] ?? { content: '' };
      const report = reportOn(Buffer.from(content, encoding).toString() === accepted);
      const results = {
        submission: { report },
        run: { scratch: { run: report.run, files: [], tables: [] } },
        verification: { verification: { proven: true, findings: [], warnings: [] } },
      };
      await completion.complete(submission, results[submission.kind]);
    }
  }

  /** Has the learner's next job meet a fault, after which it must be tried again. */
  async function fault(user: TestUser) {
    const perform = () => Promise.reject(new Error('A planted fault.'));
    await expect(handler.run(await nextOf(user), perform, new AbortController().signal)).rejects.toThrow('a fault');
  }
  return { database, sweeps, attempts, completion, slots, get, grade, fault, close };
}

/** `sparring api` on a real PostgreSQL, with an instructor who has published the problems `one`, `two` and `three`. */
export function classroom(env: NodeJS.ProcessEnv = {}) {
  const room = {
    server: undefined as unknown as TestServer,
    instructor: undefined as unknown as TestUser,
    worker: undefined as unknown as Awaited<ReturnType<typeof connectWorker>>,

    async publish(slug: string, title: string, topic?: string) {
      const pushed = await room.instructor.put(`/problems/${slug}`, problemFolder(title, topic));
      expect(pushed.status, pushed.text).toBe(202);
      await room.worker.grade(room.instructor);
    },

    /** Starts an exam, for a new learner unless one is given. */
    async sit(body: object = { problems: ['one', 'two'] }, learner?: TestUser) {
      const user = learner ?? (await room.server.user());
      const started = await user.post('/exams', body);
      expect(started.status, started.text).toBe(201);
      const path = `/exams/${started.body.id}`;
      return {
        user,
        path,
        exam: started.body,
        submit: (task: number, files: object, headers?: Record<string, string>) =>
          user.post(`${path}/tasks/${task}/submissions`, files, headers),
        draft: (task: number, files: object) => user.put(`${path}/tasks/${task}/draft`, files),
        read: async () => (await user.get(path)).body,
        /** Moves the deadline to this many seconds from now. */
        endIn: (seconds: number) =>
          room.server.sql('UPDATE exams SET deadline = now() + make_interval(secs => $2) WHERE id = $1', [
            started.body.id,
            seconds,
          ]),
        /** Finishes, has everything graded, and returns the exam. */
        async finish() {
          await user.post(`${path}/finish`);
          await room.worker.grade(user);
          return (await user.get(path)).body;
        },
      };
    },

    async share(body: object = {}) {
      const set = await room.instructor.post('/shared-exams', { title: 'Midterm', problems: ['one', 'two'], ...body });
      expect(set.status, set.text).toBe(201);
      return { ...set.body, path: `/shared-exams/${set.body.id}` };
    },
  };

  beforeAll(async () => {
    room.server = await startServer({ env });
    room.worker = await connectWorker(room.server);
    room.instructor = await room.server.user('instructor');
    for (const slug of ['one', 'two', 'three']) await room.publish(slug, `Problem ${slug}`);
  });
  afterAll(async () => {
    await room.worker?.close();
    await room.server?.stop();
  });
  return room;
}
