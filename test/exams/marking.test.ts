import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { PASSWORD } from '../support/server.js';
import { classroom, RIGHT, WRONG } from './classroom.js';

const room = classroom();
const read = async (path: string) => (await room.instructor.get(path)).body;

it("shows each learner's progress live, by their name in the author's class, and no verdict to a sitter", async () => {
  const shared = await room.share({ problems: ['one', 'two', 'three'] });
  const [learner, admin, stranger] = await Promise.all([undefined, 'admin', 'instructor'].map(room.server.user));
  await learner.post('/classes/join', {
    code: (await room.instructor.post('/classes', { name: 'A' })).body.code,
    name: 'Ada',
  });
  await admin.post('/classes/join', {
    code: (await stranger.post('/classes', { name: 'B' })).body.code,
    name: 'Private',
  });
  const [ada, sitter] = [await room.sit({ code: shared.code }, learner), await room.sit({ code: shared.code }, admin)];
  await ada.submit(1, RIGHT);
  await ada.draft(2, WRONG);
  await learner.post(`${ada.path}/tasks/2/visit`);
  await sitter.submit(1, WRONG);
  for (const user of [learner, admin]) await room.worker.grade(user);

  expect((await read(`${shared.path}/results`)).items).toMatchObject([
    { name: null, progress: [{ verdict: 'failed' }, {}, {}] },
    {
      name: 'Ada',
      currentTask: 2,
      progress: [{ work: 'submitted', verdict: 'passed' }, { work: 'draft' }, { work: 'none' }],
    },
  ]);
  expect((await read(`${shared.path}/pass-rates`)).items).toEqual([]);
  expect((await admin.get(`${shared.path}/results`)).text).not.toMatch(/"verdict":"/);
});

it('gives pass rates by problem', async () => {
  const shared = await room.share();
  for (const answers of [[RIGHT, WRONG], [RIGHT], [WRONG, WRONG]]) {
    const { submit, finish } = await room.sit({ code: shared.code });
    for (const [at, answer] of answers.entries()) await submit(at + 1, answer);
    await finish();
  }
  expect((await read(`${shared.path}/pass-rates`)).items).toEqual([
    { problem: 'one', sat: 3, answered: 3, passed: 2, commonestFailure: 'records' },
    { problem: 'two', sat: 3, answered: 2, passed: 0, commonestFailure: 'records' },
  ]);
});

it('keeps a changed mark and its reason through a regrade, until it is taken back', async () => {
  await room.publish('harsh', 'Harsh');
  const shared = await room.share({ problems: ['harsh', 'two'] });
  const { user, exam, path, submit, finish, read: own } = await room.sit({ code: shared.code });
  const mark = (body: object) => room.instructor.post(`${shared.path}/reviews/${exam.id}/marks`, body);
  await submit(1, WRONG);
  expect((await mark({ task: 1, passed: true, reason: 'Early' })).status).toBe(409);
  await finish();
  expect((await mark({ task: 1, passed: true, reason: ' ' })).status).toBe(400);
  expect((await mark({ task: 3, passed: true, reason: 'None such' })).status).toBe(404);

  await mark({ task: 1, passed: true, reason: 'The statement was unclear.' });
  await mark({ task: 2, passed: true, reason: 'Handed in on paper.' });
  const changed = { passed: true, markChanged: true, failedChecks: [] };
  expect((await own()).result).toMatchObject({ score: 100, passed: true, tasks: [changed, changed] });
  expect((await user.get(`${path}/review`)).body.tasks[0]).toMatchObject({
    passed: true,
    report: { verdict: 'failed' },
  });
  const [line] = parse(await read(`${shared.path}/results.csv`), { columns: true });
  expect(line).toMatchObject({ score: '100', task_2_result: 'passed', changed_marks: '1 2' });

  await room.publish('harsh', 'Harsh, mended');
  expect((await room.instructor.post(`${shared.path}/regrade`)).body.tasks).toBe(1);
  await room.worker.grade(user);
  expect((await own()).result.score).toBe(100);
  await mark({ task: 1, passed: null, reason: 'It was clear after all.' });
  expect((await own()).result).toMatchObject({
    score: 50,
    tasks: [{ passed: false, failedChecks: ['records'] }, changed],
  });
  expect((await user.get(`${path}/feedback`)).body.markChanges).toMatchObject([
    { task: 1, passed: true, reason: 'The statement was unclear.', by: room.instructor.username },
    { task: 2 },
    { task: 1, passed: null },
  ]);
  expect((await user.send('DELETE', '/me', { password: PASSWORD })).status).toBe(204);
});

it('shows a comment when the review opens, and closes it again during a resit', async () => {
  const shared = await room.share({ holdReview: true });
  const { user, exam, path, finish } = await room.sit({ code: shared.code });
  await finish();
  const comment = 'Use gzip.\nSee me.';
  await room.instructor.put(`${shared.path}/reviews/${exam.id}/comment`, { comment });
  const seen = async () => (await user.get(`${path}/feedback`)).body.comment;
  expect([await seen(), (await user.get('/me/export')).text.includes('Use gzip')]).toEqual([null, false]);
  await room.instructor.patch(shared.path, { holdReview: false });
  expect([await seen(), (await user.get('/me/export')).text.includes('Use gzip')]).toEqual([comment, true]);
  await room.sit({ code: (await room.instructor.post(`${shared.path}/resits`, {})).body.code }, user);
  expect(await seen()).toBeNull();
});

it('sets a resit for those who failed, on the same terms, and keeps the first result', async () => {
  const shared = await room.share({ problems: ['one'], durationSeconds: 600, holdReview: true });
  const setResit = (body: object) => room.instructor.post(`${shared.path}/resits`, body);
  expect((await setResit({})).body.detail).toBe('Nobody has sat "Midterm" yet.');
  const [passer, failer] = [await room.sit({ code: shared.code }), await room.sit({ code: shared.code })];
  await room.instructor.put(`${shared.path}/extra-time`, { username: failer.user.username, seconds: 60 });
  await passer.submit(1, RIGHT);
  await passer.finish();
  expect((await setResit({})).body.detail).toContain('Nobody has failed');
  await failer.finish();

  const { body: resit } = await setResit({});
  expect(resit).toMatchObject({ problems: ['one'], holdReview: true, resit: { usernames: [failer.user.username] } });
  expect((await passer.user.post('/exams', { code: resit.code })).status).toBe(403);
  const { resits } = (await failer.user.get(`${failer.path}/feedback`)).body;
  expect(resits).toEqual([{ code: resit.code, title: 'Resit: Midterm' }]);
  const again = await room.sit({ code: resit.code }, failer.user);
  expect(Date.parse(again.exam.deadline) - Date.parse(again.exam.startedAt)).toBe(660_000);
  await again.submit(1, RIGHT);
  await again.finish();
  expect((await read(`${shared.path}/results`)).items.find(({ examId }) => examId === failer.exam.id)).toMatchObject({
    score: 0,
    resit: { sharedExamId: resit.id, score: 100, passed: true },
  });

  const absent = await room.server.user();
  expect((await setResit({ usernames: [absent.username, 'nobody'] })).body.detail).toBe('There is no user "nobody".');
  const other = await setResit({ usernames: [absent.username.toUpperCase()], problems: ['three'] });
  expect((await room.sit({ code: other.body.code }, absent)).exam.tasks).toMatchObject([{ problem: 'three' }]);
});
