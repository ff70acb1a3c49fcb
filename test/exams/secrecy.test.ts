import { describe, expect, it } from 'vitest';
import { startReceiver } from '../webhooks/receiver.js';
import { classroom, code, RIGHT, SECRET, WRONG } from './classroom.js';

const room = classroom({ SPARRING_WEBHOOK_ALLOW: '127.0.0.1' });
const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();
const VARYING =
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\d{4}-\d\d-\d\dT[\d:.]+(Z|\+00:00)|[0-9A-F]{32}|learner-\w{8}|"(right|wrong)"/g;

/** Asks every GET route of the OpenAPI document about these ids, and the lists with each filter on a verdict. */
async function readEverything(user, ids: string[]) {
  const { paths } = (await room.server.get('/openapi.json')).body;
  const routes = Object.keys(paths)
    .filter((path) => paths[path].get)
    .map((path) =>
      path
        .replace('/api/v1', '')
        .replace('{slug}', 'one')
        .replace(/{(n|number)}/, '1'),
    )
    .flatMap((path) => (path.includes('{') ? ids.map((id) => path.replace(/{\w+}/g, id)) : path));
  const filtered = [
    ...['solved', 'attempted', 'new'].map((status) => `/problems?status=${status}`),
    ...['passed', 'failed'].map((verdict) => `/submissions?problem=one&verdict=${verdict}`),
  ];
  const answers: string[] = [];
  for (const path of [...routes, ...filtered]) answers.push(`${path} ${(await user.get(path)).text}`);
  return answers.map((answer) =>
    answer.replace(VARYING, '*').replace(/"requestId":"[^"]*"|"queueMilliseconds":\d+/g, ''),
  );
}

describe('during an exam', () => {
  it('shows a learner with right answers exactly what it shows one with wrong answers', async () => {
    const receiver = await startReceiver();
    async function seenWith(files) {
      const user = await room.server.user();
      const webhook = await user.post('/webhooks', { url: receiver.url, events: ['submission.graded'] });
      const queuedBefore = await user.post('/submissions', { problem: 'one', ...files });
      const { exam, submit } = await room.sit({ problems: ['one'] }, user);
      const answer = await submit(1, files);
      await room.worker.grade(user);
      return readEverything(user, [exam.id, answer.body.id, queuedBefore.body.id, webhook.body.id]);
    }
    const [right, wrong] = [await seenWith(RIGHT), await seenWith(WRONG)];
    expect(right).toEqual(wrong);
    expect(right.join()).not.toContain(SECRET);
    expect(right.find((answer) => answer.includes('event: end'))).toMatch(/"stdout":"printed.*"report":null/);
    expect(right.join()).toContain('"state":"held"');
    expect(receiver.received).toEqual([]);
  });

  it('closes what the learner had on those problems before, and opens it again afterwards', async () => {
    const [EARLIER, user] = ['my-earlier-code', await room.server.user()];
    await user.post('/problems/one/hints');
    await user.post('/problems/one/give-up');
    await user.put('/problems/one/draft', code(EARLIER));
    const practice = await user.post('/submissions', { problem: 'one', ...code(EARLIER) });
    const old = await room.sit({ problems: ['one'] }, user);
    await old.draft(1, code(EARLIER));
    const ids = [old.exam.id, practice.body.id, (await old.finish()).tasks[0].submissionId];

    const { finish } = await room.sit({ problems: ['one'] }, user);
    expect((await readEverything(user, ids)).join()).not.toMatch(new RegExp(`${EARLIER}|${SECRET}|"records"`));
    const refused = [
      await user.post('/problems/one/hints'),
      await user.post('/problems/one/give-up'),
      await user.post('/submissions', { problem: 'one', ...RIGHT }),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403]);
    expect((await user.post('/runs', { problem: 'one', ...RIGHT })).status).toBe(202);
    expect((await user.post('/submissions', { problem: 'two', ...RIGHT })).status).toBe(202);

    await finish();
    const reopened = (await readEverything(user, ids)).join();
    for (const text of [EARLIER, SECRET, '"records"']) expect(reopened).toContain(text);
  });

  it('gives nothing to a wait or a stream that was opened before it began', async () => {
    const user = await room.server.user();
    const { id } = (await user.post('/submissions', { problem: 'one', ...WRONG })).body;
    const waiting = user.get(`/submissions/${id}?wait=60`);
    const stream = user.events(`/submissions/${id}/events`);
    expect((await stream.next()).value).toMatchObject({ event: 'state', data: { state: 'queued' } });
    await room.sit({ problems: ['one'] }, user);
    await room.worker.grade(user);
    expect((await waiting).status).toBe(403);
    for await (const event of stream) expect(JSON.stringify(event)).not.toMatch(/verdict|records/);
  });
});

