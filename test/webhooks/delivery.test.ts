import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { pauseAskedFor } from '../../src/modules/webhooks/back-off.js';
import { classroom, RIGHT, WRONG } from '../exams/classroom.js';
import { until } from '../support/server.js';
import { startReceiver } from './receiver.js';

const room = classroom({ SPARRING_WEBHOOK_ALLOW: '127.0.0.1' });

async function subscribe({ answer = undefined, user = undefined, events = undefined } = {}) {
  const receiver = await startReceiver(answer);
  const owner = user ?? (await room.server.user());
  const { id, secret } = (await owner.post('/webhooks', { url: receiver.url, events })).body;
  const path = `/webhooks/${id}`;
  const log = async () => (await owner.get(`${path}/deliveries`)).body.items;
  return {
    user: owner,
    path,
    receiver,
    log,
    /** The latest delivery, once it has had this many attempts. */
    attempted: (count) => until(`attempt ${count}`, async () => (await log()).find((d) => d.attempts.length === count)),
    /** The payloads, once there are this many, as the specification's own library verifies them. */
    async verified(count) {
      await until(`${count} messages`, () => receiver.received.length >= count);
      return receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers as never));
    },
  };
}

const skipPause = ({ id }) => room.server.sql('UPDATE deliveries SET next_attempt_at = now() WHERE id = $1', [id]);

it("tells of the owner's graded submissions, and of no run and nobody else's", async () => {
  const { user, verified, attempted, log } = await subscribe();
  const other = await room.server.user();
  await other.post('/submissions', { problem: 'one', ...RIGHT });
  await room.worker.grade(other);
  await user.post('/runs', RIGHT);
  const { id } = (await user.post('/submissions', { problem: 'one', ...WRONG })).body;
  await room.worker.grade(user);
  const data = { id, problem: 'one', verdict: 'failed', failedChecks: ['records'], examId: null, taskNumber: null };
  expect(await verified(1)).toEqual([{ type: 'submission.graded', timestamp: expect.any(String), data }]);
  await attempted(1);
  expect(await log()).toMatchObject([{ state: 'delivered', payload: { data }, attempts: [{ status: 200 }] }]);
});

it('holds verdicts through an exam, then tells the learner and the instructor of its end, once', async () => {
  const { user, path, verified } = await subscribe();
  const instructor = await subscribe({ user: room.instructor, events: ['exam.finished'] });
  await user.post('/submissions', { problem: 'one', ...WRONG });
  const { exam, submit, finish } = await room.sit({ code: (await room.share()).code }, user);
  await submit(1, RIGHT);
  await room.worker.grade(user);
  // Messages go oldest first, so this one arriving alone shows that the others were passed over.
  await user.post(`${path}/ping`);
  expect(await verified(1)).toMatchObject([{ type: 'ping' }]);

  await Promise.all([finish(), finish()]);
  const finished = { type: 'exam.finished', data: { id: exam.id, username: user.username, score: 50, passed: false } };
  expect(await verified(4)).toMatchObject([
    { type: 'ping' },
    { data: { verdict: 'failed', examId: null } },
    { data: { verdict: 'passed', examId: exam.id, taskNumber: 1 } },
    finished,
  ]);
  expect(await instructor.verified(1)).toMatchObject([finished]);
  expect(await instructor.log()).toHaveLength(1);
  await room.instructor.delete(instructor.path);
});

