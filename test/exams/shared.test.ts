import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { resultsCsv } from '../../src/modules/exams/setting/results-csv.js';
import { classroom, code, RIGHT, WRONG } from './classroom.js';

const room = classroom();
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
const secondsOf = (exam) => (Date.parse(exam.deadline) - Date.parse(exam.startedAt)) / 1000;

it('is sat once, by a code typed any way, on the terms that the instructor set', async () => {
  const shared = await room.share({ durationSeconds: 600, passMark: 50 });
  const learner = await room.server.user();
  const typed = ` ${shared.code.slice(0, 5)}-${shared.code.slice(5)}`.toLowerCase();
  const invitation = await learner.get(`/exam-codes/${encodeURIComponent(typed)}`);
  expect(invitation.body).toMatchObject({ title: 'Midterm', taskCount: 2, window: 'open', examId: null });
  expect(invitation.text).not.toContain('"one"');

  const { exam, submit, finish } = await room.sit({ code: typed }, learner);
  expect(exam).toMatchObject({ kind: 'shared', title: 'Midterm', tasks: [{ problem: 'one' }, { problem: 'two' }] });
  expect(secondsOf(exam)).toBe(600);
  await submit(1, RIGHT);
  expect(await finish()).toMatchObject({ result: { score: 50, passed: true }, reviewOpen: true });
  expect((await learner.post('/exams', { code: typed })).body.detail).toContain('You have started "Midterm" already');
  expect((await room.instructor.delete(shared.path)).status).toBe(409);
});

it('can be started only inside its window', async () => {
  const shared = await room.share({ opensAt: inHours(1), closesAt: inHours(2) });
  const learner = await room.server.user();
  const refusal = async () => (await learner.post('/exams', { code: shared.code })).body.detail;
  expect(await refusal()).toBe(`"Midterm" opens at ${shared.opensAt}.`);
  expect((await room.instructor.patch(shared.path, { opensAt: inHours(3) })).status).toBe(400);
  await room.instructor.patch(shared.path, { opensAt: null, closesAt: inHours(-1) });
  expect(await refusal()).toContain('"Midterm" closed at');
  expect((await room.instructor.delete(shared.path)).status).toBe(204);
  expect(await refusal()).toContain('No exam has the code');
});

it('draws for each learner from a blueprint, and once for all with a seed', async () => {
  const blueprint = { tasks: 2, topics: ['warm-up'] };
  const own = await room.share({ problems: undefined, blueprint });
  expect(own).toMatchObject({ problems: null, blueprint, taskCount: 2, durationSeconds: 24 * 60 });
  expect((await room.sit({ code: own.code })).exam.tasks).toHaveLength(2);
  const common = await room.share({ problems: undefined, blueprint, seed: 'spring' });
  expect((await room.sit({ code: common.code })).exam.tasks.map(({ problem }) => problem)).toEqual(common.problems);
});

it('grants extra time before and during an exam, never takes it back, and reopens nothing', async () => {
  const shared = await room.share({ durationSeconds: 600 });
  const grant = (body) => room.instructor.put(`${shared.path}/extra-time`, body);
  const learner = await room.server.user();
  await grant({ username: learner.username.toUpperCase(), seconds: 100 });
  const [helped, ended] = [await room.sit({ code: shared.code }, learner), await room.sit({ code: shared.code })];
  expect([secondsOf(helped.exam), secondsOf(ended.exam)]).toEqual([700, 600]);

  await ended.endIn(0);
  for (const seconds of [50, 50, 0]) {
    await grant({ seconds });
    expect(secondsOf(await helped.read())).toBe(750);
  }
  expect((await grant({ username: ended.user.username, seconds: 100 })).status).toBe(409);
  expect((await ended.read()).state).toBe('finished');
  expect((await grant({ username: 'nobody', seconds: 100 })).status).toBe(404);
});

it('shows and exports results to its author and to an admin only', async () => {
  const shared = await room.share({ problems: ['one', 'two', 'three'] });
  const [done, running] = [await room.sit({ code: shared.code }), await room.sit({ code: shared.code })];
  await done.submit(1, RIGHT);
  await done.submit(2, WRONG);
  await done.finish();

  const csv = await room.instructor.get(`${shared.path}/results.csv`);
  expect(csv.headers.get('content-type')).toBe('text/csv; charset=utf-8');
  const lineOf = ({ user }) =>
    parse(csv.text, { columns: true, bom: true }).find((line) => line.username === user.username);
  expect(lineOf(running)).toMatchObject({ state: 'running', score: '', task_1_result: '' });
  expect(lineOf(done)).toMatchObject({
    score: '33.3',
    passed: 'no',
    task_1_result: 'passed',
    task_2_problem: 'two',
    task_2_failed_checks: 'records',
    task_3_result: 'unanswered',
  });
  expect((await room.instructor.get(`${shared.path}/reviews/${done.exam.id}`)).body.tasks[1]).toMatchObject(WRONG);
  const statusAs = async (role) => (await (await room.server.user(role)).get(`${shared.path}/results`)).status;
  expect([await statusAs('learner'), await statusAs('instructor'), await statusAs('admin')]).toEqual([403, 404, 200]);
});

it('regrades ended exams on the mended problem, and leaves running ones on theirs', async () => {
  await room.publish('flawed', 'Flawed', 'other');
  const shared = await room.share({ problems: ['flawed', 'one'] });
  const [wronged, running] = [await room.sit({ code: shared.code }), await room.sit({ code: shared.code })];
  const { id } = (await wronged.submit(1, code('really right'))).body;
  await wronged.submit(2, RIGHT);
  expect((await wronged.finish()).result.score).toBe(50);
  const regrade = async () => (await room.instructor.post(`${shared.path}/regrade`)).body;
  expect(await regrade()).toEqual({ exams: 0, tasks: 0, stillRunning: 0 });

  await room.publish('flawed', 'Mended', 'other');
  expect(await regrade()).toEqual({ exams: 1, tasks: 1, stillRunning: 1 });
  expect(await wronged.read()).toMatchObject({ state: 'grading', result: null });
  await room.worker.grade(wronged.user, 'really right');
  expect(await wronged.read()).toMatchObject({ result: { score: 100 }, tasks: [{ title: 'Mended' }, {}] });
  expect((await wronged.user.get(`/submissions/${id}`)).body.report.verdict).toBe('failed');
  expect((await running.read()).tasks[0].title).toBe('Flawed');
});

it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', '＝1', '=1,"x"\n'])('exports %j as text', (username) => {
  const csv = resultsCsv([{ username, state: 'finished', score: 70, passed: true, tasks: [] } as never]);
  expect(csv).toMatch(/^\uFEFF"username",/);
  expect(parse(csv, { bom: true })[1].slice(0, 4)).toEqual([`'${username}`, 'finished', '70', 'yes']);
});
