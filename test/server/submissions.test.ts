import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { queueOf } from '../../dist/src/modules/queue/lab-queues.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { FILES, PROBLEM, reportOf, type StandIn, standInFor, submit } from './stand-in.js';

let server: TestServer;
let worker: StandIn;
let ann: TestUser;
let bob: TestUser;

beforeAll(async () => {
  server = await startServer({ env: { SPARRING_MAX_WAITING: '4', SPARRING_SUBMISSIONS_PER_MINUTE: '8' } });
  worker = await standInFor(server);
  [ann, bob] = [await server.user(), await server.user()];
});
beforeEach(async () => {
  await server.sql('DELETE FROM exam_tasks; DELETE FROM submissions; DELETE FROM rate_limits; DELETE FROM workers');
  await worker.queue.obliterate({ force: true });
});
afterAll(async () => {
  await worker?.close();
  await server?.stop();
});

const read = async (user: TestUser, id: string, wait = 0) => (await user.get(`/submissions/${id}?wait=${wait}`)).body;
const withFile = (name: string, content = 'print(1)') => ({ problem: PROBLEM, files: [{ name, content }] });
const labs = { starting: 0, spare: 0, idle: 1, busy: 0 };

async function sitExam(user: TestUser) {
  const { id } = (await user.post('/exams', { problems: [PROBLEM] })).body;
  return (await user.post(`/exams/${id}/tasks/1/submissions`, { files: FILES })).body.id;
}

describe('taking a submission', () => {
  it.each([
    ['broken JSON', Buffer.from('{"problem":'), 400, 'not valid JSON'],
    ['an unknown problem', { problem: 'no-such-thing', files: FILES }, 404, 'no problem "no-such-thing"'],
    ['no files', { problem: PROBLEM, files: [] }, 400, 'no files'],
    ['an empty file', withFile('a.py', ' \n'), 400, 'a.py is empty'],
    ['an oversized file', withFile('a.py', 'x'.repeat(2 ** 20 + 1)), 400, 'a.py is too large'],
    ['an oversized request', withFile('a.py', 'x'.repeat(9 * 2 ** 20)), 413, 'limit is 8 MiB'],
    ['a path in a name', withFile('../a.py'), 400, 'has a path in it'],
    ['an unknown language', withFile('a.rb'), 400, 'a.rb cannot be run'],
    ['a misspelt key', { problem: PROBLEM, files: [{ ...FILES[0], runs: false }] }, 400, '"runs"'],
    ['bad base64', { problem: PROBLEM, files: [{ ...FILES[0], encoding: 'base64' }] }, 400, 'not base64'],
  ])('refuses %s', async (_, body, status, cause) => {
    expect((await ann.post('/submissions', body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
    expect((await ann.get('/submissions')).body.total).toBe(0);
  });

  it('keeps NUL and lone surrogates, in source and in output', async () => {
    const odd = 'a\0b \ud800 \udfff \\u0000';
    const id = await submit(ann, [{ name: 'a.py', content: odd }]);
    await worker.finishNext({ report: reportOf('failed', odd) });
    expect(await read(ann, id)).toMatchObject({ files: [{ content: odd }], report: { run: { stdout: odd } } });
    expect((await ann.get(`/submissions?problem=${PROBLEM}&verdict=failed`)).body.items).toMatchObject([
      { id, fileNames: ['a.py'], failedChecks: ['records'] },
    ]);
  });

  it('takes retries with one Idempotency-Key once, however many race', async () => {
    const key = { 'idempotency-key': 'push-1' };
    const answers = await Promise.all(
      Array.from({ length: 15 }, () => ann.post('/submissions', withFile('a.py'), key)),
    );
    expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
      new Set([`202 ${answers[0].body.id}`]),
    );
    expect((await ann.get('/submissions')).body.total).toBe(1);
    expect((await ann.post('/submissions', withFile('b.py'), key)).status).toBe(422);
    expect((await bob.post('/submissions', withFile('a.py'), key)).body.id).not.toBe(answers[0].body.id);
  });

  it('caps what one learner has waiting, and how fast they send', async () => {
    const answers = await Promise.all(Array.from({ length: 6 }, () => ann.post('/submissions', withFile('a.py'))));
    expect(answers.map(({ status }) => status).sort()).toEqual([202, 202, 202, 202, 429, 429]);
    for (let count = 0; count < 4; count++) await worker.finishNext().then(() => submit(ann));
    await worker.finishNext();
    const refused = await ann.post('/submissions', withFile('a.py'));
    expect(refused.body.detail).toContain('Too many submissions in a minute');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await bob.post('/submissions', withFile('a.py'))).status).toBe(202);
  });

  it('says why when no worker can make a sandbox', async () => {
    await worker.workers.report({
      id: randomUUID(),
      state: 'failing',
      failure: 'No namespaces.',
      slots: 1,
      owners: [],
      labs,
    });
    expect((await ann.post('/runs', { files: FILES })).body).toMatchObject({
      status: 503,
      detail: expect.stringContaining('No namespaces.'),
    });
    expect((await server.get('/info')).body.spark).toBe('unavailable');
  });
});

