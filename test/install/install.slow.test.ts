// Installs what is committed, outside the checkout, in the ways a user would.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder } from '../support/cli.js';
import { client, freePort, PASSWORD, until } from '../support/server.js';

const SLUG = 'daily-revenue-per-product';
const LONG = 15 * 60_000;

// `npm test` passes its own settings on in npm_* variables, which an ordinary shell would not have.
const shellEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$)/.test(name)));
const run = (program: string, args: string[], options = {}) =>
  promisify(execFile)(program, args, { env: shellEnv, maxBuffer: 1 << 26, ...options });

async function install(source: string, ...flags: string[]) {
  const prefix = scratchFolder();
  await run('npm', ['install', '--prefix', prefix, '--prefer-offline', ...flags, source], { cwd: prefix });
  return { bin: join(prefix, 'node_modules/.bin/sparring'), root: join(prefix, 'node_modules/sparring') };
}

async function expectToGrade({ bin, root }: { bin: string; root: string }, options: object) {
  const solution = join(root, 'problems', SLUG, 'solutions/dataframe.py');
  const { stdout, stderr } = await run(bin, ['grade', SLUG, solution, '--json'], options);
  expect(JSON.parse(stdout).verdict).toBe('passed');
  return stderr;
}

async function expectToServe({ bin }: { bin: string }, options: { env: object }) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const server = spawn(bin, ['serve'], {
    ...options,
    env: { ...options.env, PORT: new URL(url).port, SPARRING_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    await until('the server', async () => (await client(() => url).get('/health')).status === 200);
    expect(await (await fetch(url)).text()).toMatch(/<script type="module"[^>]+src="\/assets\//);
    const { body } = await client(() => url).post('/auth/register', { username: 'learner', password: PASSWORD });
    const learner = client(() => url, body.token);
    const { id } = (await learner.post('/runs', { files: [{ name: 'a.sql', content: 'select 6 * 7' }] })).body;
    const run = await until('the run', async () => (await learner.get(`/runs/${id}?wait=30`)).body.run, 240);
    expect(run.stdout).toContain('42');
  } finally {
    server.kill('SIGINT');
  }
  expect(await exited).toEqual([0, null]);
}

describe("from npm pack's file, with install scripts skipped", () => {
  let installed: { bin: string; root: string };

  beforeAll(async () => {
    const clone = scratchFolder();
    await run('git', ['clone', '--quiet', packageRoot, clone]);
    // The installs from git show that a copy can fetch its own build tools.
    symlinkSync(join(packageRoot, 'node_modules'), join(clone, 'node_modules'));
    const { stdout } = await run('npm', ['pack', '--silent'], { cwd: clone });
    installed = await install(join(clone, stdout.trim()), '--ignore-scripts');
  }, LONG);

  it('holds only what runs', () => {
    const top = readdirSync(installed.root).filter((name) => name !== 'node_modules');
    expect(top.sort().join(' ')).toBe('README.md bin dist package.json problems src templates tracks web');
    const inside = ['dist', 'src', 'src/engine', 'web'].map((folder) => readdirSync(join(installed.root, folder)));
    expect(inside).toEqual([['migrations', 'src'], ['engine'], ['guest'], ['dist']]);
  });

  it('fetches Spark on first use, grades and serves, for an ordinary user', { timeout: LONG }, async () => {
    const home = scratchFolder();
    const user = process.getuid!() === 0 ? { uid: 65534, gid: 65534 } : undefined;
    if (user) chownSync(home, user.uid, user.gid);
    const folders = { HOME: home, SPARRING_HOME: join(home, 'data'), SPARRING_CACHE: join(home, 'cache') };
    const options = { ...user, cwd: home, env: { ...shellEnv, ...folders } };
    expect(await expectToGrade(installed, options)).toContain('Fetching Spark');
    await expectToServe(installed, options);
  });
});

describe('from a git URL', () => {
  const url = `git+file://${packageRoot}`;
  const freshHome = () => ({ cwd: scratchFolder(), env: { ...shellEnv, SPARRING_HOME: scratchFolder() } });

  it('grades and serves', { timeout: LONG }, async () => {
    const [installed, options] = [await install(url), freshHome()];
    await expectToGrade(installed, options);
    await expectToServe(installed, options);
  });

  it('builds itself on first use when npm ran no scripts', { timeout: LONG }, async () => {
    expect(await expectToGrade(await install(url, '--ignore-scripts'), freshHome())).toContain('Compiling');
  });
});
