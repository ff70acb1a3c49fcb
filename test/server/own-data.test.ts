import { randomBytes } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { EXPORTED, NOT_EXPORTED } from '../../src/modules/account/exported-tables.js';
import { classroom, code, problemFolder, RIGHT, SECRET, WRONG } from '../exams/classroom.js';
import { freePort, PASSWORD, type TestUser } from '../support/server.js';

const room = classroom({ SPARRING_QUOTA_MB: '1', SPARRING_WEBHOOK_ALLOW: '127.0.0.1' });

const leave = (user: TestUser, password = PASSWORD) => user.send('DELETE', '/me', { password });
const login = ({ username }: TestUser) => room.server.post('/auth/login', { username, password: PASSWORD });
const submit = (user: TestUser, work: object, problem = 'three') => user.post('/submissions', { problem, ...work });
const subscribe = async (user: TestUser) =>
  (await user.post('/webhooks', { url: `http://127.0.0.1:${await freePort()}/` })).body;

/** Gives a user a cluster with one file, stored in these parts. Returns the file's digest. */
async function giveClusterFile(user: TestUser, parts: Buffer[]) {
  const digest = randomBytes(16).toString('hex');
  await room.server.sql(
    `WITH cluster AS (INSERT INTO clusters (user_id, kind) VALUES ($1, 'practice') RETURNING id),
       blob AS (INSERT INTO cluster_blobs (digest) VALUES ($2)),
       parts AS (INSERT INTO cluster_blob_parts
         SELECT $2, n - 1, part FROM unnest($3::bytea[]) WITH ORDINALITY p (part, n))
     INSERT INTO cluster_items SELECT id, 'hdfs', '/a', 'file', 0, $2, false, '{}' FROM cluster`,
    [user.id, digest, parts.map((part) => deflateRawSync(part))],
  );
  return digest;
}

/** Every table that refers to users, however indirectly. */
async function tablesOfUsers(): Promise<string[]> {
  const found = await room.server.sql(`
    WITH RECURSIVE reached (id) AS (
      SELECT 'users'::regclass::oid UNION SELECT conrelid FROM pg_constraint JOIN reached ON confrelid = id
    ) SELECT id::regclass::text AS name FROM reached`);
  return found.map(({ name }) => name);
}

/** The tables, of all there are, in which any of these texts occurs. */
async function tablesHolding(...texts: string[]): Promise<string[]> {
  const tables = await room.server.sql('SELECT tablename FROM pg_tables WHERE schemaname = current_schema()');
  const searches = tables.map(
    ({ tablename }) => `SELECT '${tablename}' AS name FROM ${tablename} r WHERE r::text ~ $1`,
  );
  return (await room.server.sql(searches.join(' UNION '), [texts.join('|')])).map(({ name }) => name).sort();
}

