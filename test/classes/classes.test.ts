import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { classroom, code, RIGHT, SECRET, WRONG } from '../exams/classroom.js';
import { PASSWORD, type TestUser } from '../support/server.js';

const room = classroom();
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();
const countUsers = async () => (await room.server.sql('SELECT count(*)::int AS n FROM users'))[0].n;
const redeem = ({ path }: { path: string }) =>
  room.server.post('/auth/link/redeem', { secret: path.split('#')[1], password: PASSWORD });

async function newClass(...assignments: object[]) {
  const made = await room.instructor.post('/classes', { name: 'Spark 101' });
  expect(made.status, made.text).toBe(201);
  const path = `/classes/${made.body.id}`;
  for (const assignment of assignments) {
    const set = await room.instructor.post(`${path}/assignments`, { title: 'Week 1', ...assignment });
    expect(set.status, set.text).toBe(201);
  }
  return {
    ...made.body,
    path,
    roster: (content: string) => room.instructor.post(`${path}/roster`, { content }),
    read: async (below: string) => (await room.instructor.get(`${path}/${below}`)).body,
    async joiner(name?: string, role?: 'instructor') {
      const user = await room.server.user(role);
      expect((await user.post('/classes/join', { code: made.body.code, name })).status).toBe(200);
      return user;
    },
  };
}

async function hand(user: TestUser, problem: string, ...answers: object[]) {
  const ids = [];
  for (const answer of answers) ids.push((await user.post('/submissions', { problem, ...answer })).body.id);
  await room.worker.grade(user);
  return ids;
}

describe('joining', () => {
  it('says first what the instructor will see, and takes a code typed any way, once', async () => {
    const { id, code, path, read } = await newClass();
    const learner = await room.server.user();
    const typed = `${code.slice(0, 5)}-${code.slice(5)}`.toLowerCase();
    const { body: invitation } = await learner.get(`/class-codes/${typed}`);
    expect(invitation).toMatchObject({ name: 'Spark 101', instructor: room.instructor.username, joined: false });
    expect(invitation.notice.join()).toContain('every submission');
    await learner.post('/classes/join', { code: typed, name: 'Ada Lovelace' });
    const again = await learner.post('/classes/join', { code, name: 'Another' });
    expect(again.body).toMatchObject({ id, yourName: 'Ada Lovelace', notice: invitation.notice });
    expect((await read('members')).items).toMatchObject([{ name: 'Ada Lovelace', resettable: false }]);

    await room.instructor.patch(path, { joinable: false });
    expect((await learner.delete(`/me/classes/${id}`)).status).toBe(204);
    expect((await learner.post('/classes/join', { code })).body.detail).toContain('takes no more learners');
    expect((await learner.get('/me/classes')).body.items).toEqual([]);
  });

  it("gives a member none of the instructor's view, even one who is an instructor", async () => {
    const { path, joiner } = await newClass();
    const colleague = await joiner('Colleague', 'instructor');
    expect((await colleague.get(`${path}/gradebook`)).status).toBe(404);
    expect((await colleague.get('/classes')).body.items).toEqual([]);
    expect((await (await joiner()).get(`${path}/members`)).status).toBe(403);
  });
});

