import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startServer, type TestServer, until } from '../support/server.js';
import { classroom, code, RIGHT, WRONG } from './classroom.js';

const room = classroom();
let second: TestServer;
beforeAll(async () => {
  second = await startServer({ home: room.server.home });
});
afterAll(() => second?.stop());

/** Sends `count` requests at once, to the two API processes in turn. */
const together = (user, count, send) =>
  Promise.all(Array.from({ length: count }, (_, index) => send(index % 2 ? second.as(user.token) : user, index)));
const statuses = (answers) => answers.map(({ status }) => status).sort();
const storedFor = (exam) =>
  room.server.sql('SELECT id FROM submissions WHERE exam_id = $1 ORDER BY created_at', [exam.id]);

/** Holds an exam's row, as a slow request would, so that others queue behind it in a known order. */
async function holding(exam) {
  const runner = room.worker.database.source.createQueryRunner();
  await runner.startTransaction();
  await runner.query('SELECT FROM exams WHERE id = $1 FOR UPDATE', [exam.id]);
  const waiting = () => room.server.sql(`SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`);
  return {
    queued: (count) => until('requests to queue up', async () => (await waiting()).length >= count),
    release: () => runner.commitTransaction().then(() => runner.release()),
  };
}

it('starts one exam when many are asked for at once', async () => {
  const user = await room.server.user();
  const answers = await together(user, 8, (client) => client.post('/exams', { problems: ['one'] }));
  expect(statuses(answers)).toEqual([201, ...Array(7).fill(409)]);
  expect((await user.get('/exams')).body.total).toBe(1);
});

it('grades a draft once and gives one result, however often the exam is finished', async () => {
  const { user, path, exam, draft } = await room.sit();
  await draft(1, RIGHT);
  expect(statuses(await together(user, 8, (client) => client.post(`${path}/finish`)))).toEqual(Array(8).fill(200));
  expect(await storedFor(exam)).toHaveLength(1);
  await room.worker.grade(user);
  const again = await together(user, 8, (client) => client.post(`${path}/finish`));
  expect(new Set(again.map(({ body }) => JSON.stringify([body.endedAt, body.result]))).size).toBe(1);
  expect(again[0].body.result.score).toBe(50);
});

it('counts an answer that came in time and got the lock only after the deadline', async () => {
  const { exam, submit, endIn, finish } = await room.sit({ problems: ['one'] });
  await endIn(4);
  const lock = await holding(exam);
  const answer = submit(1, RIGHT);
  // Behind the answer, the sweep of each process.
  await lock.queued(3);
  await lock.release();
  expect((await answer).status).toBe(202);
  expect((await finish()).result.score).toBe(100);
});

it('refuses an answer and a draft that queued behind the finish', async () => {
  const { user, path, exam, submit, draft, read } = await room.sit({ problems: ['one'] });
  const lock = await holding(exam);
  const finishing = second.as(user.token).post(`${path}/finish`);
  await lock.queued(1);
  const late = Promise.all([submit(1, RIGHT), draft(1, RIGHT)]);
  await lock.queued(3);
  await lock.release();
  expect(statuses([await finishing, ...(await late)])).toEqual([200, 409, 409]);
  expect((await read()).result.score).toBe(0);
  expect(await storedFor(exam)).toEqual([]);
});

it('stores just the answers it accepted around the deadline, and counts the last of them', async () => {
  const { user, path, exam, submit, endIn, finish } = await room.sit({ problems: ['one'] });
  const first = await submit(1, WRONG);
  await endIn(0.6);
  const answers = await together(user, 16, async (client, index) => {
    await sleep(index * 60);
    return client.post(`${path}/tasks/1/submissions`, code(`attempt ${index}`));
  });
  const accepted = [first, ...answers].filter(({ status }) => status !== 409).map(({ body }) => body.id);
  expect(accepted.length).toBeLessThan(17);
  const { tasks, deadline } = await finish();
  const stored = (await storedFor(exam)).map(({ id }) => id);
  expect(stored.toSorted()).toEqual(accepted.sort());
  expect(tasks[0].submissionId).toBe(stored.at(-1));
  expect(Date.parse(tasks[0].submittedAt)).toBeLessThanOrEqual(Date.parse(deadline));
});

it('gives extra time to everyone who starts while it is being granted', async () => {
  const shared = await room.share({ durationSeconds: 600 });
  const learners = await Promise.all(Array.from({ length: 6 }, () => room.server.user()));
  await Promise.all([
    ...learners.map((learner) => room.sit({ code: shared.code }, learner)),
    sleep(30).then(() => second.as(room.instructor.token).put(`${shared.path}/extra-time`, { seconds: 300 })),
  ]);
  const { items } = (await room.instructor.get(`${shared.path}/results`)).body;
  expect(items.map((item) => Date.parse(item.deadline) - Date.parse(item.startedAt))).toEqual(Array(6).fill(900_000));
});

it('regrades an answer once when that is asked for many times at once', async () => {
  const shared = await room.share({ problems: ['three'] });
  const { exam, submit, finish } = await room.sit({ code: shared.code });
  await submit(1, RIGHT);
  await finish();
  await room.publish('three', 'Mended');
  const answers = await together(room.instructor, 6, (client) => client.post(`${shared.path}/regrade`));
  expect(answers.map(({ body }) => body.tasks).sort()).toEqual([0, 0, 0, 0, 0, 1]);
  expect(await storedFor(exam)).toHaveLength(2);
});