describe('deleting an account', () => {
  it('leaves nothing of a learner who is in the middle of an exam and a job', async () => {
    const [user, admin] = [await room.server.user(), await room.server.user('admin')];
    const mine = code(`code_of_${user.username}`);
    await Promise.all([subscribe(user), subscribe(room.instructor), admin.post(`/users/${user.id}/link`)]);
    await user.put('/problems/three/draft', mine);
    await user.post('/classes/join', { code: (await room.instructor.post('/classes', { name: 'Mondays' })).body.code });
    const shared = await room.share();
    await room.instructor.put(`${shared.path}/extra-time`, { username: user.username, seconds: 60 });
    const first = await room.sit({ code: shared.code }, user);
    await first.submit(1, mine);
    await first.finish();
    const second = await room.sit({ problems: ['three'] }, user);
    await second.draft(1, mine);
    await second.submit(1, mine);
    const [{ id: jobId }] = await room.server.sql(
      `SELECT id FROM submissions WHERE user_id = $1 AND state = 'queued'`,
      [user.id],
    );
    const job = await room.worker.attempts.begin(jobId, user.id);
    await room.server.sql(`INSERT INTO live_output VALUES ($1, 1, 1, $2)`, [job.id, JSON.stringify(mine)]);
    const digest = await giveClusterFile(user, [Buffer.from('notes')]);
    const traces = [user.id, user.username, first.exam.id, second.exam.id, job.id, digest];
    expect(await tablesHolding(...traces)).toEqual(
      expect.arrayContaining([
        'class_members',
        'deliveries',
        'exam_tasks',
        'extra_time',
        'live_output',
        'practice',
        'sign_in_links',
      ]),
    );

    expect((await leave(user, 'not my password')).status).toBe(403);
    expect((await leave(user)).status).toBe(204);
    expect(await room.worker.completion.complete(job, {})).toBe(false);
    expect(await tablesHolding(...traces)).toEqual([]);
    expect((await user.get('/me')).status).toBe(401);
    expect((await room.instructor.get(`${shared.path}/results`)).body.items).toEqual([]);
  });

  it("succeeds while the learner's own requests and the end of their exam are in flight", async () => {
    for (let round = 0; round < 5; round++) {
      const { user, path, draft, submit } = await room.sit();
      await draft(1, RIGHT);
      const [left] = await Promise.all([leave(user), submit(2, WRONG), user.post(`${path}/finish`), draft(2, RIGHT)]);
      expect(left.status).toBe(204);
      expect(await tablesHolding(user.id)).toEqual([]);
    }
  });

  it('reaches every table that has a user_id, so that none added later is missed', async () => {
    const loose = await room.server.sql(`
      SELECT relname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
      WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace AND attname = 'user_id' AND NOT EXISTS (
        SELECT FROM pg_constraint WHERE conrelid = c.oid AND attnum = ANY(conkey) AND confdeltype = 'c')`);
    expect(loose).toEqual([]);
  });

  it("keeps an instructor's problems, exams and their sittings for others, and opens held reviews", async () => {
    const [author, admin] = [await room.server.user('instructor'), await room.server.user('admin')];
    await author.put('/problems/left-behind', problemFolder('Left behind'));
    await room.worker.grade(author);
    await author.put('/problems/left-behind', problemFolder('Never proven'));
    await author.put('/problems/never-shown', problemFolder('Never shown'));
    const set = (await author.post('/shared-exams', { title: 'Final', problems: ['left-behind'], holdReview: true }))
      .body;
    const sitting = await room.sit({ code: set.code });
    await sitting.submit(1, RIGHT);
    await sitting.finish();
    expect((await sitting.user.get(`${sitting.path}/review`)).status).toBe(403);

    expect((await admin.delete(`/users/${author.id}`)).status).toBe(204);
    expect(await tablesHolding(author.id, author.username, 'never-shown')).toEqual([]);
    expect((await sitting.user.get(`${sitting.path}/review`)).body.score).toBe(100);
    expect((await sitting.user.get(`/exam-codes/${set.code}`)).body.instructor).toBe('a former instructor');
    expect((await admin.get(`/shared-exams/${set.id}/results`)).body.items).toHaveLength(1);
    expect((await admin.get('/problems/left-behind/versions/2')).body.state).toBe('rejected');
    expect((await room.instructor.get('/problems/left-behind/versions/1/files')).status).toBe(403);
    expect((await admin.get('/users?q=former')).body.total).toBe(0);
  });

  it('never removes or disables the last admin, even when two try at once', async () => {
    await room.server.sql(`UPDATE users SET disabled_at = now() WHERE role = 'admin'`);
    const admins = [await room.server.user('admin'), await room.server.user('admin')];
    const statuses = (await Promise.all(admins.map((admin) => leave(admin)))).map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([204, 409]);
    const last = admins[statuses.indexOf(409)];
    expect((await last.patch(`/users/${last.id}`, { disabled: true })).body.detail).toContain('the only admin');
    expect((await last.delete(`/users/${last.id}`)).body.detail).toContain('takes your password');
  });
});