describe('a class list', () => {
  it('is previewed without a trace, makes accounts with links, and changes nothing when sent again', async () => {
    const { path, roster } = await newClass();
    const content = 'Name,Student ID\n"Hopper, Grace",7\nWei Wang,8\nWei Wang,9\nWei Wang,8';
    const before = await countUsers();
    const preview = (await room.instructor.post(`${path}/roster/preview`, { content })).body;
    expect(preview.items.map(({ username }) => username)).toEqual(['grace.hopper', 'wei.wang', 'wei.wang-2']);
    expect(preview.skipped).toEqual([{ line: 5, message: 'Wei Wang is on line 3 already.' }]);
    expect(await countUsers()).toBe(before);

    const answers = await Promise.all([roster(content), roster(content)]);
    const [second, first] = answers.map(({ body }) => body.items).sort((a, b) => a[0].isNew - b[0].isNew);
    expect(first.map((item) => ({ ...item, link: null }))).toEqual(preview.items);
    expect(second).toMatchObject(preview.items.map(({ username }) => ({ username, isNew: false, link: null })));
    expect(await countUsers()).toBe(before + 3);

    expect((await room.server.post('/auth/login', { username: 'grace.hopper', password: '' })).status).toBe(401);
    const grace = room.server.as((await redeem(first[0].link)).body.token);
    const [membership] = (await grace.get('/me/classes')).body.items;
    expect(membership.yourName).toBe('Grace Hopper');
    expect(membership.notice.at(-1)).toContain('can sign in as you');

    const later = (await roster('Name,Student ID\nWei Wang,10\nWei Wang,9')).body.items;
    expect(later).toMatchObject([
      { username: 'wei.wang-3', isNew: true },
      { username: 'wei.wang-2', isNew: false },
    ]);
  });

  it('names its bad rows, and makes nothing', async () => {
    const { roster } = await newClass();
    const before = await countUsers();
    const { status, body } = await roster('Name,Email\nAda,ada@uni.edu\n,bo@uni.edu\nCy,cy at uni');
    expect([status, body.errors.map(({ path }) => path)]).toEqual([400, ['Line 3', 'Line 4']]);
    expect(await countUsers()).toBe(before);
  });

  it('never attaches, renames or hands out an account that it did not make', async () => {
    const { path, roster, joiner, read } = await newClass();
    const [outsider, admin, member] = [await room.server.user(), await room.server.user('admin'), await joiner('Mo')];
    const rows = [outsider, admin, member].map(({ username }, at) => `Person ${at},${username.toUpperCase()}`);
    const { items } = (await roster(['Name,Username', ...rows].join('\n'))).body;
    expect(items).toMatchObject([
      { username: `${outsider.username.toUpperCase()}-2`, note: expect.stringContaining('is taken') },
      { username: `${admin.username.toUpperCase()}-2` },
      { username: member.username, name: 'Mo', isNew: false, link: null },
    ]);
    expect((await outsider.get('/me/classes')).body.items).toEqual([]);
    expect((await roster(['Name,Username', ...rows].join('\n'))).body.items.filter(({ isNew }) => isNew)).toEqual([]);

    const resetOf = (id: string) => room.instructor.post(`${path}/members/${id}/link`);
    expect([(await resetOf(member.id)).status, (await resetOf(outsider.id)).status]).toEqual([403, 404]);
    await admin.patch(`/users/${items[0].link.userId}`, { role: 'instructor' });
    expect((await resetOf(items[0].link.userId)).status).toBe(403);
    expect((await room.instructor.post(`${path}/links`)).body.items).toMatchObject([{ name: 'Person 1' }]);
    expect((await read('members')).total).toBe(3);
  });

  it('lets only the class that made an account reset it, and takes back accounts that were never used', async () => {
    const [first, second] = [await newClass(), await newClass()];
    const [used, unused] = (await first.roster('Ida Used\nUna Unused')).body.items;
    await room.server.as((await redeem(used.link)).body.token).post('/classes/join', { code: second.code });
    const resetIn = ({ path }) => room.instructor.post(`${path}/members/${used.link.userId}/link`);
    expect((await resetIn(second)).status).toBe(403);
    expect((await redeem((await resetIn(first)).body)).body.user.username).toBe('ida.used');

    await room.instructor.delete(first.path);
    const left = await room.server.sql('SELECT username FROM users WHERE username = ANY ($1)', [
      [used.username, unused.username],
    ]);
    expect(left).toEqual([{ username: 'ida.used' }]);
  });

  it('fills a class to its limit, and no further', async () => {
    const { code, roster } = await newClass();
    const list = Array.from({ length: 1000 }, (_, n) => `Learner ${n},l${n}@uni.edu`).join('\n');
    expect((await roster(list)).body.total).toBe(1000);
    const refusal = 'The class would have 1001 learners, and the limit is 1000.';
    expect((await roster('One More')).body.detail).toBe(refusal);
    expect((await (await room.server.user()).post('/classes/join', { code })).body.detail).toBe(refusal);
  });
});