it('tries again after the server is killed, with the same id and body', async () => {
  let status = 503;
  const { user, path, receiver, attempted, verified, log } = await subscribe({
    answer: (response) => response.writeHead(status).end(),
  });
  await user.post(`${path}/ping`);
  expect(await attempted(1)).toMatchObject({ state: 'pending', attempts: [{ status: 503 }] });
  await room.server.stop('SIGKILL');
  status = 204;
  await room.server.restart();
  await until('the delivery', async () => (await log())[0].state === 'delivered');
  await verified(2);
  expect(new Set(receiver.received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
});

it('waits longer each time, gives up after nine attempts, and sends again when asked', async () => {
  let status = 500;
  const { user, path, attempted } = await subscribe({ answer: (response) => response.writeHead(status).end() });
  const delivery = (await user.post(`${path}/ping`)).body;
  for (const [index, seconds] of [5, 30, 300, 1800, 7200, 18_000, 36_000, 86_400].entries()) {
    const { attempts, nextAttemptAt } = await attempted(index + 1);
    expect(Date.parse(nextAttemptAt) - Date.parse(attempts[index].at)).toBeGreaterThanOrEqual(seconds * 1000);
    await skipPause(delivery);
  }
  expect(await attempted(9)).toMatchObject({ state: 'failed', nextAttemptAt: null });
  status = 200;
  expect((await user.post(`${path}/deliveries/${delivery.id}/redeliver`)).status).toBe(202);
  expect((await attempted(10)).state).toBe('delivered');
});

it('stops at once when the receiver is gone', async () => {
  const { user, path, attempted } = await subscribe({ answer: (response) => response.writeHead(410).end() });
  await user.post(`${path}/ping`);
  expect((await attempted(1)).state).toBe('failed');
});

it('disables a webhook that is gone, until its owner turns it on again', async () => {
  let status = 503;
  const { user, path, receiver, attempted, log } = await subscribe({
    answer: (response) => response.writeHead(status, status === 503 ? { 'retry-after': '600' } : {}).end(),
  });
  const waiting = (await user.post(`${path}/ping`)).body;
  await attempted(1);
  status = 410;
  await user.post(`${path}/ping`);
  await until('the webhook to be off', async () => (await user.get('/webhooks')).body.items[0].disabledAt);

  await skipPause(waiting);
  await user.post('/submissions', { problem: 'one', ...RIGHT });
  await room.worker.grade(user);
  for (const action of ['ping', `deliveries/${waiting.id}/redeliver`]) {
    expect((await user.post(`${path}/${action}`)).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('enable'),
    });
  }
  expect((await room.instructor.post(`${path}/enable`)).status).toBe(404);
  expect(receiver.received).toHaveLength(2);

  status = 200;
  expect((await user.post(`${path}/enable`)).body).toMatchObject({ disabledAt: null });
  await until('the waiting message', async () => (await log()).some(({ state }) => state === 'delivered'));
  expect((await log()).map(({ state }) => state).sort()).toEqual(['delivered', 'failed']);
});

it('waits as long as the receiver asks, with every message that is waiting', async () => {
  let headers = { 'retry-after': '600' };
  const { user, path, attempted, log } = await subscribe({
    answer: (response) => response.writeHead(429, headers).end(),
  });
  await user.post(`${path}/ping`);
  await attempted(1);
  headers = { 'retry-after': '7200' };
  await user.post(`${path}/ping`);
  const hoursLeft = async () =>
    (await log()).map((each) => Math.round((Date.parse(each.nextAttemptAt) - Date.now()) / 3_600_000));
  await until('the pause', async () => (await hoursLeft()).includes(2));
  expect(await hoursLeft()).toEqual([2, 2]);
});

it.each([
  ['120', 120],
  ['Sat, 25 Jan 2014 00:01:00 GMT', 60],
  ['Saturday, 25-Jan-14 00:01:00 GMT', 60],
  ['Sat Jan 25 00:01:00 2014', 60],
  ['9'.repeat(400), 86_400],
  ['Fri, 24 Jan 2014 00:00:00 GMT', 0],
  ['-5', 0],
  ['soon', 0],
  [undefined, 0],
])('reads Retry-After, case %#', (header, seconds) => {
  expect(pauseAskedFor(header, Date.UTC(2014, 0, 25))).toBe(seconds);
});

it('serves other webhooks while one receiver hangs, and a stop costs that one no attempt', async () => {
  const [hanging, quick] = [await subscribe({ answer: () => undefined }), await subscribe()];
  await hanging.user.post(`${hanging.path}/ping`);
  await hanging.verified(1);
  await quick.user.post(`${quick.path}/ping`);
  await quick.verified(1);
  await room.server.restart();
  await hanging.verified(2);
  expect(await hanging.log()).toMatchObject([{ state: 'pending', attempts: [] }]);
  await hanging.user.delete(hanging.path);
});

it('keeps a webhook, its secret and its log from everyone else', async () => {
  const { user, path } = await subscribe();
  const delivery = (await user.post(`${path}/ping`)).body;
  const other = await subscribe();
  const answers = [
    await other.user.get(`${path}/deliveries`),
    await other.user.post(`${path}/ping`),
    await other.user.post(`${path}/deliveries/${delivery.id}/redeliver`),
    await other.user.post(`${other.path}/deliveries/${delivery.id}/redeliver`),
    await other.user.delete(path),
  ];
  expect(answers.map(({ status }) => status)).toEqual(Array(5).fill(404));
  expect((await user.get('/webhooks')).text).not.toContain('whsec_');
  expect((await user.delete(path)).status).toBe(204);
  expect((await user.get('/webhooks')).body).toEqual({ items: [], total: 0 });
});

it.each([
  ['http://127.0.0.2/', '127.0.0.2 is not a public address'],
  ['http://[::1]/', '::1 is not a public address'],
  ['http://me:secret@127.0.0.1/', 'must not hold a name or password'],
  ['ftp://127.0.0.1/', 'must be an http:// or https:// address'],
  ['http://', 'must be an http:// or https:// address'],
])('refuses the address %s', async (url, detail) => {
  expect((await room.instructor.post('/webhooks', { url })).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining(detail),
  });
});

it('allows ten webhooks to a user', async () => {
  const [user, { url }] = [await room.server.user(), await startReceiver()];
  const answers = await Promise.all(Array.from({ length: 12 }, () => user.post('/webhooks', { url })));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(201), 409, 409]);
});