describe('disabling an account', () => {
  it('ends sessions, API tokens and links at once, and keeps the work for when it is enabled', async () => {
    const [user, admin] = [await room.server.user(), await room.server.user('admin')];
    await user.put('/problems/one/draft', RIGHT);
    const script = room.server.as((await user.post('/tokens', { name: 'ci' })).body.token);
    const secret = (await admin.post(`/users/${user.id}/link`)).body.path.split('#')[1];
    expect((await admin.patch(`/users/${user.id}`, { disabled: true })).body.disabled).toBe(true);
    expect([(await user.get('/me')).status, (await script.get('/me')).status]).toEqual([401, 401]);
    expect((await login(user)).body).toMatchObject({ status: 403, detail: expect.stringContaining('disabled') });
    expect((await admin.patch(`/users/${user.id}`, { role: 'learner' })).body.disabled).toBe(true);

    await admin.patch(`/users/${user.id}`, { disabled: false });
    expect((await script.get('/me')).status).toBe(401);
    expect((await room.server.post('/auth/link', { secret })).status).toBe(404);
    const again = room.server.as((await login(user)).body.token);
    expect((await again.get('/problems/one/draft')).body.files).toEqual(RIGHT.files);
  });
});

describe('an export', () => {
  it("names every table of users' rows, or says why not", async () => {
    const listed = [...Object.keys(EXPORTED), ...Object.keys(NOT_EXPORTED)];
    expect((await tablesOfUsers()).sort(), 'the lists in account/exported-tables.ts').toEqual(listed.sort());
  });

  it('holds no column that looks like a secret', async () => {
    const columns = await room.server.sql(`
      SELECT table_name, column_name FROM information_schema.columns
      WHERE table_schema = current_schema() AND column_name ~ 'hash|secret|token|password'`);
    const shown = columns.filter(({ table_name, column_name }) => {
      return table_name in EXPORTED && !EXPORTED[table_name].omit?.includes(column_name);
    });
    expect(shown).toEqual([]);
  });

  it("holds the user's own rows whole, however many, and nobody else's", async () => {
    const [user, other] = [await room.server.user(), await room.server.user()];
    const odd = code('NUL \0, half a pair \ud800 and é');
    await user.put('/problems/one/draft', odd);
    await submit(user, RIGHT);
    await submit(other, code('not_yours'));
    await room.worker.grade(user);
    await (await room.sit({ problems: ['one', 'two'] }, user)).finish();
    const { secret } = await subscribe(user);
    await room.server.sql(
      `INSERT INTO tokens (user_id, hash, kind, name)
       SELECT $1, 'hash_' || n, 'api', n FROM generate_series(1, 1200) n`,
      [user.id],
    );
    const parts = [randomBytes(1000), randomBytes(1000), randomBytes(5)];
    const digest = await giveClusterFile(user, parts);

    const { body, text, headers } = await user.get('/me/export');
    expect(headers.get('content-disposition')).toContain(`sparring-${user.username}.json`);
    expect(body.users).toMatchObject([{ id: user.id, username: user.username }]);
    expect(body.practice[0].shelf.drafts[0].files).toEqual(odd.files);
    expect(body.submissions).toMatchObject([{ ...RIGHT, report: { verdict: 'passed' } }]);
    expect(body.exam_tasks.map(({ number }) => number)).toEqual([1, 2]);
    expect([body.tokens.length, new Set(body.tokens.map(({ id }) => id)).size]).toEqual([1201, 1201]);
    expect(body.cluster_contents).toEqual([{ digest, base64: Buffer.concat(parts).toString('base64') }]);
    for (const hidden of [secret, 'scrypt', 'hash_', 'not_yours', other.id]) expect(text).not.toContain(hidden);
  });

  it('keeps back what an exam closes, while it runs and while its review is held', async () => {
    const user = await room.server.user();
    await subscribe(user);
    await submit(user, code('earlier_work'), 'one');
    await user.put('/problems/one/draft', code('earlier_work'));
    const shared = await room.share({ holdReview: true });
    const sitting = await room.sit({ code: shared.code }, user);
    await sitting.submit(1, RIGHT);
    await room.worker.grade(user);
    for (const step of [() => undefined, sitting.finish]) {
      await step();
      const { body, text } = await user.get('/me/export');
      expect(body.withheld).toEqual(['one', 'two']);
      expect(text).not.toMatch(new RegExp(`verdict|earlier_work|${SECRET}`));
    }
    await room.instructor.patch(shared.path, { holdReview: false });
    expect((await user.get('/me/export')).text).toMatch(/earlier_work/);
  });
});

