import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { Cgroup } from '../../src/engine/sandbox/cgroup.js';
import { startSandbox } from '../../src/engine/sandbox/index.js';
import { limitsFromSettings, MEGABYTE } from '../../src/engine/sandbox/limits.js';
import { explainRefusal } from '../../src/engine/sandbox/refusal.js';
import { ensureToolchain, type Toolchain } from '../../src/engine/toolchain/index.js';
import { packageRoot } from '../../src/settings.js';
import { scratchFolder } from '../support/cli.js';

let toolchain: Toolchain;
beforeAll(async () => void (toolchain = await ensureToolchain()));

async function inSandbox(command: string[], limits = {}) {
  const sandbox = await startSandbox({ toolchain, command, limits: { ...limitsFromSettings(), ...limits } });
  const [stdout, code] = await Promise.all([text(sandbox.stdout), sandbox.exited]);
  return { stdout: stdout.trim(), code, breach: sandbox.breach };
}
const shell = (script: string, limits = {}) => inSandbox(['bash', '-c', script], limits);
const python = (script: string, limits = {}) => inSandbox(['/opt/bin/python3', '-c', script], limits);

describe('what a sandbox can reach', () => {
  it('runs as learner, with no capabilities and no way to gain any', async () => {
    const { stdout } = await shell(
      'id -un; grep -E "^(CapEff|CapBnd|NoNewPrivs|Seccomp):" /proc/self/status | cut -f2',
    );
    expect(stdout.split('\n')).toEqual(['learner', '0'.repeat(16), '0'.repeat(16), '1', '2']);
  });

  it("sees neither the host's files nor the problems' answers", async () => {
    const canary = join(scratchFolder(), 'canary');
    writeFileSync(canary, 'secret');
    const paths = [canary, join(packageRoot, 'problems'), '/opt/spark'];
    const { stdout } = await shell(`for path in ${paths.join(' ')}; do test -e $path && echo $path; done`);
    expect(stdout).toBe('/opt/spark');
  });

  it("gets none of the worker's environment, paths or open files", async () => {
    vi.stubEnv('CANARY', 'canary-value');
    const { stdout } = await shell('cat /proc/[0-9]*/environ /proc/[0-9]*/cmdline');
    vi.unstubAllEnvs();
    expect(stdout).toContain('USER=learner');
    expect(stdout).not.toContain('canary-value');
    expect(stdout).not.toContain(toolchain.guest);
    expect((await shell('ls /proc/$$/fd; true')).stdout.split('\n')).toEqual(['0', '1', '2']);
  });

  it('sees no process but its own', async () => {
    expect((await shell('cd /proc; echo [0-9]*')).stdout).toBe('1 2');
  });

  it("cannot reach a listener on the host's loopback", async () => {
    const connected = vi.fn();
    const server = createServer(connected).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const { stdout } = await python(
      `import socket; print(socket.socket().connect_ex(("127.0.0.1", ${port})), [name for _, name in socket.if_nameindex()])`,
    );
    server.close();
    expect(stdout).toMatch(/^111 \['lo'/);
    expect(connected).not.toHaveBeenCalled();
  });

  it('writes only to its own disks', async () => {
    const places =
      '/ /usr/bin /usr/lib /usr/share/java /etc /opt/spark /opt/sparring /dev /home /home/learner /tmp /data';
    const { stdout } = await shell(`for place in ${places}; do touch $place/probe 2>/dev/null && echo $place; done`);
    expect(stdout.split('\n')).toEqual(['/home', '/home/learner', '/tmp', '/data']);
  });

  it.each([
    ['a new user namespace', 'libc.unshare(0x10000000)', 'EPERM'],
    ['tracing', 'libc.ptrace(0, 0, 0, 0)', 'EPERM'],
    ['memory that no process owns', 'libc.memfd_create(b"m", 0)', 'ENOSYS'],
    ['a socket family other than Unix, IP and netlink', 'libc.socket(17, 2, 0)', 'EAFNOSUPPORT'],
  ])('is refused %s', async (_, call, errno) => {
    const { stdout } = await python(
      `import ctypes, errno; libc = ctypes.CDLL(None, use_errno=True); print(${call}, errno.errorcode[ctypes.get_errno()])`,
    );
    expect(stdout).toBe(`-1 ${errno}`);
  });
});

describe('limits', () => {
  const small = { memoryBytes: 100 * MEGABYTE, diskBytes: 50 * MEGABYTE, processes: 20 };
  const linger = 'import time; time.sleep(20)';

  it.each([
    ['memory', `held = b"x" * (150 << 20); ${linger}`, 'memory_limit'],
    [
      'memory over several processes',
      `import os; os.fork(); os.fork(); held = b"x" * (40 << 20); ${linger}`,
      'memory_limit',
    ],
    [
      'disks together',
      `[open(d + "/f", "wb").write(bytes(30 << 20)) for d in ("/tmp", "/dev/shm")]; ${linger}`,
      'disk_limit',
    ],
    ['files', `[open(f"/tmp/{n}", "w").close() for n in range(100_100)]; ${linger}`, 'disk_limit'],
    [
      'processes',
      `import subprocess; [subprocess.Popen(["sleep", "20"]) for _ in range(30)]; ${linger}`,
      'process_limit',
    ],
  ])('ends a sandbox that uses too much: %s', async (_, script, status) => {
    expect(await python(script, small)).toMatchObject({ code: 137, breach: { status } });
  });

  it('counts memory that forked processes share once', async () => {
    const script = 'import os, time; held = b"x" * (50 << 20); os.fork(); os.fork(); time.sleep(1)';
    expect(await python(script, small)).toMatchObject({ code: 0, breach: undefined });
  });

  it('sets the ceilings of a cgroup and reads its verdict', () => {
    const parent = scratchFolder();
    const cgroup = new Cgroup(parent, [42], { bytes: 1000, tasks: 10 });
    const folder = join(parent, readdirSync(parent)[0]);
    const written = ['memory.max', 'pids.max', 'cgroup.procs'].map((name) => readFileSync(join(folder, name), 'utf8'));
    expect(written).toEqual(['1000', '10', '42']);
    writeFileSync(join(folder, 'memory.events'), 'oom 2\noom_kill 0\n');
    expect(cgroup.ranOutOfMemory()).toBe(false);
    writeFileSync(join(folder, 'memory.events'), 'oom 2\noom_kill 1\n');
    expect(cgroup.ranOutOfMemory()).toBe(true);
  });
});

describe('life and death', () => {
  it('pauses and resumes', async () => {
    const sandbox = await startSandbox({ toolchain, command: ['head', '-1'], limits: limitsFromSettings() });
    const answered = text(sandbox.stdout);
    sandbox.pause();
    sandbox.stdin.write('awake\n');
    expect(await Promise.race([answered, new Promise((resolve) => setTimeout(resolve, 300, 'silent'))])).toBe('silent');
    sandbox.resume();
    expect(await answered).toBe('awake\n');
  });

  it('does not outlive a worker that is killed', async () => {
    const marker = `20.${process.pid}`;
    const sleepers = () =>
      readdirSync('/proc').filter((pid) => {
        try {
          return readFileSync(`/proc/${pid}/cmdline`, 'utf8') === `sleep\0${marker}\0`;
        } catch {
          return false;
        }
      });
    const engine = join(packageRoot, 'dist/src/engine');
    const worker = spawn(process.execPath, [
      '--input-type=module',
      '-e',
      `import { startSandbox } from '${engine}/sandbox/index.js';
       const command = ['bash', '-c', 'setsid sleep ${marker} & wait'];
       await startSandbox({ ...${JSON.stringify({ toolchain, limits: limitsFromSettings() })}, command });`,
    ]);
    await expect.poll(sleepers, { timeout: 15_000 }).toHaveLength(1);
    worker.kill('SIGKILL');
    await expect.poll(sleepers, { timeout: 5_000 }).toHaveLength(0);
  });

  it('runs nothing when no sandbox can be made, and says why', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'open'), { mode: 0o777 });
    const executable = join(folder, 'bwrap');
    writeFileSync(executable, '#!/bin/sh\necho "bwrap: setting up uid map: Permission denied" >&2\nexit 1\n', {
      mode: 0o755,
    });
    const broken = { ...toolchain, bubblewrap: { ...toolchain.bubblewrap, executable } };
    const trace = join(folder, 'open/ran');
    await expect(
      startSandbox({ toolchain: broken, command: ['touch', trace], limits: limitsFromSettings() }),
    ).rejects.toThrow(/No sandbox can be made.*uid map: Permission denied/);
    expect(existsSync(trace)).toBe(false);
  });

  it.each([
    ['/proc/sys/kernel/apparmor_restrict_unprivileged_userns', '1', 'AppArmor'],
    ['/proc/sys/kernel/unprivileged_userns_clone', '0', 'unprivileged_userns_clone=1'],
    ['/proc/sys/user/max_user_namespaces', '0', 'max_user_namespaces='],
    ['/.dockerenv', '', 'security_opt'],
  ])('explains a refusal when %s is "%s"', (file, value, advice) => {
    expect(explainRefusal('no', (path) => (path === file ? value : undefined)).message).toContain(advice);
    expect(explainRefusal('no', () => undefined).message).not.toContain(advice);
  });
});