describe('the order of work', () => {
  it('is exam work first, then learners in turn, as their positions said', async () => {
    const sitter = await server.user();
    const [a1, a2, a3, b1, b2] = [
      await submit(ann),
      await submit(ann),
      await submit(ann),
      await submit(bob),
      await submit(bob),
    ];
    const exam = await sitExam(sitter);
    const line = [
      [sitter, exam],
      [ann, a1],
      [bob, b1],
      [ann, a2],
      [bob, b2],
      [ann, a3],
    ] as const;
    for (const [index, [user, id]] of line.entries()) expect((await read(user, id)).queuePosition).toBe(index + 1);
    for (const [, id] of line) expect(await worker.finishNext()).toBe(id);
  });

  it("puts a learner's exam answers ahead of the practice that they had queued", async () => {
    const sitter = await server.user();
    const practice = [await submit(ann), await submit(sitter)];
    const exam = await sitExam(sitter);
    for (const id of [exam, ...practice]) expect(await worker.finishNext()).toBe(id);
  });

  it('gives a learner one job at a time, however many workers ask at once', async () => {
    for (const user of [ann, ann, ann, bob, bob]) await submit(user);
    const jobs = await Promise.all(Array.from({ length: 8 }, () => worker.next()));
    expect(jobs.filter(Boolean)).toHaveLength(2);
  });

  it("leaves a job to the worker with the learner's lab while that one is free", async () => {
    const holder = worker.slots.workerId;
    await worker.workers.report({
      id: holder,
      state: 'ready',
      failure: null,
      slots: 1,
      owners: [ann.id, bob.id],
      labs,
    });
    // A sweep ends the preference after two seconds, which a slow machine must not use up.
    await worker.sweeps.pause();
    onTestFinished(() => worker.sweeps.resume());
    await server.sql(`UPDATE workers SET alive_until = now() + interval '1 hour'`);
    const first = await submit(ann);
    expect(await worker.next()).toBeUndefined();
    expect(await worker.next(queueOf(holder))).toMatchObject({ id: first });
    const second = await submit(bob);
    expect(await worker.next()).toMatchObject({ id: second });
  });

  it('lets no hot lab take a learner past those who wait', async () => {
    await worker.workers.report({ id: randomUUID(), state: 'ready', failure: null, slots: 1, owners: [ann.id], labs });
    const line = [await submit(bob), await submit(ann)];
    for (const id of line) expect(await worker.finishNext()).toBe(id);
  });

  it('does not wait long for such a worker', async () => {
    await worker.workers.report({ id: randomUUID(), state: 'ready', failure: null, slots: 1, owners: [ann.id], labs });
    await server.sql(`UPDATE workers SET alive_until = now() + interval '1 hour'`);
    const id = await submit(ann);
    expect(await until('the preference to lapse', worker.next, 30)).toMatchObject({ id });
  });
});

