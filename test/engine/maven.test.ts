import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Duplex } from 'node:stream';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ensureToolchain } from '../../src/engine/toolchain/index.js';
import { fetchJar } from '../../src/engine/toolchain/jars.js';
import { readMavenSettings } from '../../src/engine/toolchain/maven-settings.js';
import { scratchFolder } from '../support/cli.js';

beforeEach(() => {
  for (const name of ['HTTPS_PROXY', 'HTTP_PROXY', 'NO_PROXY']) vi.stubEnv(name, '').stubEnv(name.toLowerCase(), '');
});
afterEach(() => vi.unstubAllEnvs());

function settingsOf(xml: string) {
  const file = join(scratchFolder(), 'settings.xml');
  writeFileSync(file, `\uFEFF<settings>${xml}</settings>`);
  return readMavenSettings(file);
}

const mirror = (url: string, of = '*') => `<mirror><id>ours</id><mirrorOf>${of}</mirrorOf><url>${url}</url></mirror>`;
const mirrors = (...each: string[]) => `<mirrors>${each.join('')}</mirrors>`;
const proxies = (...each: string[]) => `<proxies>${each.map((proxy) => `<proxy>${proxy}</proxy>`).join('')}</proxies>`;

describe("Maven's settings", () => {
  it.each([
    ['*', 'central', 'second'],
    ['external:*', 'other, central', 'first'],
    ['*,!central', '*', 'second'],
    ['external:http:*', 'other', undefined],
  ])('choose between mirrors of "%s" and "%s"', (first, second, chosen) => {
    const settings = settingsOf(mirrors(mirror('https://first', first), mirror('https://second', second)));
    expect(settings.mirror?.url).toBe(chosen && `https://${chosen}`);
  });

  it('name the file when a mirror has no address', () => {
    expect(() => settingsOf(mirrors(mirror('nexus')))).toThrow(/settings.xml has no valid <url>/);
  });

  it.each([
    ['repo.corp.example', 'localhost|*.CORP.example', undefined],
    ['10.1.2.3', '10.*.*.*', undefined],
    ['repo.corp.example', 'corp.example', 'gate'],
  ])('reach %s with nonProxyHosts of "%s" through: %s', (host, except, through) => {
    const proxy = `<host>gate</host><nonProxyHosts>${except}</nonProxyHosts>`;
    expect(settingsOf(mirrors(mirror(`https://${host}`)) + proxies(proxy)).proxy?.host).toBe(through);
  });

  it('take the active proxy for the protocol', () => {
    const secure = '<protocol>https</protocol>';
    const listed = proxies(
      `<host>off</host>${secure}<active>false</active>`,
      '<host>plain</host>',
      `<host>tls</host>${secure}`,
    );
    expect(settingsOf(listed).proxy?.host).toBe('tls');
    expect(settingsOf(mirrors(mirror('http://repo')) + listed).proxy?.host).toBe('plain');
  });

  it.each([
    ['repo.corp.example', 'a.example, corp.example', undefined],
    ['repo.corp.example', '.corp.example:443', undefined],
    ['repo.corp.example', '*', undefined],
    ['10.1.2.3', '10.0.0.0/8', undefined],
    ['127.0.0.1', '', undefined],
    ['notcorp.example', 'corp.example,10.0.0.0/8', 'gate'],
  ])('reach %s with NO_PROXY of "%s" through: %s', (host, except, through) => {
    vi.stubEnv('https_proxy', 'gate:3128').stubEnv('no_proxy', except);
    expect(settingsOf(mirrors(mirror(`https://${host}`))).proxy?.host).toBe(through);
  });

  it('take a password from HTTPS_PROXY', () => {
    vi.stubEnv('HTTPS_PROXY', 'http://me:p%40ss@gate:3128');
    expect(settingsOf('').proxy).toMatchObject({ host: 'gate', port: '3128', username: 'me', password: 'p@ss' });
  });
});

describe('jars', () => {
  const content = 'a jar';
  const jar = { group: 'a.b', artifact: 'c', version: '1', sha256: createHash('sha256').update(content).digest('hex') };
  const login = `<servers><server><id>ours</id><username>reader</username><password>\${env.MIRROR_PASSWORD}</password></server></servers>`;
  const proxyPassword = 'a "b" \\ #c';
  const knowsProxyPassword = ({ headers }: IncomingMessage) =>
    headers['proxy-authorization'] === `Basic ${btoa(`me:${proxyPassword}`)}`;
  const proxyAt = (port: number) =>
    proxies(`<host>127.0.0.1</host><port>${port}</port><username>me</username><password>${proxyPassword}</password>`);

  async function listen(listener: RequestListener) {
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return { server, port: (server.address() as AddressInfo).port };
  }

  const repository =
    (served: string): RequestListener =>
    (request, response) => {
      if (request.headers.authorization !== `Basic ${btoa('reader:p&ss')}`) {
        response.writeHead(401, { 'www-authenticate': 'Basic realm="mirror"' }).end();
      } else if (request.url?.endsWith('/maven/a/b/c/1/c-1.jar'))
        response.setHeader('content-length', served.length).end(served);
      else response.writeHead(404).end();
    };

  async function fetchWith(xml: string) {
    const { java, spark } = await ensureToolchain();
    const folder = scratchFolder();
    vi.stubEnv('MIRROR_PASSWORD', 'p&ss');
    await fetchJar(jar, folder, java, spark, settingsOf(xml));
    return readFileSync(join(folder, 'c-1.jar'), 'utf8');
  }

  async function fetchFromMirror(served: string) {
    const { port } = await listen(repository(served));
    return fetchWith(mirrors(mirror(`http://127.0.0.1:${port}/maven`)) + login);
  }

  it("come from the mirror in the user's Maven settings", async () => {
    expect(await fetchFromMirror(content)).toBe(content);
  });

  it('are refused when the checksum is wrong', async () => {
    await expect(fetchFromMirror('something else')).rejects.toThrow(/c-1.jar arrived with SHA-256/);
  });

  it('come through a proxy, when it and the mirror each want a password', async () => {
    const direct = await listen((_, response) => response.writeHead(403).end());
    const proxy = await listen((request, response) => {
      if (knowsProxyPassword(request)) repository(content)(request, response);
      else response.writeHead(407, { 'proxy-authenticate': 'Basic realm="gate"' }).end();
    });
    const xml = mirrors(mirror(`http://127.0.0.1:${direct.port}/maven`)) + login + proxyAt(proxy.port);
    expect(await fetchWith(xml)).toBe(content);
  });

  it("are asked for with the proxy's password over https too", async () => {
    const { server, port } = await listen((_, response) => response.writeHead(403).end());
    const tunnels = new Set<string | undefined>();
    server.on('connect', (request: IncomingMessage, socket: Duplex) => {
      if (knowsProxyPassword(request)) tunnels.add(request.url);
      const answer = tunnels.size > 0 ? '502 Bad Gateway' : '407 Who\r\nProxy-Authenticate: Basic realm="gate"';
      socket.on('error', () => undefined).end(`HTTP/1.1 ${answer}\r\nConnection: close\r\n\r\n`);
    });
    await expect(fetchWith(mirrors(mirror(`https://127.0.0.1:${port}`)) + proxyAt(port))).rejects.toThrow('a.b#c');
    expect([...tunnels]).toEqual([`127.0.0.1:${port}`]);
  });
});
