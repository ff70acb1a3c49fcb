import { Webhook } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { AddressGuard } from '../../src/modules/webhooks/address-guard.js';
import { post } from '../../src/modules/webhooks/post.js';
import { newSecret, signatureHeaders } from '../../src/modules/webhooks/signing.js';
import { startReceiver } from './receiver.js';

const strict = new AddressGuard();
const allowingLoopback = new AddressGuard('127.0.0.1');

// These addresses are only classified. Nothing connects to them.
describe('which addresses are allowed', () => {
  it.each([
    ...['0.0.0.0', '127.0.0.1', '127.255.0.9', '10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1'],
    ...['169.254.0.1', '100.64.0.1', '198.18.0.1', '192.0.2.1', '224.0.0.1', '255.255.255.255'],
    ...['::', '::1', 'fe80::1', 'fe80::1%eth0', 'fd00::1', 'fec0::1', 'ff02::1', '2001:db8::1'],
    ...['::ffff:127.0.0.1', '::ffff:a00:1', '::7f00:1', '64:ff9b::a00:1', '2002:7f00:1::', '2001::1'],
    ...['', 'localhost', '010.0.0.1'],
  ])('refuses %s', (address) => expect(strict.allows(address)).toBe(false));

  it.each(['11.0.0.1', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'])('allows %s', (address) =>
    expect(strict.allows(address)).toBe(true),
  );

  it('allows the ranges that the operator lists and no others', () => {
    const guard = new AddressGuard('10.1.0.0/16, ::1');
    const addresses = ['10.1.2.3', '::ffff:10.1.2.3', '::1', '10.2.0.1', '127.0.0.1'];
    expect(addresses.map((address) => guard.allows(address))).toEqual([true, true, true, false, false]);
  });

  it.each(['true', '1', '10.0.0.0/33', '10.0.0.0/'])('names the bad entry %s', (entry) => {
    expect(() => new AddressGuard(entry)).toThrow(`SPARRING_WEBHOOK_ALLOW holds "${entry}"`);
  });
});

describe('posting', () => {
  const message = (url) => ({ url, headers: {}, body: '{}' });
  const toLoopback = async () => [{ address: '127.0.0.1', family: 4 }];

  it.each(['hooks.test', '127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'never connects to loopback spelt %s',
    async (host) => {
      const receiver = await startReceiver();
      const outcome = await post(message(`http://${host}:${receiver.port}/`), { guard: strict, resolve: toLoopback });
      expect(outcome).toEqual({ status: null, error: expect.stringContaining('is not a public address') });
      expect(receiver.connections()).toBe(0);
    },
  );

  it('connects to the address it judged, and judges the name again at each attempt', async () => {
    const receiver = await startReceiver();
    const answers = ['127.0.0.1', '127.0.0.2'];
    const route = { guard: allowingLoopback, resolve: async () => [{ address: answers.shift(), family: 4 }] };
    const url = `http://hooks.test:${receiver.port}/`;
    expect(await post(message(url), route)).toEqual({ status: 200, error: null });
    expect((await post(message(url), route)).error).toContain('hooks.test is not a public address');
    expect(receiver.received.map(({ headers }) => headers.host)).toEqual([`hooks.test:${receiver.port}`]);
  });

  it('does not follow a redirect', async () => {
    const receiver = await startReceiver((response) => response.writeHead(307, { location: '/elsewhere' }).end());
    expect(await post(message(receiver.url), { guard: allowingLoopback })).toEqual({
      status: 307,
      error: 'The receiver answered 307. Redirects are not followed.',
    });
    expect(receiver.received.map(({ path }) => path)).toEqual(['/hook']);
  });

  it('gives up on a receiver that never answers, and does not wait for a body', async () => {
    const silent = await startReceiver(() => undefined);
    const route = { guard: allowingLoopback };
    expect((await post(message(silent.url), { ...route, seconds: 0.2 })).error).toBe('No answer came within 0.2 s.');
    const endless = await startReceiver((response) => response.write('more to come'));
    expect(await post(message(endless.url), route)).toEqual({ status: 200, error: null });
  });

  it('reports a name that does not resolve', async () => {
    const route = { guard: strict, resolve: () => Promise.reject(new Error('No such name.')) };
    expect(await post(message('http://hooks.test/'), route)).toEqual({ status: null, error: 'No such name.' });
  });
});

it('signs so that the Standard Webhooks library accepts the body and no other', () => {
  const secret = newSecret();
  const body = JSON.stringify({ title: 'Größe ✓' });
  const headers = signatureHeaders(secret, 'message-1', body);
  expect(new Webhook(secret).verify(body, headers)).toEqual({ title: 'Größe ✓' });
  expect(() => new Webhook(secret).verify(`${body} `, headers)).toThrow(/signature/i);
});
