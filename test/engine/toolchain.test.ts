import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cached, stampOf } from '../../src/engine/toolchain/cache.js';
import { findOnPath } from '../../src/engine/toolchain/programs.js';
import type { Progress } from '../../src/engine/toolchain/progress.js';
import { pythonPackages } from '../../src/engine/toolchain/python-packages.js';
import { findPython } from '../../src/engine/toolchain/python.js';
import { installSystemPackage } from '../../src/engine/toolchain/system-package.js';
import { scratchFolder, sparring, sparringBin } from '../support/cli.js';

function program(name: string, script: string, folder = scratchFolder()) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return join(folder, name);
}

afterEach(() => {
  vi.unstubAllEnvs().restoreAllMocks();
});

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

  it('says who holds the lock that it waits for', async () => {
    vi.stubEnv('SPARRING_CACHE', scratchFolder());
    const shown = vi.fn(silently);
    let second: Promise<string> | undefined;
    const entry = {
      name: 'thing',
      key: ['1'],
      async build() {
        second = cached(entry, shown as Progress);
        await vi.waitUntil(() => shown.mock.lastCall, 30_000);
      },
    };
    const folder = await cached(entry, silently);
    expect(await second).toBe(folder);
    expect(shown.mock.lastCall?.[0]).toBe(
      `Waiting for process ${process.pid} on ${hostname()}, which is building ${folder}`,
    );
  });

  it.each([['setup'], ['doctor']])('that cannot be written is named by %s', (command) => {
    const cache = scratchFolder();
    // A read-only mount, since modes do not stop root.
    const readOnly = ['--die-with-parent', '--dev-bind', '/', '/', '--ro-bind', cache, cache];
    const { stdout, stderr } = spawnSync('bwrap', [...readOnly, process.execPath, sparringBin, command], {
      env: { ...process.env, SPARRING_CACHE: cache },
      encoding: 'utf8',
      timeout: 50_000,
    });
    expect(stdout + stderr).toContain(`The cache, ${cache}, cannot be written (EROFS). Set SPARRING_CACHE`);
  });

  it('takes what an image has built, and builds the rest in its own folder', async () => {
    const [prebuilt, own] = [scratchFolder(), scratchFolder()];
    const entry = (key: string) => ({ name: 'thing', key: [key], async build() {} });
    vi.stubEnv('SPARRING_CACHE', prebuilt);
    const built = await cached(entry('1'), silently);
    vi.stubEnv('SPARRING_CACHE', own).stubEnv('SPARRING_PREBUILT', prebuilt);
    expect(await cached(entry('1'), silently)).toBe(built);
    expect(await cached(entry('2'), silently)).toContain(own);
  });

  it('keys a file by whole seconds', () => {
    const file = program('file', '');
    const stampAt = (seconds: number) => {
      utimesSync(file, seconds, seconds);
      return stampOf(file);
    };
    expect(stampAt(1000.75)).toBe(stampAt(1000));
    expect(stampAt(1001)).not.toBe(stampAt(1000));
  });
});

describe('Python', () => {
  const python = (version: string) => program('python3', `printf '%s\\n' "$0" /usr ${version}`);

  it('is the first for which the packages have wheels', async () => {
    expect(await findPython(['3.15', '3.9', '3.14', '3.11'].map(python))).toMatchObject({ version: '3.14' });
    await expect(findPython([python('3.15')])).rejects.toThrow(/needs Python 3.11 to 3.14.* is Python 3.15\./);
  });

  it('gets nothing compiled from source', async () => {
    const executable = program('python3', 'echo "$@" > "$0.arguments"');
    await pythonPackages({ executable, prefix: '/usr', version: '3.14' }).build(scratchFolder());
    expect(readFileSync(`${executable}.arguments`, 'utf8')).toMatch(/--only-binary \S*pandas,numpy,pyarrow/);
  });
});

// Anyone else would be asked about sudo, on a terminal.
describe.runIf(process.getuid?.() === 0)('a system package', () => {
  function useApt(status: number) {
    const folder = scratchFolder();
    program('apt-get', `echo "apt says $1, $DEBIAN_FRONTEND"; exit ${status}`, folder);
    program('env', `exec ${findOnPath('env')[0]} "$@"`, folder);
    vi.stubEnv('PATH', folder);
    return vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  }

  it('is installed behind a progress line', async () => {
    const written = useApt(0);
    await installSystemPackage('thing', 'to work');
    expect(written.mock.calls.join('')).toMatch(/^(\r?Installing thing…( \d+ s)?\n?)+$/);
  });

  it("fails with the package manager's words", async () => {
    useApt(100);
    await expect(installSystemPackage('thing', 'to work')).rejects.toThrow('failed:\napt says install, noninteractive');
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
