import { once } from 'node:events';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { until } from '../support/server.js';
import { classroom, code, RIGHT, SECRET, WRONG } from './classroom.js';

const room = classroom();
const problemsOf = (exam) => exam.tasks.map(({ problem }) => problem);
const secondsOf = (exam) => (Date.parse(exam.deadline) - Date.parse(exam.startedAt)) / 1000;

describe('starting', () => {
  it('gives ten tasks and two hours when nothing is asked for', async () => {
    const learner = await room.server.user();
    const { total } = (await learner.get('/problems')).body;
    const { status, body } = await learner.post('/exams');
    expect(status).toBe(201);
    expect(body).toMatchObject({ kind: 'mock', state: 'running', passMark: 70, result: null });
    expect(body.tasks.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].slice(0, total));
    expect(secondsOf(body)).toBe(7200);
  });

  it('repeats a draw for a seed, even for a learner who has seen it', async () => {
    const first = await room.sit({ seed: 175 });
    await first.finish();
    const again = await room.sit({ seed: 175 }, first.user);
    expect(problemsOf(again.exam)).toEqual(problemsOf(first.exam));
  });

  it('draws a drill by topic and length, from what the learner has not met in an exam or in practice', async () => {
    const earlier = await room.sit({ problems: ['one'] });
    await earlier.finish();
    await earlier.user.post('/submissions', { problem: 'three', ...WRONG });
    const { exam } = await room.sit({ blueprint: { topics: ['warm-up'] }, durationSeconds: 900 }, earlier.user);
    expect(exam).toMatchObject({ kind: 'drill', title: 'Drill: warm-up', tasks: [{ problem: 'two' }] });
    expect(secondsOf(exam)).toBe(900);
  });

  it("asks a worker to warm the learner's lab", async () => {
    const listener = new pg.Client(room.worker.database.connection);
    await listener.connect();
    onTestFinished(() => listener.end());
    await listener.query(`LISTEN sparring`);
    const [worker] = await room.server.sql(
      `INSERT INTO workers (id, state, slots, owners, labs, alive_until)
       VALUES (gen_random_uuid(), 'ready', 0, '{}', '{}', now() + interval '1 hour') RETURNING id`,
    );
    const [[{ payload }], { user }] = await Promise.all([once(listener, 'notification'), room.sit()]);
    await room.server.sql('DELETE FROM workers');
    expect(JSON.parse(payload)).toEqual([`warm:${worker.id}`, expect.stringContaining(user.id)]);
  });

  it.each([
    [{ problems: ['onee'] }, 404, 'Did you mean "one"?'],
    [{ problems: ['one', 'one'] }, 400, 'must not name a problem twice'],
    [{ problems: [] }, 400, 'problems'],
    [{ problems: ['one'], blueprint: {} }, 400, 'not both'],
    [{ blueprint: { topics: ['knitting'] } }, 400, 'No problem matches'],
    [{ blueprint: { tasks: 21 } }, 400, 'blueprint.tasks'],
    [{ durationSeconds: 0 }, 400, 'durationSeconds'],
    [{ seed: 'a\0' }, 400, 'seed'],
    [{ code: 'NOSUCHCODE' }, 404, 'No exam has the code'],
    [{ code: 'NOSUCHCODE', durationSeconds: 9999 }, 400, 'must come alone'],
  ])('refuses %j', async (body, status, detail) => {
    expect((await room.instructor.post('/exams', body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });
});

describe('answering', () => {
  it('counts the last submission, or else the draft', async () => {
    const { user, path, submit, draft, read } = await room.sit({ problems: ['one', 'two', 'three'] });
    await submit(1, WRONG);
    await submit(1, RIGHT);
    await draft(1, WRONG);
    await submit(2, RIGHT);
    await submit(2, WRONG);
    await draft(2, WRONG);
    await draft(3, { files: [{ name: 'empty.sql', content: ' \n' }, ...RIGHT.files] });
    expect((await read()).tasks.map((task) => task.unsubmittedChanges)).toEqual([true, false, false]);

    expect((await user.post(`${path}/finish`)).body).toMatchObject({ state: 'grading', result: null });
    expect((await user.get(`${path}/review`)).status).toBe(409);
    const waiting = user.get(`${path}?wait=60`);
    await room.worker.grade(user);
    expect((await waiting).body.result).toEqual({
      score: 66.6,
      passed: false,
      tasks: [
        { number: 1, answered: true, passed: true, failedChecks: [] },
        { number: 2, answered: true, passed: false, failedChecks: ['records'] },
        { number: 3, answered: true, passed: true, failedChecks: [] },
      ],
    });
    expect((await user.get(`${path}/review`)).body.tasks).toMatchObject([
      { graded: 'submission', ...RIGHT, report: { verdict: 'passed' }, explanation: `An explanation ${SECRET}` },
      { graded: 'submission', ...WRONG, report: { verdict: 'failed' }, solutions: [{ name: 'solution.py' }] },
      { graded: 'draft', ...RIGHT },
    ]);
    expect((await user.get('/exams')).body).toMatchObject({ total: 1, items: [{ score: 66.6, taskCount: 3 }] });
  });

  it('goes ahead of practice that came first, and so does a run', async () => {
    const { user, submit } = await room.sit();
    const practice = await room.instructor.post('/runs', RIGHT);
    const [run, answer] = [await user.post('/runs', RIGHT), await submit(1, RIGHT)];
    const positionOf = async (owner, path) => (await owner.get(path)).body.queuePosition;
    const last = await positionOf(room.instructor, `/runs/${practice.body.id}`);
    expect(await positionOf(user, `/runs/${run.body.id}`)).toBeLessThan(last);
    expect(await positionOf(user, `/submissions/${answer.body.id}`)).toBeLessThan(last);
  });

  it('keeps a draft exactly as typed, and a flag', async () => {
    const { user, path, draft } = await room.sit();
    const typed = code('\uFEFFnul \0, half a pair \uD83D, \r\n');
    expect((await draft(2, typed)).body.warning).toBeNull();
    await user.put(`${path}/tasks/2/flag`, { flagged: true });
    expect((await user.get(`${path}/tasks/2`)).body).toMatchObject({
      draft: typed.files,
      flagged: true,
      submitted: null,
    });
  });

  it('warns of a draft that cannot be graded, and keeps it for the review', async () => {
    const { user, path, draft, submit, finish } = await room.sit({ problems: ['one'] });
    const misnamed = { files: [{ name: 'answer.txt', content: 'right' }] };
    expect((await submit(1, misnamed)).status).toBe(400);
    expect((await draft(1, misnamed)).body.warning).toContain('answer.txt cannot be run');
    expect((await finish()).result.tasks).toEqual([
      { number: 1, answered: false, passed: false, failedChecks: ['location'] },
    ]);
    expect((await user.get(`${path}/review`)).body.tasks).toMatchObject([{ graded: null, ...misnamed }]);
  });

  it('has no task 0 or 3 in an exam of two', async () => {
    const { user, path, draft, submit } = await room.sit();
    const answers = [await draft(0, RIGHT), await submit(3, RIGHT), await user.get(`${path}/tasks/3`)];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
  });

  it('keeps the version that it started with, through an edit and retirement', async () => {
    await room.publish('moving', 'First title', 'other');
    const { user, path, submit } = await room.sit({ problems: ['moving'] });
    await room.publish('moving', 'Second title', 'other');
    await room.instructor.delete('/problems/moving');
    expect((await user.get(`${path}/tasks/1`)).body.content).toMatchObject({ title: 'First title', version: 1 });
    const { id } = (await submit(1, RIGHT)).body;
    const query =
      'SELECT number FROM submissions s JOIN problem_versions v ON v.id = problem_version_id WHERE s.id = $1';
    expect(await room.server.sql(query, [id])).toEqual([{ number: 1 }]);
    expect((await room.instructor.post('/exams', { problems: ['moving'] })).status).toBe(410);
  });

  it('books time to the task on screen, or else to the one written to', async () => {
    const { user, path, exam, draft, finish } = await room.sit({ problems: ['one', 'two', 'three'] });
    const pass = (minutes) =>
      room.server.sql('UPDATE exams SET timed_until = now() - make_interval(mins => $2) WHERE id = $1', [
        exam.id,
        minutes,
      ]);
    await pass(10);
    await draft(3, WRONG);
    await user.post(`${path}/tasks/1/visit`);
    await pass(20);
    await draft(3, RIGHT);
    await user.post(`${path}/tasks/2/visit`);
    await pass(30);
    await finish();
    const { tasks } = (await user.get(`${path}/review`)).body;
    expect(tasks.map(({ secondsSpent }) => Math.round(secondsSpent / 60))).toEqual([20, 30, 10]);
  });
});

describe('the end', () => {
  it('refuses every change after the deadline, but counts what still waits in the queue', async () => {
    const { user, path, submit, draft, endIn, read } = await room.sit({ problems: ['one'] });
    const taken = await submit(1, RIGHT, { 'idempotency-key': 'first' });
    await endIn(0);
    const late = [
      await submit(1, WRONG),
      await draft(1, WRONG),
      await user.put(`${path}/tasks/1/flag`, { flagged: true }),
    ];
    expect(late.map(({ status }) => status)).toEqual([409, 409, 409]);
    expect((await submit(1, RIGHT, { 'idempotency-key': 'first' })).body).toEqual(taken.body);
    const ended = await read();
    expect(ended).toMatchObject({ state: 'grading', endedAt: ended.deadline });
    await room.worker.grade(user);
    expect((await read()).result).toMatchObject({ score: 100, passed: true });
  });

  it('does not let a retry of an old request displace a newer answer', async () => {
    const { submit, finish } = await room.sit({ problems: ['one'] });
    await submit(1, WRONG, { 'idempotency-key': 'old' });
    await submit(1, RIGHT);
    await submit(1, WRONG, { 'idempotency-key': 'old' });
    expect((await finish()).result.score).toBe(100);
  });

  it('never fails a task for faults of the platform', async () => {
    const { user, path, submit, read } = await room.sit({ problems: ['one'] });
    const { id } = (await submit(1, RIGHT)).body;
    await user.post(`${path}/finish`);
    for (let fault = 0; fault < 10; fault++) await room.worker.fault(user);
    expect((await user.post(`/submissions/${id}/cancel`)).status).toBe(409);
    expect(await read()).toMatchObject({ state: 'grading', result: null });
    await room.worker.grade(user);
    expect((await read()).result.score).toBe(100);
  });

  it('is scored by the job that grades its last answer, with no request and no sweep', async () => {
    const { user, path, exam, submit } = await room.sit({ problems: ['one'] });
    await submit(1, RIGHT);
    await user.post(`${path}/finish`);
    await room.worker.sweeps.pause();
    onTestFinished(() => room.worker.sweeps.resume());
    await room.worker.grade(user);
    expect(await room.server.sql('SELECT state FROM exams WHERE id = $1', [exam.id])).toEqual([{ state: 'finished' }]);
  });

  it('wakes whoever waits for it, ten at most', async () => {
    const { user, path, finish } = await room.sit();
    const waits = Array.from({ length: 11 }, () => user.get(`${path}?wait=60`));
    expect((await Promise.race(waits)).status).toBe(429);
    await finish();
    expect((await Promise.all(waits)).filter(({ body }) => body.state === 'finished')).toHaveLength(10);
  });

  it('lets the next exam start the moment the last has run out', async () => {
    const first = await room.sit();
    expect((await first.user.post('/exams', {})).body.detail).toContain(first.exam.id);
    await first.endIn(0);
    expect((await first.user.post('/exams', {})).status).toBe(201);
  });

  it('comes with nobody connected, also when the server was killed before it', async () => {
    const [expiring, lasting] = [await room.sit({ problems: ['one'] }), await room.sit()];
    await expiring.draft(1, RIGHT);
    await room.server.stop('SIGKILL');
    await expiring.endIn(0);
    await room.server.restart();
    const reaches = (state) => async () =>
      (await room.server.sql('SELECT state FROM exams WHERE id = $1', [expiring.exam.id]))[0].state === state;
    await until('the draft to be collected', reaches('grading'));
    await room.worker.grade(expiring.user);
    await until('the result', reaches('finished'));
    expect((await expiring.read()).result.score).toBe(100);
    expect(await lasting.read()).toMatchObject({ state: 'running', deadline: lasting.exam.deadline });
  });
});

it('shows progress from practice and from the answers that counted', async () => {
  const { user, exam, submit, finish } = await room.sit({ problems: ['one'] });
  await submit(1, WRONG);
  await submit(1, RIGHT);
  await finish();
  await user.post('/submissions', { problem: 'two', ...WRONG });
  await room.worker.grade(user);
  const { body } = await user.get('/progress');
  expect(body).toMatchObject({
    solved: 1,
    examScores: [{ id: exam.id, score: 100, passed: true }],
    failedChecks: [{ check: 'records', count: 1 }],
  });
  expect(body.topics).toContainEqual({ topic: 'warm-up', problems: 3, attempted: 2, solved: 1, mastery: 33 });
  expect(body.next[0].problem).toBe('two');
});
