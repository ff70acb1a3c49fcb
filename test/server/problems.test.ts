import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer, type TestServer, type TestUser } from '../support/server.js';
import {
  encodeFolder,
  FILES,
  folderOf,
  PROBLEM,
  PROVEN,
  reportOf,
  type StandIn,
  standInFor,
  submit,
} from './stand-in.js';

let server: TestServer;
let worker: StandIn;
let author: TestUser;

const push = (slug: string, folder: Record<string, string> = folderOf()) =>
  author.put(`/problems/${slug}`, encodeFolder(folder));
const slugs = async (user: TestUser, query: string) =>
  (await user.get(`/problems?${query}`)).body.items.map(({ slug }) => slug);

beforeAll(async () => {
  server = await startServer();
  worker = await standInFor(server);
  author = await server.user('instructor');
  await push('names');
  await worker.finishNext(PROVEN);
});
afterAll(async () => {
  await worker?.close();
  await server?.stop();
});

describe('finding a problem', () => {
  it.each([
    ['q=SHOP+zebra', ['names']],
    ['q=zebra+unicorn', []],
    ['q=zeb%25', []],
    ['topic=Zebra&difficulty=easy&format=json&status=new', ['names']],
    ['topic=zebra&difficulty=hard', []],
    ['topic=zebra&format=orc', []],
    ['topic=zebra&area=metastore', []],
  ])('%s', async (query, expected) => {
    expect(await slugs(author, query)).toEqual(expected);
  });

  it('pages through all of them once', async () => {
    const { items, total } = (await author.get('/problems?limit=1000')).body;
    expect(items).toHaveLength(total);
    expect([...(await slugs(author, 'limit=1')), ...(await slugs(author, 'offset=1'))]).toEqual(
      items.map(({ slug }) => slug),
    );
    expect((await author.get('/problems?offset=5000')).body).toEqual({ items: [], total });
    expect((await author.get('/topics')).body.items).toContainEqual({ name: 'zebra', problems: 1 });
  });

  it('suggests the slug that was meant', async () => {
    const { body } = await author.get('/problems/daily-revenue-per-products');
    expect(body).toMatchObject({ status: 404, detail: expect.stringContaining(`Did you mean "${PROBLEM}"?`) });
  });
});

describe('practising', () => {
  it('shows the task and none of the answer', async () => {
    const learner = await server.user();
    const { body } = await learner.get('/problems/names');
    expect(body.statement).toContain('/user/learner/names');
    expect(body.inputs[0]).toMatchObject({ rowCount: 6, place: { path: '/public/retail_db/departments' } });
    expect(body.starters.python).toContain('/public/retail_db/departments');
    for (const path of ['', '/inputs', '/hints', '/solutions', '/draft', '/versions/1/files']) {
      expect((await learner.get(`/problems/names${path}`)).text).not.toContain('secret_');
    }
    expect((await learner.post('/problems/names/give-up')).text).not.toMatch(/secret_(expected|pitfall)/);
  });

  it('gives hints one at a time', async () => {
    const learner = await server.user();
    const ask = async () => (await learner.post('/problems/names/hints')).body;
    expect(await ask()).toEqual({ items: ['first secret_hint'], total: 2 });
    expect((await learner.get('/problems/names')).body.hints).toHaveLength(1);
    expect([(await ask()).items.length, (await ask()).items.length]).toEqual([2, 2]);
  });

  it('opens the solutions after a pass, and not after a failure', async () => {
    const learner = await server.user();
    for (const [verdict, status, code] of [
      ['failed', 'attempted', 403],
      ['passed', 'solved', 200],
      ['failed', 'solved', 200],
    ] as const) {
      await submit(learner, FILES, 'names');
      await worker.finishNext({ report: reportOf(verdict) });
      expect(await slugs(learner, `status=${status}`)).toEqual(['names']);
      expect((await learner.get('/problems/names/solutions')).status).toBe(code);
    }
  });

  it('opens the solutions on giving up, which is no pass', async () => {
    const learner = await server.user();
    await learner.post('/problems/names/give-up');
    expect((await learner.get('/problems/names/solutions')).body.items).toMatchObject([{ language: 'python' }]);
    expect((await learner.get('/problems/names')).body).toMatchObject({ status: 'new', solutionsOpen: true });
  });

  it('keeps a draft exactly, beside the hints', async () => {
    const learner = await server.user();
    const files = [
      { name: 'half done', content: 'a\0b\ud800\r\n' },
      { name: 'empty.py', content: '' },
    ];
    await learner.post('/problems/names/hints');
    const { updatedAt } = (await learner.put('/problems/names/draft', { files })).body;
    const tooLarge = await learner.put('/problems/names/draft', {
      files: [{ name: 'a.py', content: 'x'.repeat(3e6) }],
    });
    expect(tooLarge.body.detail).toContain('too large');
    expect((await learner.get('/problems/names/draft')).body).toMatchObject({ files, updatedAt });
    await learner.delete('/problems/names/draft');
    expect((await learner.get('/problems/names/draft')).body).toMatchObject({ files: [], updatedAt: null });
    expect((await learner.get('/problems/names/hints')).body.items).toHaveLength(1);
  });
});

