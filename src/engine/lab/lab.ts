import { type Sandbox, startSandbox } from '../sandbox/index.js';
import type { PreparedSources } from '../sources/index.js';
import type { Toolchain } from '../toolchain/index.js';
import type { LabInput, Limits, Notice, Run, RunRequest, RunTimings, Written } from '../types.js';
import { copyOut } from './copy-out.js';
import { Displays } from './displays.js';
import { breached, type Ending, finished, timedOut, tooManyFiles, wrecked } from './ending.js';
import { Guest, LabLost, type RequestOptions } from './guest.js';
import { inputsKey, layOut } from './inputs.js';
import { readJobs } from './jobs/index.js';
import { GUEST_ENVIRONMENT, labCommand } from './jvm.js';
import { runAnswer } from './messages.js';
import { mindsPartitions } from './partitions.js';
import { Printout } from './printout.js';
import type { GuestRequest, Part } from './requests.js';

/** What every lab starts from. */
export interface Image {
  toolchain: Toolchain;
  mounts: Record<string, string>;
  jvmOptions: string[];
}

export interface RunOptions extends Pick<
  RunRequest,
  'collect' | 'countsFiles' | 'extraTime' | 'refusesLaunches' | 'withoutJobs' | 'onOutput' | 'signal'
> {
  /** The code is ours, so the learners' time limit does not apply. */
  trusted?: boolean;
}

export interface LabResult {
  run: Run;
  written: Written;
  timings: Pick<RunTimings, 'run' | 'copyOut'>;
}

/** How long a lab may take over what is not the learner's code, before it counts as stuck. */
const PATIENCE_SECONDS = { start: 600, reset: 120, stop: 20, copyOut: 120, answer: 120 };

const MAX_NOTICES = 50;

/** Compiled code and loaded classes pile up, so a lab is replaced after this many runs or at this share of its memory. */
const WORN_OUT = { runs: 500, memoryShare: 0.6 };

export const nothingWritten = (): Written => ({
  entries: [],
  tables: [],
  configurations: [],
  actions: { queries: [], applications: 0 },
});

/** One sandbox with its JVM. It does one thing at a time: the pool sees to that. */
export class Lab {
  readonly guest: Guest;
  private runs = 0;
  private spoiled = false;
  private paused = false;
  /** The inputs that the lab holds, while it is clean. */
  private laidOut: string | undefined;

  private constructor(
    readonly sandbox: Sandbox,
    private readonly limits: Limits,
  ) {
    this.guest = new Guest(sandbox);
  }

  /** Resolves once the sandbox stands. The JVM goes on starting until the first `prepare` is done. */
  static async start({ toolchain, mounts, jvmOptions }: Image, limits: Limits): Promise<Lab> {
    const command = labCommand(toolchain, limits, jvmOptions);
    return new Lab(await startSandbox({ toolchain, command, limits, mounts, env: GUEST_ENVIRONMENT }), limits);
  }

  get isAlive(): boolean {
    return !this.guest.lost;
  }

  get isNew(): boolean {
    return this.runs === 0;
  }

  async isWornOut(): Promise<boolean> {
    if (this.spoiled || this.runs >= WORN_OUT.runs) return true;
    return (await this.sandbox.usage()).memoryBytes > this.limits.memoryBytes * WORN_OUT.memoryShare;
  }

  /** Makes the lab clean, holding these inputs and nothing else. Quick when it is so already. */
  async prepare(inputs: LabInput[], parts: Part[] = []): Promise<void> {
    const key = inputsKey(inputs);
    const work = async (): Promise<void> => {
      if (this.isNew) await this.guest.request({ type: 'preload', parts });
      if (this.laidOut !== key) await layOut(this.guest, inputs);
      await this.guest.request({ type: 'settle' });
    };
    try {
      await this.within(this.isNew ? PATIENCE_SECONDS.start : PATIENCE_SECONDS.reset, work());
      this.laidOut = key;
    } catch (error) {
      await this.destroy();
      const cause = this.sandbox.breach?.message ?? (error as Error).message;
      throw new Error(`A lab could not be made ready. ${cause}\n${this.guest.diagnostics}`.trim(), { cause: error });
    }
  }

