import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../settings.js';
import { LabLost } from '../lab/guest.js';
import type { Lab } from '../lab/lab.js';
import type { Cell, Disk, Limits } from '../types.js';
import { applicationsAnswer, type YarnApplication } from './applications.js';
import { Channel } from './channel.js';
import { Contents } from './contents.js';
import { governCpu } from './governor.js';
import { Inputs } from './inputs.js';
import { Kernel, KERNEL_COMMAND } from './kernel.js';
import { Pace } from './pace.js';
import { Saver } from './saver.js';
import { Terminal, terminalCommand } from './terminal.js';
import type { Added, Closed, ClusterRequest, InputPlace, LiveCluster, OnConflict } from './types.js';
import type { RunningCell, TerminalEvent, Viewing, ViewRequest } from './types.js';

const SAVE_MILLISECONDS = 2000;
const LAST_SAVE_TRIES = 30;
const TERMINALS = [1, 2, 3, 4];

/** Shares of the lab's disk. The rest is for Spark's temporary files. */
const DISK_SHARE = { work: 0.5, inputs: 0.4 };

const SLOWED =
  'The cluster has been busy without a pause, so it now runs at a quarter of its speed. If that goes on it is stopped. Ctrl-C ends a loop, and `jobs` lists what runs in the background.';
const SPUN: Closed = {
  reason: 'stopped',
  message: 'The cluster was stopped, because it was busy for too long without a pause. Your files are saved.',
};

/** A lab that has been lent to one learner's cluster. */
export class Cluster implements LiveCluster {
  readonly ended: Promise<Closed>;
  lastActive = Date.now();
  private readonly contents: Contents;
  private readonly saver: Saver;
  private readonly inputs: Inputs;
  private readonly open = new Map<number, Terminal>();
  private readonly pace = new Pace();
  private readonly stopping = new AbortController();
  private kernel: Kernel | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private nextSave: Promise<void> | undefined;

  constructor(
    private readonly lab: Lab,
    private readonly limits: Limits,
    private readonly request: ClusterRequest,
  ) {
    const { store, saved, quotaBytes = Infinity } = request;
    this.contents = new Contents(lab);
    this.saver = new Saver(this.contents, store, saved, Math.min(quotaBytes, limits.diskBytes * DISK_SHARE.work));
    this.inputs = new Inputs(this.contents, this.saver, store, limits.diskBytes * DISK_SHARE.inputs);
    this.ended = lab.sandbox.exited.then(() => this.end(this.whyLost()));
  }

  /** Nothing is saved unless all of it was laid out, so a cluster that fails to start loses nothing. */
  async start(): Promise<void> {
    await this.lab.ask({ type: 'cluster', action: 'begin' });
    await this.saver.restore();
    void this.keepSaving();
    void this.govern();
  }

  get terminals(): number[] {
    return TERMINALS.filter((number) => this.open.has(number));
  }

  get isWatched(): boolean {
    return [...this.open.values()].some(({ isWatched }) => isWatched);
  }

  view(request: ViewRequest, onEvent: (event: TerminalEvent) => void): Viewing {
    this.noteActivity();
    const number = request.terminal ?? TERMINALS.find((free) => !this.open.has(free)) ?? this.closeAbandoned();
    if (!number) throw new UsageError(`${TERMINALS.length} terminals are open, which is the limit. Close one first.`);
    const existing = this.open.get(number);
    const terminal = existing ?? this.openTerminal(number, request);
    terminal.isDisposable = request.disposable ?? false;
    const viewing = terminal.view(existing && request.from, onEvent);
    viewing.resize(request);
    return {
      ...viewing,
      input: (data) => {
        this.noteActivity();
        viewing.input(data);
      },
    };
  }

  closeTerminal(number: number): void {
    this.open.get(number)?.close({ reason: 'exited', message: 'The terminal was closed.' });
    this.open.delete(number);
  }

  openChannel(command: string[]): Duplex {
    this.stopping.signal.throwIfAborted();
    return new Channel(this.lab.guest, command);
  }

  runCell(cell: Cell): RunningCell {
    this.noteActivity();
    if (!this.kernel || this.kernel.hasEnded)
      this.kernel = new Kernel(this.openChannel(KERNEL_COMMAND), () => this.lab.isAlive);
    const running = this.kernel.run(cell);
    void running.ended.then(() => this.noteActivity());
    return running;
  }

  interruptCell(): void {
    this.kernel?.interrupt();
  }

  restartKernel(): void {
    this.kernel?.restart();
  }

