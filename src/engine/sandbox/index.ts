// A sandbox is three generations of processes: bubblewrap on the host, its init inside new namespaces, and the
// command with whatever that starts. Each dies with its parent, so no lab outlives its worker, even after kill -9.
import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Limits } from '../types.js';
import { launch, type Launched, type SandboxOptions } from './launch.js';
import { type Breach, findBreach, memoryBreach } from './limits.js';
import { processesInside, signalProcess, suspend } from './process-tree.js';
import { measureCpu, measureUsage, type Usage } from './usage.js';

const WATCHDOG_MILLISECONDS = 200;

export class Sandbox {
  readonly stdin: Writable;
  readonly stdout: Readable;
  /** Drained whether or not anyone listens. */
  readonly stderr: Readable;
  /** The command's exit code, or 128 and the number of the signal that ended it. */
  readonly exited: Promise<number>;
  /** The limit for which the sandbox was ended, if any. */
  breach: Breach | undefined;
  private alive = true;

  constructor(
    private readonly launched: Launched,
    private readonly limits: Limits,
  ) {
    const { child, cgroup } = launched;
    ({ stdin: this.stdin, stdout: this.stdout, stderr: this.stderr } = child);
    this.exited = new Promise<number>((resolve) => {
      child.once('exit', (code) => {
        this.alive = false;
        if (cgroup?.ranOutOfMemory()) this.breach ??= memoryBreach(limits);
        resolve(code ?? 128 + 9);
      });
    }).finally(() => void cgroup?.remove());
    void this.watch();
  }

  /** What the sandbox holds now, with shared pages counted once. */
  usage(): Promise<Usage> {
    return measureUsage(this.launched.initPid, true);
  }

  /** All that it has used so far. 0 once it has ended. */
  cpuSeconds(): Promise<number> {
    return measureCpu(this.launched.initPid).catch(() => 0);
  }

  /** Like `pause` and `resume`, but unseen by a shell's job control. */
  async suspendDuring(wait: () => Promise<void>): Promise<void> {
    const resume = await suspend(this.alive ? processesInside(this.launched.initPid) : []);
    await wait();
    if (this.alive) resume();
  }

  /** Looks now rather than at the watchdog's next turn. A broken limit ends the sandbox. */
  async enforceLimits(): Promise<Breach | undefined> {
    if (!this.alive || this.breach) return this.breach;
    try {
      let breach = findBreach(await measureUsage(this.launched.initPid, false), this.limits);
      if (breach?.status === 'memory_limit') breach = findBreach(await this.usage(), this.limits);
      this.breach ??= this.launched.cgroup?.ranOutOfMemory() ? memoryBreach(this.limits) : breach;
      if (this.breach) void this.kill();
    } catch {
      // Usually the sandbox has just ended. One that lives and cannot be measured must not run unwatched.
      void this.kill();
    }
    return this.breach;
  }

  /** Stops every process until `resume`, so that a lab being warmed can give way to a real run. */
  pause(): void {
    this.signalAll('SIGSTOP');
  }

  resume(): void {
    this.signalAll('SIGCONT');
  }

  async kill(): Promise<void> {
    if (this.alive) signalProcess(this.launched.initPid, 'SIGKILL');
    await this.exited;
  }

  private signalAll(signal: NodeJS.Signals): void {
    if (this.alive) for (const pid of processesInside(this.launched.initPid)) signalProcess(pid, signal);
  }

  private async watch(): Promise<void> {
    while (this.alive) {
      await this.enforceLimits();
      await sleep(WATCHDOG_MILLISECONDS, undefined, { ref: false });
    }
  }
}

export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  return new Sandbox(await launch(options), options.limits);
}
