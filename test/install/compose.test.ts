import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { labsThatFit } from '../../src/engine/lab/capacity.js';
import { limitsFromSettings } from '../../src/engine/sandbox/limits.js';
import { ServerSettings } from '../../src/modules/common/server-settings.js';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder } from '../support/cli.js';

afterEach(() => vi.unstubAllEnvs());

describe('secrets', () => {
  function makeSecrets(folder: string, env = {}) {
    execFileSync(process.execPath, [join(packageRoot, 'docker/make-secrets.js'), folder], { env });
    const names = ['postgres-password', 'redis-password', 'database-url', 'redis-url'];
    return names.map((name) => readFileSync(join(folder, name), 'utf8'));
  }

  it('are made up once for each installation', () => {
    const folder = scratchFolder();
    const [postgres, redis, ...urls] = makeSecrets(folder);
    expect(postgres).toMatch(/^[0-9a-f]{48}$/);
    expect(makeSecrets(folder, { POSTGRES_PASSWORD: '' })).toEqual([postgres, redis, ...urls]);
    expect(new Set([postgres, redis, ...makeSecrets(scratchFolder()).slice(0, 2)]).size).toBe(4);
  });

  it('are those of .env when it has them', () => {
    const folder = scratchFolder();
    makeSecrets(folder);
    expect(makeSecrets(folder, { POSTGRES_PASSWORD: 'p@ss/1', REDIS_PASSWORD: 'two' })).toEqual([
      'p@ss/1',
      'two',
      'postgres://sparring:p%40ss%2F1@postgres/sparring',
      'redis://:two@redis',
    ]);
  });

  it('reach the server in a file, unless the setting itself is given', () => {
    const file = join(scratchFolder(), 'url');
    vi.stubEnv('REDIS_URL_FILE', file);
    expect(() => new ServerSettings()).toThrow(/REDIS_URL_FILE cannot be read: ENOENT/);
    writeFileSync(file, 'redis://:one@redis\r\n');
    expect(new ServerSettings().redisUrl).toBe('redis://:one@redis');
    vi.stubEnv('REDIS_URL', 'redis://other');
    expect(new ServerSettings().redisUrl).toBe('redis://other');
  });
});

it.each([
  ['127.0.0.1:3000', '0', true],
  ['[::1]:8080', '0', true],
  ['127.0.0.1:3000', '1', false],
  ['0.0.0.0:3000', '0', false],
  ['3000', '0', false],
  ['', '0', false],
])('a container published at "%s" behind %s proxies lets people register: %s', (published, proxies, open) => {
  vi.stubEnv('HOST', '0.0.0.0').stubEnv('SPARRING_PUBLISHED', published).stubEnv('SPARRING_PROXIES', proxies);
  expect(new ServerSettings().registrationOpen).toBe(open);
});

it("a worker's default memory holds three labs", () => {
  const compose = readFileSync(join(packageRoot, 'docker-compose.yml'), 'utf8');
  const gigabytes = Number(/SPARRING_WORKER_MEMORY:-(\d+)g/.exec(compose)?.[1]);
  expect(labsThatFit(limitsFromSettings(), gigabytes * 2 ** 30)).toBe(3);
});