  noteActivity(): void {
    this.lastActive = Date.now();
  }

  add(places: InputPlace[], onConflict: OnConflict): Promise<Added> {
    this.noteActivity();
    return this.inTurn(() => this.inputs.add(places, onConflict));
  }

  async put(disk: Disk, path: string, bytes: Uint8Array): Promise<void> {
    this.noteActivity();
    const file = { disk, path, kind: 'file', size: bytes.length, digest: null, given: false, attributes: {} } as const;
    await this.inTurn(() => this.contents.place(file, bytes)).catch((error: Error) => {
      if (error instanceof LabLost) throw error;
      throw new UsageError(`${path} cannot be written: ${error.message.split('\n')[0]}`);
    });
    await this.save();
  }

  async applications(): Promise<YarnApplication[]> {
    return applicationsAnswer.parse(await this.lab.ask({ type: 'cluster', action: 'applications' })).applications;
  }

  async killApplication(id: string): Promise<void> {
    this.noteActivity();
    await this.lab.ask({ type: 'cluster', action: 'kill-application', application: id });
  }

  async admitLaunches(): Promise<void> {
    await this.lab.ask({ type: 'cluster', action: 'admit-launches' });
  }

  /** Callers who come while one save is under way share the next. */
  save(): Promise<void> {
    return (this.nextSave ??= this.inTurn(async () => {
      this.nextSave = undefined;
      const warned = this.saver.facts.warning;
      // What a lost lab last saved is all that there is.
      await this.saver.save().catch((error: unknown) => {
        if (!(error instanceof LabLost)) throw error;
      });
      const { warning } = this.saver.facts;
      if (warning && !warned) this.announce(warning);
    }));
  }

  async stop(why: Closed): Promise<void> {
    if (!this.stopping.signal.aborted) {
      this.end(why);
      await this.lab.ask({ type: 'cluster', action: 'halt' }).catch(() => undefined);
      await this.saveLast(LAST_SAVE_TRIES);
      await this.lab.destroy();
    }
    await this.ended;
  }

  /** Gives the first reason that it was called with. */
  private end(why: Closed): Closed {
    this.stopping.abort(Object.assign(new UsageError(why.message), { why }));
    for (const terminal of this.open.values()) terminal.close(why);
    this.open.clear();
    this.kernel?.loseCluster(why);
    return (this.stopping.signal.reason as { why: Closed }).why;
  }

  private whyLost(): Closed {
    const { breach } = this.lab.sandbox;
    const cause = breach?.message.replace('The run', 'The cluster') ?? "The cluster's JVM ended.";
    return { reason: 'stopped', message: `${cause} Your files are as they were a few seconds before.` };
  }

  /** Gives the number that has become free, if any. The oldest terminal goes first. */
  private closeAbandoned(): number | undefined {
    const [number] = [...this.open].find(([, { isDisposable, isWatched }]) => isDisposable && !isWatched) ?? [];
    if (number) this.closeTerminal(number);
    return number;
  }

  private openTerminal(number: number, request: ViewRequest): Terminal {
    const terminal = new Terminal(number, this.openChannel(terminalCommand(request)), this.pace);
    this.open.set(number, terminal);
    void terminal.ended.then(() => {
      // When the lab has gone, `end` says why.
      if (!this.lab.isAlive || this.open.get(number) !== terminal) return;
      this.open.delete(number);
      terminal.close({ reason: 'exited', message: 'The shell has ended.' });
    });
    return terminal;
  }

  private announce(message: string): void {
    for (const terminal of this.open.values()) terminal.announce(message);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async keepSaving(): Promise<void> {
    const { signal } = this.stopping;
    while (await sleep(SAVE_MILLISECONDS, true, { signal }).catch(() => false))
      await this.save().catch((error) => this.request.onSaveFailure(error));
  }

  private async saveLast(triesLeft: number): Promise<void> {
    try {
      await this.save();
    } catch (error) {
      if (triesLeft === 1 || !this.request.store.isOutage(error)) return this.request.onSaveFailure(error);
      await sleep(SAVE_MILLISECONDS);
      await this.saveLast(triesLeft - 1);
    }
  }

  private async govern(): Promise<void> {
    const { signal } = this.stopping;
    const onSlowed = (): void => this.announce(SLOWED);
    if (
      await governCpu(this.lab.sandbox, {
        signal,
        runSeconds: this.limits.runSeconds,
        lastActive: () => this.lastActive,
        onSlowed,
      })
    )
      await this.stop(SPUN);
  }
}