  /** Whatever goes wrong from here on is the outcome of the learner's code, so this rejects only when cancelled. */
  async run(sources: PreparedSources, options: RunOptions): Promise<LabResult> {
    const { collect, onOutput, signal } = options;
    this.runs++;
    this.laidOut = undefined;
    const printed = {
      stdout: new Printout((text) => onOutput?.({ stream: 'stdout', text })),
      stderr: new Printout((text) => onOutput?.({ stream: 'stderr', text })),
    };
    const notices = new Map<string, Notice>();
    const displays = new Displays();
    const onEvent: RequestOptions['onEvent'] = (event, body) => {
      if (signal?.aborted) return;
      if (event.type === 'output') printed[event.stream].add(body);
      if (event.type === 'display') displays.add(body);
      if (event.type === 'notice' && notices.size < MAX_NOTICES) {
        const { type, ...notice } = event;
        notices.set(JSON.stringify(notice), sources.locate(notice));
      }
    };

    const started = performance.now();
    const executed = await this.execute(sources, onEvent, options);
    let { ending } = executed;
    signal?.throwIfAborted();
    const ended = performance.now();

    let written = nothingWritten();
    try {
      const copied = await this.within(PATIENCE_SECONDS.copyOut, copyOut(this.guest, collect));
      written = copied.written;
      if (copied.tooManyFiles) ending = tooManyFiles;
    } catch (failure) {
      this.spoiled = true;
      if (ending.status === 'ok' || ending.status === 'error') ending = wrecked(failure, this.limits);
    }
    const breach = await this.sandbox.enforceLimits();
    if (breach) ending = breached(breach);
    // After any of these the JVM may be half dead without knowing it.
    if (ending.status.endsWith('_limit')) this.spoiled = true;

    const output = { stdout: printed.stdout.finish(), stderr: printed.stderr.finish() };
    return {
      run: {
        ...ending,
        ...output,
        ...displays.fields,
        notices: [...sources.notices, ...notices.values(), ...displays.notices],
        jobs: readJobs(executed.jobs, sources.placeOf),
      },
      written,
      timings: { run: ended - started, copyOut: performance.now() - ended },
    };
  }

  /** One request. A lab that takes too long over it is ended. */
  ask(request: GuestRequest, options?: RequestOptions): Promise<unknown> {
    return this.within(PATIENCE_SECONDS.answer, this.guest.request(request, options));
  }

  /** A paused lab uses no CPU, and its clocks stand still. */
  setPaused(paused: boolean): void {
    if (paused === this.paused) return;
    this.paused = paused;
    if (paused) this.sandbox.pause();
    else this.sandbox.resume();
  }

  async destroy(): Promise<void> {
    this.guest.end(new LabLost('exited', 'The lab was closed.'));
    await this.sandbox.exited;
  }

  private async execute(
    sources: PreparedSources,
    onEvent: RequestOptions['onEvent'],
    { countsFiles, extraTime, refusesLaunches = false, withoutJobs, signal, trusted }: RunOptions,
  ): Promise<{ ending: Ending; jobs?: unknown }> {
    const stop = new AbortController();
    const timers: NodeJS.Timeout[] = [];
    const halt = (): void => {
      stop.abort();
      timers.push(this.endAfter(PATIENCE_SECONDS.stop));
    };
    timers.push(this.after(trusted ? PATIENCE_SECONDS.start : this.limits.runSeconds * (extraTime ? 2 : 1), halt));
    signal?.addEventListener('abort', halt);
    try {
      const placing = sources.files.map(({ name, bytes }) =>
        this.guest.request({ type: 'local', path: `/home/learner/${name}` }, { body: bytes }),
      );
      const mayMergePartitions = !countsFiles && !mindsPartitions(sources.files);
      const request: GuestRequest = {
        type: 'run',
        steps: sources.steps,
        mayMergePartitions,
        watchesJobs: !withoutJobs,
        refusesLaunches,
      };
      const running = this.guest.request(request, { onEvent, stop: stop.signal });
      const [answer] = await Promise.all([running, ...placing]);
      const { error, jobs } = runAnswer.parse(answer);
      if (stop.signal.aborted) return { ending: timedOut(this.limits), jobs };
      return { ending: finished(error && sources.explain(error), this.limits), jobs };
    } catch (failure) {
      this.spoiled = true;
      return { ending: stop.signal.aborted ? timedOut(this.limits) : wrecked(failure, this.limits) };
    } finally {
      timers.forEach(clearInterval);
      signal?.removeEventListener('abort', halt);
    }
  }

  private async within<T>(seconds: number, work: Promise<T>): Promise<T> {
    const timer = this.endAfter(seconds);
    return work.finally(() => clearInterval(timer));
  }

  private endAfter(seconds: number): NodeJS.Timeout {
    return this.after(seconds, () => this.guest.end(new LabLost('stuck', `It gave no answer for ${seconds} s.`)));
  }

  /** Counts only the seconds in which the lab is not paused. */
  private after(seconds: number, action: () => void): NodeJS.Timeout {
    let left = seconds;
    const timer = setInterval(() => {
      if (this.paused || --left > 0) return;
      clearInterval(timer);
      action();
    }, 1000);
    return timer;
  }
}
