import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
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

/** Holds a lock, as a slow request would, so that others queue behind it in a known order. */
async function holding(statement: string) {
  const runner = room.worker.database.source.createQueryRunner();
  onTestFinished(async () => {
    if (runner.isTransactionActive) await runner.rollbackTransaction();
    await runner.release();
  });
  await runner.startTransaction();
  await runner.query(statement);
  const waiting = () => room.server.sql(`SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`);
  return {
    query: (text, values) => runner.query(text, values),
    queued: (count) => until(`${count} to queue up`, async () => (await waiting()).length >= count, 30),
    release: () => runner.commitTransaction(),
  };
}
const rowOf = (exam) => `SELECT FROM exams WHERE id = '${exam.id}' FOR UPDATE`;
const NEW_EXAMS = 'LOCK TABLE exams IN SHARE MODE';

/** Lets none of the requests through until all of them are under way, so that they cannot fail to meet. */
async function racing(statement: string, user, count, send) {
  const lock = await holding(statement);
  const answers = together(user, count, send);
  await lock.queued(count);
  await lock.release();
  return answers;
}

it('starts one exam when many are asked for at once', async () => {
  const user = await room.server.user();
  const answers = await racing(NEW_EXAMS, user, 8, (client) => client.post('/exams', { problems: ['one'] }));
  expect(statuses(answers)).toEqual([201, ...Array(7).fill(409)]);
  expect((await user.get('/exams')).body.total).toBe(1);
});

it('grades a draft once and gives one result, however often the exam is finished', async () => {
  const { user, path, exam, draft } = await room.sit();
  await draft(1, RIGHT);
  const finish = (client) => client.post(`${path}/finish`);
  expect(statuses(await racing(rowOf(exam), user, 8, finish))).toEqual(Array(8).fill(200));
  expect(await storedFor(exam)).toHaveLength(1);
  await room.worker.grade(user);
  const again = await racing(rowOf(exam), user, 8, finish);
  expect(new Set(again.map(({ body }) => JSON.stringify([body.endedAt, body.result]))).size).toBe(1);
  expect(again[0].body.result.score).toBe(50);
});

it('counts an answer that came in time and got the lock only after the deadline', async () => {
  const { user, path, exam, submit, endIn, finish } = await room.sit({ problems: ['one'] });
  await endIn(4);
  const lock = await holding(rowOf(exam));
  const answer = submit(1, RIGHT);
  // Behind the answer a sweep, which comes only after the deadline, and then a reader, who would end the exam too.
  await lock.queued(2);
  const reading = second.as(user.token).get(path);
  await lock.queued(3);
  await lock.release();
  expect((await reading).body.state).toBe('grading');
  expect((await answer).status).toBe(202);
  expect((await finish()).result.score).toBe(100);
});

it('refuses an answer and a draft that queued behind the finish', async () => {
  const { user, path, exam, submit, draft, read } = await room.sit({ problems: ['one'] });
  const lock = await holding(rowOf(exam));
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
  const { user, path, exam, submit, finish } = await room.sit({ problems: ['one'] });
  const first = await submit(1, WRONG);
  const answer = (client, index) => client.post(`${path}/tasks/1/submissions`, code(`attempt ${index}`));
  const lock = await holding(rowOf(exam));
  const early = together(user, 8, answer);
  await lock.queued(8);
  await lock.query('UPDATE exams SET deadline = clock_timestamp() WHERE id = $1', [exam.id]);
  const late = together(user, 8, answer);
  await lock.queued(16);
  await lock.release();
  expect(statuses(await early)).toContain(202);
  expect(statuses(await late)).toEqual(Array(8).fill(409));
  const accepted = [first, ...(await early)].filter(({ status }) => status !== 409).map(({ body }) => body.id);
  const { tasks, deadline } = await finish();
  const stored = (await storedFor(exam)).map(({ id }) => id);
  expect(stored.toSorted()).toEqual(accepted.sort());
  expect(tasks[0].submissionId).toBe(stored.at(-1));
  expect(Date.parse(tasks[0].submittedAt)).toBeLessThanOrEqual(Date.parse(deadline));
});

it('gives extra time to everyone who starts while it is being granted', async () => {
  const shared = await room.share({ durationSeconds: 600 });
  const learners = await Promise.all(Array.from({ length: 6 }, () => room.server.user()));
  const start = (learner) => room.sit({ code: shared.code }, learner);
  // The first three have read the exam's terms, and have not yet stored their deadline, when the grant comes.
  const lock = await holding(NEW_EXAMS);
  const before = learners.slice(0, 3).map(start);
  await lock.queued(3);
  const grant = second.as(room.instructor.token).put(`${shared.path}/extra-time`, { seconds: 300 });
  await lock.queued(4);
  const after = learners.slice(3).map(start);
  await lock.queued(7);
  await lock.release();
  await Promise.all([...before, grant, ...after]);
  const { items } = (await room.instructor.get(`${shared.path}/results`)).body;
  expect(items.map((item) => Date.parse(item.deadline) - Date.parse(item.startedAt))).toEqual(Array(6).fill(900_000));
});

it('regrades an answer once when that is asked for many times at once', async () => {
  const shared = await room.share({ problems: ['three'] });
  const { exam, submit, finish } = await room.sit({ code: shared.code });
  await submit(1, RIGHT);
  await finish();
  await room.publish('three', 'Mended');
  const answers = await racing(rowOf(exam), room.instructor, 6, (client) => client.post(`${shared.path}/regrade`));
  expect(answers.map(({ body }) => body.tasks).sort()).toEqual([0, 0, 0, 0, 0, 1]);
  expect(await storedFor(exam)).toHaveLength(2);
});