describe('ending', () => {
  const faultOnce = async () => {
    await worker.queue.promoteJobs();
    await (await worker.next()).fault();
  };

  it('answers a wait when the report is stored, or when its time is up', async () => {
    const id = await submit(ann);
    expect(await read(ann, id, 0.2)).toMatchObject({ state: 'queued', report: null });
    const waiting = read(ann, id, 300);
    await worker.finishNext();
    expect(await waiting).toMatchObject({ state: 'done', report: { verdict: 'passed' }, queuePosition: null });
  });

  it("refuses one user's wait past a hundred, and frees those whose client has left", async () => {
    const id = await submit(ann);
    const streams = Array.from({ length: 100 }, () => ann.events(`/submissions/${id}/events`));
    await Promise.all(streams.map((stream) => stream.next()));
    const waitStatus = async () => (await ann.get(`/submissions/${id}?wait=0.01`)).status;
    expect(await waitStatus()).toBe(429);
    await Promise.all(streams.map((stream) => stream.return()));
    await until('a free place', async () => (await waitStatus()) === 200);
  });

  it('stores one report when a silent worker comes back', async () => {
    const id = await submit(ann);
    const silent = await worker.next();
    await silent.abandon();
    const second = await until('the job to be taken back', worker.next);
    const complete = ({ submission }, verdict) => worker.completion.complete(submission, { report: reportOf(verdict) });
    expect(await worker.attempts.isCurrent(silent.submission)).toBe(false);
    expect(await complete(silent, 'failed')).toBe(false);
    expect(await complete(second, 'passed')).toBe(true);
    expect(await complete(second, 'failed')).toBe(false);
    expect((await read(ann, id)).report.verdict).toBe('passed');
  });

  it('gives up on practice after five faults, with no verdict', async () => {
    const id = await submit(ann);
    for (let count = 0; count < 5; count++) await faultOnce();
    expect(await read(ann, id)).toMatchObject({ state: 'faulted', report: null });
    expect((await ann.get(`/problems?status=attempted`)).body.total).toBe(0);
  });

  it('pauses for 0, 1, 3 and 7 seconds between them, even when the queue loses the job', async () => {
    const id = await submit(ann);
    const pauses = [];
    for (let count = 0; count < 4; count++) {
      await faultOnce();
      pauses.push((await worker.queue.getJob(id)).delay);
      if (count !== 1) continue;
      await worker.queue.remove(id);
      await until('a new job', () => worker.queue.getJob(id));
    }
    expect(pauses).toEqual([0, 1000, 3000, 7000]);
  });

  it("lets a learner's next job pass one that is pausing", async () => {
    const [faulty, sound] = [await submit(ann), await submit(ann)];
    for (let count = 0; count < 2; count++) await faultOnce();
    await (await worker.queue.getJob(faulty)).changeDelay(3_600_000);
    expect(await until('the next job', () => worker.finishNext())).toBe(sound);
  });

  it('gives up on practice that has been the end of five workers', async () => {
    const id = await submit(ann);
    await server.sql('UPDATE submissions SET faults = 5');
    await worker.finishNext();
    expect(await read(ann, id)).toMatchObject({ state: 'faulted', report: null });
  });

  it('never gives up on an exam answer, nor cancels one', async () => {
    const sitter = await server.user();
    const id = await sitExam(sitter);
    for (let count = 0; count < 7; count++) await faultOnce();
    expect((await sitter.post(`/submissions/${id}/cancel`)).status).toBe(409);
    expect((await read(sitter, id)).state).toBe('queued');
  });

  it('cancels what waits or runs, and not what has ended', async () => {
    const [done, running, waiting] = [await submit(ann), await submit(ann), await submit(ann)];
    await worker.finishNext();
    const { submission } = await worker.next();
    const cancel = async (id: string) => (await ann.post(`/submissions/${id}/cancel`)).status;
    expect([await cancel(done), await cancel(running), await cancel(waiting), await cancel(waiting)]).toEqual([
      409, 204, 204, 204,
    ]);
    expect(await worker.completion.complete(submission, { report: reportOf('passed') })).toBe(false);
    expect(await worker.next()).toBeUndefined();
    expect((await read(ann, running, 300)).state).toBe('cancelled');
  });
});

describe('events', () => {
  it('follow a run through a fault to its end, with too much output cut', async () => {
    const { id } = (await ann.post('/runs', { files: FILES })).body;
    const events = ann.events(`/runs/${id}/events`);
    const nextOf = async (name: string) => {
      for (;;) {
        const { event, data } = (await events.next()).value;
        if (event === name) return data;
      }
    };
    const print = async ({ submission }, text: string) => {
      const writer = worker.output.writer(submission);
      writer.write({ stream: 'stdout', text });
      await writer.flush();
    };
    expect(await nextOf('state')).toEqual({ state: 'queued', queuePosition: 1, startedAt: null });

    const first = await worker.next();
    await print(first, 'one\n\ndata: \0\n');
    expect(await nextOf('output')).toEqual({ stream: 'stdout', text: 'one\n\ndata: \0\n' });

    await first.release();
    const second = await worker.next();
    await print(second, 'x'.repeat(1e6));
    await second.finish({ scratch: { run: reportOf('passed', 'all').run, files: [], tables: [] } });
    await nextOf('reset');
    expect((await nextOf('output')).text.slice(256 * 1024)).toMatch(/^\n\[Live output stops here/);
    expect(await nextOf('end')).toMatchObject({ id, state: 'done', run: { stdout: 'all' } });
    expect((await events.next()).done).toBe(true);
  });
});
