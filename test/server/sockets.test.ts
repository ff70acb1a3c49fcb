// Who gets a socket. No worker runs here, so a good ticket gets as far as "no worker".
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { PASSWORD, startServer, type TestServer, type TestUser } from '../support/server.js';
import { openTerminal, socketAt } from '../cluster/socket.js';

let server: TestServer;
let ann: TestUser;

beforeAll(async () => {
  server = await startServer();
  ann = await server.user();
});
afterAll(() => server.stop());

const refusalOf = async (open: object) => (await (await openTerminal(server.url, ann, open)).ended)?.message;

it('takes a ticket once', async () => {
  const { ticket, ended } = await openTerminal(server.url, ann);
  expect(await ended).toMatchObject({ reason: 'lost', message: expect.stringContaining('No worker') });
  expect(await refusalOf({ ticket })).toContain('unknown, used or expired');
});

it('refuses a token for a ticket, an old ticket, and one whose owner has signed out', async () => {
  expect(await refusalOf({ ticket: ann.token })).toContain('unknown, used or expired');
  const bob = await server.user();
  const orphaned = (await bob.post('/cluster/tickets')).body.ticket;
  await bob.post('/auth/logout');
  expect(await refusalOf({ ticket: orphaned })).toContain('unknown, used or expired');
  const old = (await ann.post('/cluster/tickets')).body.ticket;
  await server.sql(`UPDATE cluster_tickets SET expires_at = expires_at - interval '30 seconds'`);
  expect(await refusalOf({ ticket: old })).toContain('unknown, used or expired');
});

it('refuses what is not the protocol', async () => {
  expect(await refusalOf({ terminal: 5 })).toContain('protocol');
});

it.each([
  ['another site', () => 'http://elsewhere.invalid', 'Unexpected server response: 403'],
  ['a sandboxed page', () => 'null', 'Unexpected server response: 403'],
  ['another port', () => 'http://127.0.0.1:1', 'Unexpected server response: 403'],
  ['its own page', () => server.url, 'open'],
])('checks the origin: %s', async (_, origin, outcome) => {
  const socket = socketAt(server.url, { origin: origin() });
  expect(
    await once(socket, 'open').then(
      () => 'open',
      ({ message }) => message,
    ),
  ).toBe(outcome);
  socket.terminate();
});

it('answers a request that offers HTTP/2 as any other', async () => {
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'content-type': 'application/json' };
  const sent = request(`${server.url}/api/v1/auth/login`, { method: 'POST', headers });
  const [response] = await once(sent.end(JSON.stringify({ username: ann.username, password: PASSWORD })), 'response');
  expect(JSON.parse(await text(response)).user.id).toBe(ann.id);
});

it('takes either files or the cluster, and a repeated check once', async () => {
  const problem = 'daily-revenue-per-product';
  expect((await ann.post('/submissions', { problem })).status).toBe(400);
  expect((await ann.post('/submissions', { problem, from: 'cluster', files: [] })).status).toBe(400);
  const check = () => ann.post('/submissions', { problem, from: 'cluster' }, { 'idempotency-key': 'once' });
  expect((await check()).body.id).toBe((await check()).body.id);
  expect((await ann.get('/submissions')).body.items).toMatchObject([{ source: 'cluster' }]);
});

it('refuses to check a cluster whose files are not all saved', async () => {
  await server.sql(`UPDATE clusters SET warning = 'The cluster has reached its quota.'`);
  const { status, body } = await ann.post('/submissions', { problem: 'daily-revenue-per-product', from: 'cluster' });
  expect([status, body.detail]).toEqual([409, 'The cluster has reached its quota. Then check again.']);
});
