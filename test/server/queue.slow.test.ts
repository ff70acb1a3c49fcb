// A worker's real slots on both of BullMQ's backends. No lab is started: the test says when each job ends.
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { hasRedis, startRedis } from './services.js';
import { FILES, PROBLEM, reportOf, type StandIn, standInFor, submit } from './stand-in.js';

describe.each(['postgres', 'redis'])('slots, with the queue on %s', (backend) => {
  const test = it.skipIf(backend === 'redis' && !hasRedis);
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  let server: TestServer;
  let ann: TestUser, bob: TestUser, cy: TestUser;
  const standIns: StandIn[] = [];

  const rowOf = async (id: string) =>
    (await server.sql('SELECT state, attempt, faults FROM submissions WHERE id = $1', [id]))[0];
  const done = (id: string) => until(`the end of ${id}`, async () => (await rowOf(id)).state === 'done');

  /** A worker that holds the labs of `owners`, and takes no job until it is opened. */
  async function worker(slots: number, owners: TestUser[] = []) {
    const standIn = await standInFor(server, { REDIS_URL: redis?.url });
    standIns.push(standIn);
    const { workerId: id } = standIn.slots;
    const labs = { starting: 0, spare: 0, idle: 0, busy: 0 };
    await standIn.workers.report({ id, state: 'ready', failure: null, slots, owners: owners.map((o) => o.id), labs });
    await server.sql(`UPDATE workers SET alive_until = now() + interval '1 hour'`);
    const jobs: { id: string; signal: AbortSignal; finish: () => void; fail: () => void }[] = [];
    const perform = ({ id }, signal) =>
      new Promise((resolve, reject) => {
        const fail = () => reject(new Error('A planted fault.'));
        jobs.push({ id, signal, finish: () => resolve({ report: reportOf('passed') }), fail });
      });
    const self = {
      ...standIn,
      jobs,
      open: () => (standIn.slots.open(slots, perform), self),
      /** The job that it began as its nth, counted from 0. */
      job: (index: number) => until(`job ${index}`, () => jobs[index], 60),
    };
    return self;
  }

  beforeAll(async () => {
    if (backend === 'redis' && !hasRedis) return;
    redis = backend === 'redis' ? await startRedis() : undefined;
    server = await startServer({ env: { REDIS_URL: redis?.url } });
    [ann, bob, cy] = [await server.user(), await server.user(), await server.user()];
  });
  afterEach(async () => {
    await Promise.all(standIns.splice(0).map((standIn) => standIn.close()));
    await server?.sql('DELETE FROM exam_tasks; DELETE FROM submissions; DELETE FROM workers');
  });
  afterAll(async () => {
    await server?.stop();
    await redis?.stop();
  });

  test("takes all of an exam's answers first, then learners in turn, whoever has a hot lab", async () => {
    const sitter = await server.user();
    const [a1, a2, a3] = [await submit(ann), await submit(ann), await submit(ann)];
    const [b1, b2] = [await submit(bob), await submit(bob)];
    const exam = (await sitter.post('/exams', { problems: [PROBLEM] })).body;
    const answer = async () => (await sitter.post(`/exams/${exam.id}/tasks/1/submissions`, { files: FILES })).body.id;
    const line = [await answer(), await answer(), a1, b1, a2, b2, a3];
    const only = (await worker(1, [ann])).open();
    for (const index of line.keys()) (await only.job(index)).finish();
    expect(only.jobs.map(({ id }) => id)).toEqual(line);
  });

  test('runs no more jobs from its two queues than it has slots', async () => {
    const only = await worker(2, [ann]);
    await only.sweeps.pause();
    const ids = [await submit(ann), await submit(bob), await submit(cy)];
    await only.open().job(1);
    await only.sweeps.resume();
    const waiting = ids.find((id) => !only.jobs.some((job) => job.id === id));
    await until('the third to wait', async () => (await only.queue.getJobState(waiting)) === 'prioritized');
    expect(await rowOf(waiting)).toEqual({ state: 'queued', attempt: 0, faults: 0 });
    only.jobs[0].finish();
    expect((await only.job(2)).id).toBe(waiting);
  });

  test('prefers the hot lab, also through a batch, but does not wait while it is busy', async () => {
    const [holder, other] = [(await worker(1, [ann, bob])).open(), (await worker(1)).open()];
    const batch = [await submit(ann), await submit(ann)];
    (await holder.job(0)).finish();
    await holder.job(1);
    const bobs = await submit(bob);
    expect((await other.job(0)).id).toBe(bobs);
    expect(holder.jobs.map(({ id }) => id)).toEqual(batch);
  });

  test('takes a job that waits for a holder who has died unnoticed', async () => {
    await worker(1, [ann]);
    const other = (await worker(1)).open();
    const id = await submit(ann);
    expect((await other.job(0)).id).toBe(id);
  });

  test('runs a stalled job again, and counts a fault', async () => {
    const id = await submit(ann);
    await (await (await worker(1)).next()).abandon();
    (await (await worker(1)).open().job(0)).finish();
    await done(id);
    expect(await rowOf(id)).toEqual({ state: 'done', attempt: 2, faults: 1 });
  });

  test('tries again after a fault, stops a cancelled job, and hands one back when it has to stop', async () => {
    const first = (await worker(1)).open();
    const [cancelled, next] = [await submit(ann), await submit(ann)];
    (await first.job(0)).fail();
    const { signal } = await first.job(1);
    await ann.post(`/submissions/${cancelled}/cancel`);
    expect((await first.job(2)).id).toBe(next);
    expect([signal.aborted, await rowOf(cancelled)]).toEqual([true, { state: 'cancelled', attempt: 2, faults: 1 }]);

    await first.slots.drain(AbortSignal.abort());
    (await (await worker(1)).open().job(0)).finish();
    await done(next);
    expect(await rowOf(next)).toEqual({ state: 'done', attempt: 2, faults: 0 });
  });

  test("replaces an earlier release's ticket with a job", async () => {
    const only = await worker(1);
    await only.sweeps.pause();
    const id = await submit(ann);
    await only.queue.remove(id);
    await only.queue.add('ticket', {}, { jobId: id, removeOnComplete: true, removeOnFail: true });
    await only.sweeps.resume();
    expect((await only.open().job(0)).id).toBe(id);
    expect((await only.queue.getJob(id)).name).toBe('submission');
  });

  if (backend === 'redis') {
    test('lets a running job finish when Redis is emptied under it, and finds the waiting ones', async () => {
      const only = (await worker(1)).open();
      const [running, waiting] = [await submit(ann), await submit(bob)];
      const job = await only.job(0);
      await redis.command('FLUSHALL');
      await until('a new job', () => only.queue.getJob(waiting));
      job.finish();
      expect((await only.job(1)).id).toBe(waiting);
      expect(await rowOf(running)).toEqual({ state: 'done', attempt: 1, faults: 0 });
    });
  }
});