describe('the gradebook', () => {
  it('shows who has solved what, who was late, who is stuck and on what', async () => {
    const { joiner, read } = await newClass(
      { problems: ['one', 'two'], dueAt: inHours(1) },
      { title: 'Overdue', problems: ['one'], dueAt: inHours(-1) },
    );
    const [ada, bo] = [await joiner('Ada'), await joiner('Bo')];
    await joiner('Cy');
    await hand(ada, 'one', WRONG, RIGHT, WRONG);
    await ada.post('/problems/one/give-up');
    await ada.post('/problems/two/give-up');
    await hand(ada, 'two', WRONG, RIGHT);
    await ada.post('/problems/two/give-up');
    await hand(ada, 'three', RIGHT);
    await hand(bo, 'one', WRONG, WRONG, WRONG);

    const solved = { status: 'solved', failures: 1 };
    const stuck = { status: 'stuck', failures: 3, lastFailedCheck: 'records', late: false };
    expect((await read('gradebook')).items).toMatchObject([
      {
        username: ada.username,
        solved: 2,
        standings: [
          { ...solved, late: false, sawSolutions: false },
          { ...solved, sawSolutions: true },
          { ...solved, late: true },
        ],
      },
      { username: bo.username, solved: 0, standings: [stuck, { status: 'new' }, stuck] },
      { name: 'Cy', solved: 0 },
    ]);
    expect((await read('mistakes')).items).toMatchObject([
      {
        problem: 'one',
        title: 'Problem one',
        check: 'records',
        learners: 2,
        example: { explanation: `A message ${SECRET}` },
      },
      { problem: 'two', learners: 1 },
    ]);
    expect((await bo.get('/me/classes')).body.items[0].assignments[0]).toMatchObject({
      title: 'Week 1',
      problems: [{ title: 'Problem one', status: 'attempted' }, { status: 'new' }],
    });
    expect(parse(await read('gradebook.csv')).slice(0, 2)).toEqual([
      ['name', 'username', 'email', 'student_id', 'solved', 'Week 1: one', 'Week 1: two', 'Overdue: one'],
      ['Ada', ada.username, '', '', '2', 'solved', 'solved, saw solutions', 'solved, late'],
    ]);
  });

  it('marks a pass on the cluster, and does not count it where a file is required', async () => {
    const { joiner, read } = await newClass({ problems: ['one'] }, { problems: ['one', 'two'], requiresFile: true });
    const learner = await joiner();
    await hand(learner, 'one', WRONG, WRONG, WRONG, RIGHT);
    await hand(learner, 'two', RIGHT);
    await room.server.sql(`UPDATE submissions SET source = 'cluster' WHERE user_id = $1`, [learner.id]);
    const uncounted = { status: 'attempted', onCluster: true, solvedAt: null };
    expect((await read('gradebook')).items).toMatchObject([
      { solved: 1, standings: [{ status: 'solved', onCluster: true }, uncounted, uncounted] },
    ]);
    const { assignments } = (await learner.get('/me/classes')).body.items[0];
    expect(assignments.map(({ problems }) => problems[0].needsFile)).toEqual([false, true]);

    await hand(learner, 'two', RIGHT);
    expect((await read('gradebook')).items).toMatchObject([
      { solved: 2, standings: [{}, uncounted, { status: 'solved', onCluster: false }] },
    ]);
  });

  it('exports a name and a title as text', async () => {
    const { joiner, read } = await newClass({ title: '@cmd', problems: ['one'] });
    await joiner('=1+1, "Bo"');
    const [header, row] = parse(await read('gradebook.csv'));
    expect([header[5], row[0]]).toEqual(["'@cmd: one", `'=1+1, "Bo"`]);
  });

  it('shows no work that the notice leaves out, and none once the learner has left', async () => {
    const { id, path, joiner, read } = await newClass({ problems: ['one'] });
    const [learner, outsider] = [await joiner(), await room.server.user()];
    const [shown] = await hand(learner, 'one', code('shown'));
    const hidden = [...(await hand(learner, 'two', WRONG)), ...(await hand(outsider, 'one', WRONG))];
    hidden.push((await learner.post('/runs', { problem: 'one', ...WRONG })).body.id);
    const drill = await room.sit({ problems: ['one'] }, learner);
    hidden.push((await drill.submit(1, RIGHT)).body.id);
    await room.worker.grade(learner);
    const homework = async () => (await learner.get('/me/classes')).body.items[0].assignments[0].problems[0];
    expect(await homework()).toMatchObject({ status: 'new', closed: true });
    await drill.finish();

    expect(await homework()).toMatchObject({ status: 'attempted', closed: false });
    expect((await read('gradebook')).items).toMatchObject([{ solved: 0, standings: [{ failures: 1 }] }]);
    expect(await read('submissions')).toMatchObject({ total: 1, items: [{ id: shown, userId: learner.id }] });
    expect((await read('submissions?problem=two')).total).toBe(0);
    expect(await read(`submissions/${shown}`)).toMatchObject({ ...code('shown'), report: { verdict: 'failed' } });
    await learner.delete(`/me/classes/${id}`);
    const statusOf = async (each: string) => (await room.instructor.get(`${path}/submissions/${each}`)).status;
    expect(await statusOf(shown)).toBe(404);
    await learner.post('/classes/join', { code: (await room.instructor.get(path)).body.code });
    for (const each of hidden) expect(await statusOf(each)).toBe(404);
  });

  it("keeps learners' code and hints from an instructor who is sitting an exam on that problem", async () => {
    const { path, joiner, read } = await newClass({ problems: ['one'] });
    const [id] = await hand(await joiner(), 'one', WRONG);
    const { finish } = await room.sit({ problems: ['one'] }, room.instructor);
    expect((await room.instructor.get(`${path}/submissions/${id}`)).status).toBe(403);
    expect((await read('mistakes')).items).toEqual([]);
    await finish();
    expect((await read('mistakes')).total).toBe(1);
  });
});

it('refuses an assignment of an unknown problem, and changes only what is asked', async () => {
  const { path, read } = await newClass({ problems: ['one'], dueAt: inHours(1) });
  const set = await room.instructor.post(`${path}/assignments`, { title: 'Typo', problems: ['onee'] });
  expect(set.body.detail).toBe('There is no problem "onee". Did you mean "one"?');
  const [{ id, dueAt }] = (await read('assignments')).items;
  const change = async (body: object) => (await room.instructor.patch(`${path}/assignments/${id}`, body)).body;
  expect(await change({ problems: ['two'] })).toMatchObject({ title: 'Week 1', dueAt, problems: [{ slug: 'two' }] });
  expect(await change({ dueAt: null })).toMatchObject({ dueAt: null });
  expect((await room.instructor.delete(`${(await newClass()).path}/assignments/${id}`)).status).toBe(404);
});