describe('authoring', () => {
  const titleOf = async (slug: string) => (await author.get(`/problems/${slug}`)).body.title;

  it('publishes a version only once it is proven', async () => {
    expect((await push('edited', folderOf('First'))).body).toMatchObject({
      number: 1,
      state: 'verifying',
      published: false,
    });
    expect((await author.get('/problems/edited')).status).toBe(404);
    const waiting = author.get('/problems/edited/versions/1?wait=60');
    await worker.finishNext(PROVEN);
    expect((await waiting).body).toMatchObject({ state: 'proven', published: true });
    expect((await push('edited', folderOf('First'))).body.number).toBe(1);

    await push('edited', folderOf('Broken'));
    await worker.finishNext({ verification: { proven: false, findings: ['It prints \0.'], warnings: [] } });
    expect((await author.get('/problems/edited/versions/2')).body).toMatchObject({
      state: 'rejected',
      findings: ['It prints \0.'],
    });
    expect(await titleOf('edited')).toBe('First');

    await push('edited', folderOf('Third'));
    await worker.finishNext(PROVEN);
    expect(await titleOf('edited')).toBe('Third');
    expect((await author.get('/problems/edited/versions/1/files')).body).toEqual(encodeFolder(folderOf('First')));
  });

  it('retires a problem, also while a version is being verified, and brings it back on a push', async () => {
    await push('old');
    await worker.finishNext(PROVEN);
    await push('old', folderOf('Late'));
    await author.delete('/problems/old');
    await worker.finishNext(PROVEN);
    expect(await slugs(author, '')).not.toContain('old');
    expect((await author.post('/submissions', { problem: 'old', files: FILES })).status).toBe(410);

    await push('old', folderOf('Late'));
    await worker.finishNext(PROVEN);
    expect(await slugs(author, '')).toContain('old');
  });

  it('names the line of a mistake, and stores nothing', async () => {
    const folder = folderOf();
    const { body } = await push('typo', {
      ...folder,
      'problem.yaml': folder['problem.yaml'].replace('format:', 'fromat:'),
    });
    expect(body).toMatchObject({ status: 400, detail: expect.stringMatching(/\b7\b.*fromat/) });
    expect((await author.get('/problems/typo/versions')).status).toBe(404);
  });

  it('lets an admin retire a bundled problem, and offer it again', async () => {
    const admin = await server.user('admin');
    await admin.delete(`/problems/${PROBLEM}`);
    expect(await slugs(admin, '')).not.toContain(PROBLEM);
    await admin.post(`/problems/${PROBLEM}/reinstate`);
    expect(await slugs(admin, '')).toContain(PROBLEM);
  });

  it('leaves bundled problems as they are', async () => {
    expect((await push(PROBLEM)).status).toBe(409);
    expect((await author.delete(`/problems/${PROBLEM}`)).status).toBe(403);
  });

  it('makes a new version of a bundled problem only when its files changed', async () => {
    const versions = async () => (await server.sql('SELECT count(*)::int FROM problem_versions'))[0].count;
    const before = await versions();
    await server.sql(`UPDATE problem_versions SET digest = 'of an older release' WHERE slug = $1`, [PROBLEM]);
    await server.restart();
    expect(await versions()).toBe(before + 1);
    expect((await author.get(`/problems/${PROBLEM}`)).body.version).toBe(2);
    expect(await slugs(author, '')).toContain('names');
  });
});
