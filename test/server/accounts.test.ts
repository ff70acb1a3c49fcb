import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sparring } from '../support/cli.js';
import { PASSWORD, startServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer({ env: { SPARRING_PROXIES: '1', SPARRING_REGISTRATION: 'open' } });
});
afterAll(() => server?.stop());

/** The address is only a label in a header: every request goes to loopback. */
const login = (username: string, password = PASSWORD, address = '127.0.0.2') =>
  server.post('/auth/login', { username, password }, { 'x-forwarded-for': address });

describe('registering', () => {
  it('makes a learner, whatever the request claims', async () => {
    const { status, body } = await server.post('/auth/register', {
      username: 'Ada',
      password: PASSWORD,
      role: 'admin',
    });
    expect(status).toBe(201);
    expect((await server.as(body.token).get('/me')).body).toMatchObject({ username: 'Ada', role: 'learner' });
  });

  it('lets one of several at once have a name, in any letter case', async () => {
    const names = ['grace', 'Grace', 'GRACE'];
    const answers = await Promise.all(
      names.map((username) => server.post('/auth/register', { username, password: PASSWORD })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    expect((await login('gRACE')).status).toBe(200);
  });

  it.each([
    [{ username: 'a b', password: PASSWORD }, 'username: must start with'],
    [{ username: 'short', password: '1234567' }, 'password: must have at least 8'],
    [{ username: 'none' }, 'password: is missing'],
    [undefined, 'body: is missing. Send JSON'],
  ])('refuses %j', async (body, cause) => {
    const answer = await server.post('/auth/register', body);
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(answer.body).toMatchObject({ status: 400, title: 'Bad Request', detail: expect.stringContaining(cause) });
  });

  it('stores and logs neither password nor token', async () => {
    const user = await server.user();
    const stored = JSON.stringify([await server.sql('TABLE users'), await server.sql('TABLE tokens'), server.output()]);
    expect(stored).toContain(user.username);
    expect(stored).not.toContain(PASSWORD);
    expect(stored).not.toContain(user.token);
  });
});

describe('signing in', () => {
  it('says the same of a wrong password and an unknown name', async () => {
    const { username } = await server.user();
    const [wrong, unknown] = [await login(username, 'not it'), await login('nobody-at-all')];
    expect([wrong.status, wrong.body.detail]).toEqual([401, unknown.body.detail]);
  });

  it('slows down guessing, without locking out the classroom or the learner elsewhere', async () => {
    const [target, classmate] = [await server.user(), await server.user()];
    const guesses = await Promise.all(Array.from({ length: 12 }, () => login(target.username, 'a guess')));
    expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
    const refused = await login(target.username);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await login(classmate.username)).status).toBe(200);
    expect((await login(target.username, PASSWORD, '127.0.0.3')).status).toBe(200);

    await server.sql('UPDATE rate_limits SET resets_at = now()');
    expect((await login(target.username)).status).toBe(200);
  });

  it('does not count the right password', async () => {
    const { username } = await server.user();
    for (let count = 0; count < 11; count++) expect((await login(username)).status).toBe(200);
  });
});

describe('tokens', () => {
  it('work until they are revoked, expire or sign out', async () => {
    const user = await server.user();
    const revoked = (await user.post('/tokens', { name: 'laptop' })).body;
    const expired = (await user.post('/tokens', { name: 'ci', expiresInDays: 1 })).body;
    const tokens = [revoked.token, expired.token, user.token];
    const statuses = () => Promise.all(tokens.map(async (token) => (await server.as(token).get('/me')).status));
    expect(await statuses()).toEqual([200, 200, 200]);
    const listed = await user.get('/tokens');
    expect(listed.body.items.map(({ name }) => name)).toEqual(['ci', 'laptop']);
    expect(listed.text).not.toContain(revoked.token);

    await user.delete(`/tokens/${revoked.id}`);
    await server.sql('UPDATE tokens SET expires_at = now() WHERE id = $1', [expired.id]);
    await user.post('/auth/logout');
    expect(await statuses()).toEqual([401, 401, 401]);
  });

  it('of other sessions end with a new password', async () => {
    const user = await server.user();
    const other = server.as((await login(user.username)).body.token);
    const newPassword = 'pässword one';
    expect((await user.post('/auth/password', { currentPassword: 'wrong', newPassword })).status).toBe(403);
    expect((await user.post('/auth/password', { currentPassword: PASSWORD, newPassword })).status).toBe(204);
    expect([(await user.get('/me')).status, (await other.get('/me')).status]).toEqual([200, 401]);
    expect((await login(user.username, newPassword.normalize('NFD'))).status).toBe(200);
  });
});

describe('admins', () => {
  const admin = (args: string[], input?: string) =>
    sparring(['admin', ...args, '--json'], { env: { SPARRING_HOME: server.home }, input });

  it('are made by a command, and make the other roles', async () => {
    const { password } = JSON.parse((await admin(['root'])).stdout);
    const { token, user } = (await login('root', password)).body;
    const root = server.as(token);
    expect((await root.patch(`/users/${user.id}`, { role: 'learner' })).body.detail).toContain('the only admin');

    const learner = await server.user();
    await root.patch(`/users/${learner.id}`, { role: 'instructor' });
    expect((await learner.get('/me')).body.role).toBe('instructor');
    expect((await root.get(`/users?q=${learner.username.toUpperCase()}`)).body.total).toBe(1);
  });

  it('can reset a password from a pipe, which leaves the role alone', async () => {
    const { username } = await server.user();
    await admin([username, '--reset-password', '--password-stdin'], '\uFEFFfrom a pipe\r\n');
    expect((await login(username, 'from a pipe')).body.user.role).toBe('learner');
  });
});