describe('a shared exam that is still open', () => {
  it('gives an early finisher the result, and the answers only once nobody can be writing', async () => {
    const shared = await room.share({ closesAt: inAnHour() });
    const [early, slow] = [await room.sit({ code: shared.code }), await room.sit({ code: shared.code })];
    const { id } = (await early.submit(1, WRONG)).body;
    expect(await early.finish()).toMatchObject({ reviewOpen: false, result: { score: 0, tasks: [{}, {}] } });
    expect((await readEverything(early.user, [early.exam.id, id])).join()).not.toContain(SECRET);
    expect((await early.user.post('/exams', { problems: ['one'] })).status).toBe(409);
    const drill = await room.sit({ blueprint: { topics: ['warm-up'] } }, early.user);
    expect(drill.exam.tasks).toMatchObject([{ problem: 'three' }]);

    await room.instructor.patch(shared.path, { closesAt: new Date(Date.now() - 1000).toISOString() });
    expect((await early.user.get(`${early.path}/review`)).status).toBe(403);
    await slow.finish();
    expect((await early.user.get(`${early.path}/review`)).text).toContain(SECRET);
  });

  it('holds with no last start, even while nobody is writing, until the instructor closes it', async () => {
    const shared = await room.share({ holdReview: true });
    const { user, path, exam, submit, finish, read } = await room.sit({ code: shared.code });
    const { id } = (await submit(1, WRONG)).body;
    expect(await finish()).toMatchObject({ reviewOpen: false, result: { score: 0 } });
    expect((await readEverything(user, [exam.id, id])).join()).not.toContain(SECRET);
    expect((await user.post('/problems/one/give-up')).status).toBe(403);
    expect((await room.instructor.get(shared.path)).body.reviewHeld).toBe(true);

    const closed = await room.instructor.patch(shared.path, { closesAt: new Date(Date.now() - 1000).toISOString() });
    expect([closed.body.reviewHeld, (await read()).reviewOpen]).toEqual([false, true]);
    expect((await user.get(`${path}/review`)).text).toContain(SECRET);
  });

  it('holds nothing from an author who tries it', async () => {
    const { finish } = await room.sit({ code: (await room.share({ holdReview: true })).code }, room.instructor);
    expect((await finish()).reviewOpen).toBe(true);
  });

  it('holds only with a last start when a program never says whether to', async () => {
    const shared = await room.share();
    const { finish } = await room.sit({ code: shared.code });
    expect([shared.holdReview, (await finish()).reviewOpen]).toEqual([false, true]);

    const dated = await room.instructor.patch(shared.path, { closesAt: inAnHour() });
    expect(dated.body).toMatchObject({ holdReview: true, reviewHeld: true });
  });

  it('opens the review when the instructor says so', async () => {
    const shared = await room.share({ closesAt: inAnHour() });
    const { finish, read } = await room.sit({ code: shared.code });
    await finish();
    await room.instructor.patch(shared.path, { holdReview: false });
    expect((await read()).reviewOpen).toBe(true);
  });
});

it("gives nobody else a learner's exam, running or finished, by any route", async () => {
  const [MINE, shared] = ['my-own-code', await room.share()];
  const { user, path, exam, submit, draft, finish } = await room.sit({ code: shared.code });
  await draft(1, code(MINE));
  const { id } = (await submit(1, code(MINE))).body;
  const others = [await room.server.user(), await room.server.user('instructor')];
  for (const other of others) {
    const writes = [
      await other.put(`${path}/tasks/1/draft`, WRONG),
      await other.post(`${path}/tasks/1/submissions`, WRONG),
      await other.put(`${path}/tasks/1/flag`, { flagged: true }),
      await other.post(`${path}/tasks/1/visit`),
      await other.post(`${path}/finish`),
    ];
    expect(writes.map(({ status }) => status)).toEqual(Array(5).fill(404));
  }
  for (const step of [() => undefined, finish]) {
    await step();
    for (const other of others) {
      expect((await readEverything(other, [exam.id, id, shared.id])).join()).not.toMatch(/my-own-code|Midterm/);
      expect((await other.get(`${shared.path}/reviews/${exam.id}`)).status).toBeOneOf([403, 404]);
    }
  }
  expect((await readEverything(user, [exam.id, id])).join()).toContain(MINE);
});