describe('the storage quota', () => {
  const bulky = () => code(`# ${randomBytes(300_000).toString('base64')}`);
  const bytesOf = async (user: TestUser) =>
    Object.fromEntries((await user.get('/me/storage')).body.items.map(({ kind, bytes }) => [kind, bytes]));

  async function fill(user: TestUser) {
    for (let count = 0; count < 3; count++) expect((await submit(user, bulky())).status).toBe(202);
    await room.worker.grade(user);
  }

  it('refuses practice, says how to make room, and takes work again as soon as there is some', async () => {
    const user = await room.server.user();
    await submit(user, RIGHT);
    await fill(user);
    const refusals = [
      await submit(user, WRONG),
      await user.post('/runs', WRONG),
      await user.put('/problems/one/draft', WRONG),
      await user.post('/exams', { problems: ['one'] }),
    ];
    for (const { body } of refusals) {
      expect(body).toMatchObject({ status: 409, detail: expect.stringMatching(/1\.1 MB of 1 MB.*Account, Storage/) });
    }

    const history = (await user.get('/submissions')).body;
    await user.delete('/me/storage/history');
    expect((await user.get('/submissions')).body).toEqual(history);
    const kept = await Promise.all(history.items.map(async ({ id }) => (await user.get(`/submissions/${id}`)).body));
    expect(kept.map(({ files }) => files.length)).toEqual([1, 0, 0, 1]);
    expect(kept[1].report).toMatchObject({ verdict: 'failed', checks: [{ check: 'records', status: 'failed' }] });
    expect((await submit(user, WRONG)).status).toBe(202);
  });

  it("refuses nothing in an instructor's exam, and neither counts nor clears its work", async () => {
    const user = await room.server.user();
    await fill(user);
    const before = await bytesOf(user);
    const sitting = await room.sit({ code: (await room.share()).code }, user);
    const answers = [
      await sitting.draft(2, bulky()),
      await sitting.submit(1, bulky()),
      await user.post('/runs', WRONG),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 202, 202]);
    await sitting.finish();
    expect({ ...(await bytesOf(user)), runs: 0 }).toEqual(before);
    for (const kind of Object.keys(before)) await user.delete(`/me/storage/${kind}`);
    const { tasks } = (await user.get(`${sitting.path}/review`)).body;
    expect(tasks.map(({ files }) => files.length)).toEqual([1, 1]);
  });

  it('lets every kind that it counts be cleared, and keeps the scores and the last version', async () => {
    const user = await room.server.user('instructor');
    const note = () => btoa(randomBytes(3000).toString('base64'));
    for (const title of ['First try', 'Second try']) {
      await user.put('/problems/tried?publish=false', { files: { ...problemFolder(title).files, 'note.txt': note() } });
    }
    for (const path of ['/runs', '/submissions', '/submissions'])
      await user.post(path, { problem: 'two', ...code(note()) });
    await user.put('/problems/two/draft', code(note()));
    const drill = await room.sit({ problems: ['one'] }, user);
    await drill.draft(1, code(note()));
    await drill.submit(1, RIGHT);
    await drill.finish();

    for (const [kind, bytes] of Object.entries(await bytesOf(user))) {
      expect(bytes, kind).toBeGreaterThan(3000);
      expect((await user.delete(`/me/storage/${kind}`)).status).toBe(204);
      expect((await bytesOf(user))[kind], kind).toBeLessThan(100);
    }
    expect((await user.get(`${drill.path}/review`)).body.score).toBe(100);
    expect((await user.get('/problems/tried/versions')).body.items).toMatchObject([{ title: 'Second try' }]);
  });
});

describe('a password that is easy to guess', () => {
  it.each([
    ['Password123!', 'common'],
    ['qwertyuiop', 'common'],
    ['ababababab', 'common'],
    ['Lovelace1815', 'close to the username'],
  ])('%s is warned of', async (password, cause) => {
    const { body } = await room.server.post('/auth/password/check', { username: 'lovelace', password });
    expect(body.warning).toContain(cause);
  });

  it('is taken all the same, and a good one gets no warning', async () => {
    const weak = await room.server.post('/auth/register', { username: 'hasty', password: 'iloveyou' });
    expect([weak.status, weak.body.warning]).toEqual([201, expect.stringContaining('common')]);
    expect((await room.server.post('/auth/password/check', { password: PASSWORD })).body).toEqual({ warning: null });
  });
});
