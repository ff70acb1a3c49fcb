import { describe, expect, it, onTestFinished } from 'vitest';
import { classroom, RIGHT, WRONG } from './classroom.js';
import { startServer, type TestUser } from '../support/server.js';

const room = classroom();
const [FIRST, SECOND] = ['finished-orders', 'orders-on-first-of-month'];

async function practise(user: TestUser, problem: string, answer: object) {
  await user.post('/submissions', { problem, ...answer });
  await room.worker.grade(user);
}

const progressOf = async (user: TestUser) => (await user.get('/progress')).body;
const slugsAt = async (user: TestUser, query: string) =>
  (await user.get(`/problems?${query}`)).body.items.map(({ slug }) => slug);

describe('tracks', () => {
  it("lead from the first lesson on, and leave an instructor's problems to the list", async () => {
    const user = await room.server.user();
    const step = 'read-filter-write';
    expect((await user.get('/tracks')).body.next).toEqual({ step, problem: FIRST, lessonFirst: true });
    await practise(user, FIRST, RIGHT);
    await practise(user, 'one', RIGHT);
    const { items, next } = (await user.get('/tracks')).body;
    expect(next).toEqual({ step, problem: SECOND, lessonFirst: false });
    expect(items[0]).toMatchObject({ slug: step, solved: 1, needed: 3 });
    const onTracks = items.flatMap(({ problems }) => problems.map(({ slug }) => slug));
    expect(await slugsAt(user, 'order=track&limit=1000')).toEqual([...onTracks, 'one', 'three', 'two']);
  });

  it('give a lesson with what its examples need', async () => {
    const user = await room.server.user();
    const { body } = await user.get('/lessons/read-filter-write');
    expect(body).toMatchObject({ inputs: null, samples: [{ name: 'books.csv', run: false }, { name: 'books.json' }] });
    expect(Object.keys(body.sections[0].example)).toEqual(['python', 'scala']);
    expect((await user.get('/lessons/knitting')).status).toBe(404);
  });
});

describe('progress', () => {
  it('stands still during an exam, whatever the answers', async () => {
    const user = await room.server.user();
    await practise(user, FIRST, RIGHT);
    const figures = async () => {
      const { solved, topics, readiness } = await progressOf(user);
      return { solved, topics, score: readiness[0].score, step: (await user.get('/tracks')).body.items[0].solved };
    };
    const before = await figures();
    expect(before).toMatchObject({ solved: 1, score: 6, step: 1 });
    const { submit, finish } = await room.sit({ problems: [FIRST, SECOND] }, user);
    await submit(1, WRONG);
    await submit(2, RIGHT);
    await room.worker.grade(user);
    expect(await figures()).toEqual(before);
    await finish();
    expect(await figures()).toMatchObject({ solved: 2, step: 2 });
  });

  const hint = (user: TestUser) => user.post(`/problems/${FIRST}/hints`);
  const giveUp = (user: TestUser) => user.post(`/problems/${FIRST}/give-up`);
  async function sitBlank(user: TestUser) {
    const { path, finish } = await room.sit({ problems: [FIRST] }, user);
    await finish();
    return path;
  }

  it.each([
    ['a hint', hint, 3],
    ['giving up', giveUp, 3],
    ["an exam's review", async (user: TestUser) => user.get(`${await sitBlank(user)}/review`), 3],
    ['an exam whose review stayed shut', sitBlank, 6],
  ])('weighs a pass after %s, whatever is opened later', async (_, before, score) => {
    const user = await room.server.user();
    await before(user);
    await practise(user, FIRST, RIGHT);
    await hint(user);
    await giveUp(user);
    expect((await progressOf(user)).readiness[0]).toMatchObject({ area: 'transform', score });
  });

  it('counts a mock exam, with the tasks left blank', async () => {
    const { user, exam, submit, finish } = await room.sit({});
    const areas = (await user.get('/problems?area=metastore')).body.items.map(({ slug }) => slug);
    const tasks = exam.tasks.filter(({ problem }) => areas.includes(problem));
    expect(tasks).toHaveLength(2);
    await submit(tasks[0].number, RIGHT);
    await finish();
    expect((await progressOf(user)).readiness[2].score).toBe(Math.round(50 / 8 + 35 / 2 + 15));
  });

  it('brings a failed problem back after a day, unless an exam has closed it', async () => {
    const user = await room.server.user();
    await practise(user, FIRST, WRONG);
    expect((await progressOf(user)).reviews).toMatchObject([{ problem: FIRST, title: 'Finished orders', due: false }]);
    await room.server.sql("UPDATE submissions SET created_at = now() - interval '25h' WHERE user_id = $1", [user.id]);
    expect((await progressOf(user)).reviews).toMatchObject([{ due: true }]);
    await room.sit({ problems: [FIRST] }, user);
    expect((await progressOf(user)).reviews).toEqual([]);
  });
});

describe('the list of problems', () => {
  it('is searched by codec, place and setting, but not by what is to be found out', async () => {
    const user = await room.server.user();
    expect(await slugsAt(user, 'q=bzip2+SequenceFile')).toContain('run-in-a-yarn-queue');
    expect(await slugsAt(user, 'q=spark.yarn.queue')).toContain('run-in-a-yarn-queue');
    expect(await slugsAt(user, 'q=tsv')).toContain(SECOND);
    expect(await slugsAt(user, 'q=gzip')).not.toContain(FIRST);
    for (const separator of ['pipe', 'tsv']) {
      expect(await slugsAt(user, `q=${separator}`)).not.toContain('find-the-delimiter');
    }
  });

  it('is searched so in versions that an earlier release stored', async () => {
    const user = await room.server.user();
    const found = await slugsAt(user, 'q=gzip');
    expect(found.length).toBeGreaterThan(10);
    await room.server.sql('UPDATE problem_versions SET search_terms = NULL');
    await room.server.restart();
    expect(await slugsAt(user, 'q=gzip')).toEqual(found);
  });

  it('is open to a visitor only where they may register', async () => {
    const { body } = await room.server.get('/catalogue?limit=1');
    expect(body.items).toEqual([expect.objectContaining({ slug: FIRST, title: 'Finished orders' })]);
    const closed = await startServer({ env: { SPARRING_REGISTRATION: 'closed' } });
    onTestFinished(async () => void (await closed.stop()));
    expect((await closed.get('/catalogue')).status).toBe(403);
  });
});
