// Sparring among the servers that an operator puts around it, all on loopback.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import { request } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder, sparring } from '../support/cli.js';
import { startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { startReceiver } from '../webhooks/receiver.js';
import { isInstalled, newCertificate, startNginx, startPgBouncer, startPostgres } from './services.js';
import { encodeFolder, folderOf, reportOf, type StandIn, standInFor, submit } from './stand-in.js';

describe.skipIf(!['pgbouncer', 'nginx', 'openssl'].every(isInstalled))('among other servers', () => {
  const endings: (() => Promise<unknown>)[] = [];
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let certificate: ReturnType<typeof newCertificate>;
  let server: TestServer, worker: StandIn, user: TestUser, pooled: string, proxy: string;

  function kept<Running extends { stop: () => Promise<unknown> }>(running: Running) {
    endings.unshift(() => running.stop());
    return running;
  }

  /** The URL of a new database, whose owner is no superuser. */
  async function newDatabase(name: string) {
    const operator = new pg.Client(postgres.url);
    await operator.connect();
    await operator.query(`CREATE ROLE ${name} LOGIN PASSWORD 'secret'`);
    await operator.query(`CREATE DATABASE ${name} OWNER ${name}`).finally(() => operator.end());
    return `postgres://${name}:secret@${new URL(postgres.url).host}/${name}`;
  }

  async function documentedNginx(upstream: string) {
    const [, site] = /```nginx\n(.*?)```/s.exec(readFileSync(join(packageRoot, 'docs/operations.md'), 'utf8'))!;
    const siteOn = (port: number) =>
      site
        .replace('listen 443', `listen 127.0.0.1:${port}`)
        .replace('http://127.0.0.1:3000', upstream)
        .replaceAll('/etc/ssl/sparring', certificate.folder);
    expect(siteOn(1)).toContain('listen 127.0.0.1:1 ');
    expect(siteOn(1)).toContain(`proxy_pass ${upstream};`);
    return kept(await startNginx(siteOn)).url;
  }

  async function overTls(url: string, method = 'GET', body?: object) {
    const headers = { authorization: `Bearer ${user.token}`, 'content-type': 'application/json' };
    const sent = request(url, { method, headers, ca: certificate.cert }).end(body && JSON.stringify(body));
    return ((await once(sent, 'response'))[0] as IncomingMessage).setEncoding('utf8');
  }

  beforeAll(async () => {
    certificate = newCertificate();
    postgres = kept(await startPostgres());
    pooled = kept(await startPgBouncer(await newDatabase('pooled'))).url;
    const env = {
      DATABASE_URL: pooled,
      SPARRING_PROXIES: '1',
      SPARRING_REGISTRATION: 'open',
      SPARRING_WEBHOOK_ALLOW: '127.0.0.1',
      NODE_EXTRA_CA_CERTS: certificate.certFile,
    };
    server = kept(await startServer({ env }));
    worker = await standInFor(server, env);
    kept({ stop: () => worker.close() });
    user = await server.user('instructor');
    proxy = await documentedNginx(server.url);
  });
  afterAll(async () => {
    for (const end of endings) await end();
  });

  it('carries a job through PgBouncer, and streams its events through nginx as they happen', async () => {
    const id = await submit(user);
    let events = '';
    (await overTls(`${proxy}/api/v1/submissions/${id}/events`)).on('data', (text) => (events += text));
    await until('the first event', () => events.includes('"queued"'), 30);
    await until('the job', () => worker.finishNext({ report: reportOf('passed') }), 30);
    await until('the last event', () => /event: end\n.*"verdict":"passed"/.test(events), 30);

    const show = 'SHOW idle_in_transaction_session_timeout';
    expect(await worker.database.source.query(show)).toEqual([{ idle_in_transaction_session_timeout: '1min' }]);
  });

  it('takes a large problem through nginx, and leaves it to Sparring to name the limit', async () => {
    const push = (mebibytes: number) =>
      overTls(
        `${proxy}/api/v1/problems/large`,
        'PUT',
        encodeFolder({ ...folderOf(), a: 'x'.repeat(mebibytes * 2 ** 20) }),
      );
    expect((await push(2)).resume().statusCode).toBe(202);
    expect((await (await push(12.2)).toArray()).join('')).toContain('the limit is 16 MiB');
  });

  it("passes a WebSocket through nginx, with the client's true address", async () => {
    const acceptOf = (key?: string) =>
      createHash('sha1').update(`${key}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`).digest('base64');
    const echo = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void echo.close());
    await once(echo, 'listening');
    const url = await documentedNginx(`http://127.0.0.1:${(echo.address() as AddressInfo).port}`);

    const key = Buffer.from('sixteen bytes...').toString('base64');
    const upgrade = { connection: 'Upgrade', upgrade: 'websocket' };
    const headers = { ...upgrade, 'sec-websocket-key': key, 'x-forwarded-for': '127.0.0.9' };
    const client = request(url, { headers, ca: certificate.cert }).end();
    const [asked, far] = await once(echo, 'upgrade');
    expect(asked.headers).toMatchObject({ host: new URL(url).host, 'x-forwarded-for': '127.0.0.1' });
    const accept = `Sec-WebSocket-Accept: ${acceptOf(asked.headers['sec-websocket-key'])}`;
    far.write(`HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n${accept}\r\n\r\n`);
    far.pipe(far);

    const [answer, near] = await once(client, 'upgrade');
    onTestFinished(() => [near, far].forEach((socket) => socket.destroy()));
    expect(answer.headers['sec-websocket-accept']).toBe(acceptOf(key));
    const frame = Buffer.from([0x81, 0x82, 0, 0, 0, 0, ...Buffer.from('hi')]);
    near.write(frame);
    expect(await once(near, 'data')).toEqual([frame]);
  });

  it('delivers a webhook over HTTPS, and not to a certificate that it does not trust', async () => {
    async function pinged(tls: typeof certificate) {
      const { url, received } = await startReceiver(undefined, tls);
      const { id, secret } = (await user.post('/webhooks', { url })).body;
      await user.post(`/webhooks/${id}/ping`);
      const log = async () => (await user.get(`/webhooks/${id}/deliveries`)).body.items[0].attempts[0];
      const { error } = await until('an attempt', log, 30);
      await user.delete(`/webhooks/${id}`);
      return [error, received.map(({ body, headers }) => new Webhook(secret).verify(body, headers as never))];
    }
    expect(await pinged(certificate)).toMatchObject([null, [{ type: 'ping' }]]);
    expect(await pinged(newCertificate())).toEqual([expect.stringMatching(/certificate/), []]);
  });

  it("is backed up and restored through PgBouncer, and keeps its queue's schema under a URL with options", async () => {
    const [direct, file] = [await newDatabase('other'), join(scratchFolder(), 'backup.gz')];
    const run = (url: string, command: string) => sparring([command, file], { env: { DATABASE_URL: url } });
    expect(await run(pooled, 'backup')).toMatchObject({ code: 0 });
    expect(await run(kept(await startPgBouncer(direct)).url, 'restore')).toMatchObject({ code: 0 });

    const options = '-c search_path=public -c idle_in_transaction_session_timeout=5min';
    const env = { DATABASE_URL: `${direct}?options=${encodeURIComponent(options)}` };
    const other = kept(await startServer({ env }));
    const otherWorker = await standInFor(other, env);
    kept({ stop: () => otherWorker.close() });
    const id = await submit(await other.user());
    await until('the job', async () => (await otherWorker.next())?.id === id, 30);
    expect((await other.as(user.token).get('/me')).body.username).toBe(user.username);
    expect(await otherWorker.database.source.query('SHOW idle_in_transaction_session_timeout')).toEqual([
      { idle_in_transaction_session_timeout: '5min' },
    ]);
  });
});
