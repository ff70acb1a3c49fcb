import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PASSWORD, startServer, type TestServer, type TestUser } from '../support/server.js';

const CHOSEN = 'a password of my own';
let server: TestServer;
let admin: TestUser;
beforeAll(async () => {
  server = await startServer();
  admin = await server.user('admin');
});
afterAll(() => server?.stop());

const issue = async ({ id }: { id: string }) => (await admin.post(`/users/${id}/link`)).body;
const secretFor = async (user: { id: string }): Promise<string> => (await issue(user)).path.split('#')[1];
const redeem = (secret: string, password = CHOSEN) => server.post('/auth/link/redeem', { secret, password });
const login = async (username: string, password: string) =>
  (await server.post('/auth/login', { username, password })).status;
const daysLeft = ({ expiresAt }) => Math.round((Date.parse(expiresAt) - Date.now()) / 86_400_000);

describe('a sign-in link', () => {
  it('gives an account its first password, however the link was typed', async () => {
    const [user] = await server.sql(`INSERT INTO users (username) VALUES ('newcomer') RETURNING id`);
    expect(await login('newcomer', '')).toBe(401);
    const link = await issue(user);
    expect(link.path).toMatch(/^\/sign-in#(\w{5}-){3}\w{5}$/);
    expect(daysLeft(link)).toBe(14);
    const secret = link.path.split('#')[1].toUpperCase().replaceAll('-', '');
    const holder = await server.post('/auth/link', { secret });
    expect(holder.body).toEqual({ id: user.id, username: 'newcomer', hasPassword: false });
    expect((await redeem(secret, 'short')).status).toBe(400);
    expect((await server.as((await redeem(secret)).body.token).get('/me')).body.username).toBe('newcomer');
    expect(await login('newcomer', CHOSEN)).toBe(200);
  });

  it('changes nothing until it is used, works once, and ends the old sessions', async () => {
    const user = await server.user();
    expect(daysLeft(await issue(user))).toBe(2);
    const secret = await secretFor(user);
    expect((await user.get('/me')).status).toBe(200);
    expect(JSON.stringify(await server.sql('TABLE sign_in_links'))).not.toMatch(
      new RegExp(secret.replaceAll('-', '-?')),
    );
    const answers = await Promise.all([redeem(secret), redeem(secret)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
    expect((await user.get('/me')).status).toBe(401);
    expect(await login(user.username, PASSWORD)).toBe(401);
    expect(server.output()).not.toContain(secret);
  });

  it.each<[string, (user: TestUser) => Promise<unknown>]>([
    ['time', ({ id }) => server.sql('UPDATE sign_in_links SET expires_at = now() WHERE user_id = $1', [id])],
    ['a newer link', issue],
    ['a new role', ({ id }) => admin.patch(`/users/${id}`, { role: 'admin' })],
    ['a new password', (user) => user.post('/auth/password', { currentPassword: PASSWORD, newPassword: PASSWORD })],
  ])('is voided by %s', async (_, act) => {
    const user = await server.user();
    const secret = await secretFor(user);
    await act(user);
    expect((await redeem(secret)).body).toMatchObject({ status: 404, detail: expect.stringContaining('a new one') });
  });
});
