import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Toolchain } from '../toolchain/index.js';
import { sandboxUser } from '../toolchain/programs.js';
import type { Limits } from '../types.js';
import { Cgroup, delegatedCgroup } from './cgroup.js';
import { MEGABYTE } from './limits.js';
import { mountArguments } from './mounts.js';
import { processesInside } from './process-tree.js';
import { explainRefusal } from './refusal.js';
import { placeRuntimes } from './runtimes.js';
import { seccompFilter } from './seccomp.js';

export interface SandboxOptions {
  toolchain: Toolchain;
  command: string[];
  limits: Limits;
  /** Added to `ENVIRONMENT`. Nothing of the host's is passed on. */
  env?: Record<string, string>;
  /** More read-only mounts: a path inside, and the host's. */
  mounts?: Record<string, string>;
}

export interface Launched {
  child: ChildProcessWithoutNullStreams;
  /** The sandbox's first process, as the host numbers it. All others end with it. */
  initPid: number;
  cgroup: Cgroup | undefined;
}

const ENVIRONMENT = {
  PATH: '/opt/sparring/bin:/opt/bin:/opt/java/bin:/usr/bin:/bin',
  HOME: '/home/learner',
  USER: 'learner',
  LOGNAME: 'learner',
  SHELL: '/bin/bash',
  LANG: 'C.UTF-8',
  TZ: 'UTC',
  // For a Vim that is called by its whole path, and would wait for a key until the time limit.
  VIMINIT: 'quitall!',
  JAVA_HOME: '/opt/java',
  SPARK_HOME: '/opt/spark',
  PYTHONPATH: '/opt/python',
};

/** Hard ceilings lie a little past each limit, so that the watchdog sees the limit broken and can name it. */
const HEADROOM = { bytes: 16 * MEGABYTE, tasks: 64 };

const FD = { arguments: 3, seccomp: 4, info: 5, gate: 6 };

/**
 * Runs inside, before the command. It says that the sandbox stands, waits to be put in its cgroup, and closes
 * every descriptor past stderr, since whatever started the worker may have left some open.
 * When the host runs out of memory, the score makes the kernel end a lab rather than the database.
 */
const prelude = (tasks: number): string => `
  ulimit -c 0
  ulimit -u ${tasks} 2>/dev/null
  echo 1000 2>/dev/null >/proc/self/oom_score_adj
  echo >&${FD.gate} && read -r <&${FD.gate} || exit
  for path in /proc/self/fd/*; do fd=\${path##*/}; ((fd > 2)) && exec {fd}>&-; done
  exec "$@"`;

function bubblewrapArguments({ toolchain, limits, env, mounts }: SandboxOptions): string[] {
  return [
    ...['--unshare-all', '--unshare-user', ...(toolchain.bubblewrap.hasLimits ? ['--disable-userns'] : [])],
    ...['--uid', '1000', '--gid', '1000', '--hostname', 'lab', '--cap-drop', 'ALL'],
    ...['--die-with-parent', '--new-session', '--seccomp', String(FD.seccomp), '--info-fd', String(FD.info)],
    ...mountArguments(toolchain, limits.diskBytes + HEADROOM.bytes, mounts ?? {}),
    ...['--chdir', ENVIRONMENT.HOME],
    ...Object.entries({ ...ENVIRONMENT, ...placeRuntimes(toolchain).env, ...env }).flatMap((pair) => [
      '--setenv',
      ...pair,
    ]),
  ];
}

/** Resolves once the command is running inside its sandbox, and rejects with the cause when none can be made. */
export async function launch(options: SandboxOptions): Promise<Launched> {
  const { toolchain, limits, command } = options;
  const tasks = limits.processes + HEADROOM.tasks;
  const [filter, args, cgroupParent] = [seccompFilter(), bubblewrapArguments(options), delegatedCgroup()];

  // The arguments go over a pipe, or the lab could read the host's paths in /proc/1/cmdline.
  // Detached, so that Ctrl-C reaches the worker alone, which ends its labs when it has drained.
  const child = spawn(
    toolchain.bubblewrap.executable,
    ['--args', String(FD.arguments), '/bin/bash', '--norc', '-c', prelude(tasks), 'lab', ...command],
    { ...sandboxUser, cwd: '/', env: {}, detached: true, stdio: Array<'pipe'>(FD.gate + 1).fill('pipe') },
  );
  await once(child, 'spawn');
  // A pipe breaks whenever the other side dies, which its exit already reports.
  for (const stream of child.stdio) stream?.on('error', () => undefined);
  const pipe = (fd: number): Duplex => child.stdio[fd] as Duplex;

  pipe(FD.arguments)
    .end(args.map((argument) => `${argument}\0`).join(''))
    .resume();
  pipe(FD.seccomp).end(filter).resume();
  let complaint = '';
  const listen = (chunk: Buffer): string => (complaint += chunk.toString());
  child.stderr.on('data', listen);
  const info = text(pipe(FD.info)).catch(() => '');
  const stands = await new Promise<boolean>((resolve) => {
    pipe(FD.gate).once('data', () => resolve(true));
    child.once('close', () => resolve(false));
  });
  if (!stands) throw explainRefusal(complaint);
  child.stderr.off('data', listen);

  try {
    const initPid = (JSON.parse(await info) as { 'child-pid': number })['child-pid'];
    const ceiling = { bytes: limits.memoryBytes + limits.diskBytes + HEADROOM.bytes, tasks };
    const cgroup = cgroupParent ? new Cgroup(cgroupParent, processesInside(initPid), ceiling) : undefined;
    pipe(FD.gate).end('\n');
    return { child, initPid, cgroup };
  } catch (error) {
    child.kill('SIGKILL');
    throw error;
  }
}
