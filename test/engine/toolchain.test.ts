import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { cached, type Progress } from '../../src/engine/toolchain/cache.js';
import { ensureToolchain } from '../../src/engine/toolchain/index.js';
import { fetchJar } from '../../src/engine/toolchain/jars.js';
import { readMavenSettings } from '../../src/engine/toolchain/maven-settings.js';
import { scratchFolder, sparring } from '../support/cli.js';

afterEach(() => vi.unstubAllEnvs());

describe('the cache', () => {
  const silently: Progress = (_, work) => work;

  it('builds again after an interruption, and keeps nothing of the first try', async () => {
    vi.stubEnv('SPARRING_CACHE', scratchFolder());
    const entry = (file: string, fails: boolean) => ({
      name: 'thing',
      key: ['1'],
      async build(folder: string) {
        writeFileSync(join(folder, file), '');
        if (fails) throw new Error('interrupted');
      },
    });
    await expect(cached(entry('half', true), silently)).rejects.toThrow('interrupted');
    expect(readdirSync(await cached(entry('whole', false), silently))).toEqual(['whole']);
  });

  it('builds once when asked twice at a time', async () => {
    vi.stubEnv('SPARRING_CACHE', scratchFolder());
    const entry = { name: 'thing', key: ['1'], build: vi.fn(async () => {}) };
    const [first, second] = await Promise.all([cached(entry, silently), cached(entry, silently)]);
    expect(first).toBe(second);
    expect(entry.build).toHaveBeenCalledOnce();
  });
});

describe('jars', () => {
  const content = 'a jar';
  const jar = { group: 'a.b', artifact: 'c', version: '1', sha256: createHash('sha256').update(content).digest('hex') };

  async function fetchFromMirror(served: string) {
    const { java, spark } = await ensureToolchain();
    const mirror = createServer((request, response) => {
      if (request.headers.authorization !== `Basic ${btoa('reader:p&ss')}`) {
        response.writeHead(401, { 'www-authenticate': 'Basic realm="mirror"' }).end();
      } else if (request.url === '/maven/a/b/c/1/c-1.jar')
        response.setHeader('content-length', served.length).end(served);
      else response.writeHead(404).end();
    }).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    onTestFinished(() => void mirror.close());

    const folder = scratchFolder();
    const settings = join(folder, 'settings.xml');
    vi.stubEnv('MIRROR_PASSWORD', 'p&ss');
    for (const name of ['HTTPS_PROXY', 'https_proxy']) vi.stubEnv(name, '');
    writeFileSync(
      settings,
      `\uFEFF<settings>
        <mirrors><mirror><id>ours</id><mirrorOf>*</mirrorOf>
          <url>http://127.0.0.1:${(mirror.address() as AddressInfo).port}/maven</url></mirror></mirrors>
        <servers><server><id>ours</id><username>reader</username><password>\${env.MIRROR_PASSWORD}</password></server></servers>
      </settings>`,
    );
    await fetchJar(jar, folder, java, spark, readMavenSettings(settings));
    return readFileSync(join(folder, 'c-1.jar'), 'utf8');
  }

  it("come from the mirror in the user's Maven settings", async () => {
    expect(await fetchFromMirror(content)).toBe(content);
  });

  it('are refused when the checksum is wrong', async () => {
    await expect(fetchFromMirror('something else')).rejects.toThrow(/c-1.jar arrived with SHA-256/);
  });
});

describe('sparring doctor', () => {
  it('finds nothing wrong on a machine that is set up', async () => {
    const { code, stdout } = await sparring(['doctor', '--quick', '--json']);
    expect(JSON.parse(stdout).findings.filter(({ ok }: { ok: boolean }) => !ok)).toEqual([]);
    expect(code).toBe(0);
  });

  it('says what is missing and how to get it', async () => {
    const { code, stdout } = await sparring(['doctor'], { env: { PATH: scratchFolder(), JAVA_HOME: '' } });
    expect(stdout).toMatch(/✗ java +Spark needs Java 17 or newer.*apt install/);
    expect(stdout).toMatch(/✗ sandbox .*bubblewrap/);
    expect(code).toBe(1);
  });
});
