import { Cluster } from '../cluster/cluster.js';
import type { ClusterLabs, ClusterRequest, LiveCluster } from '../cluster/types.js';
import { prepareSources, type PreparedSources } from '../sources/index.js';
import type { LabInput, LabStatus, Limits, RunRequest, RunResult } from '../types.js';
import { type Image, type Lab, nothingWritten } from './lab.js';
import type { Part } from './requests.js';
import { Slot } from './slot.js';
import { selfTest } from './warm-up.js';

export interface PoolOptions {
  image: Image;
  limits: Limits;
  maxLabs: number;
  spares: number;
}

/** A lab left alone this long may be given up for a spare, or for a learner who has only opened a problem. */
const ABANDONED_MILLISECONDS = 10 * 60_000;

/** A lab left alone this long is destroyed. That also bounds how long code that has taken over a JVM can run. */
const EXPIRED_MILLISECONDS = 45 * 60_000;

/** So that a machine that cannot start labs does not try without pause. */
const RETRY_MILLISECONDS = 30_000;

interface Waiter {
  owner: string | undefined;
  signal: AbortSignal | undefined;
  resolve: (slot: Slot) => void;
  reject: (error: unknown) => void;
}

function partsFor({ steps }: PreparedSources, inputs: LabInput[]): Part[] {
  const uses = (language: string): boolean => steps.some((step) => step.language === language);
  const needs: Record<Part, boolean> = {
    python: uses('python'),
    scala: uses('scala'),
    hive: inputs.some(({ kind }) => kind === 'hive'),
  };
  return (Object.keys(needs) as Part[]).filter((part) => needs[part]);
}

/** Gives each owner a lab of their own, keeps spares warm, and evicts the lab that was used longest ago. */
export class Pool implements ClusterLabs {
  private readonly slots = new Set<Slot>();
  private readonly waiters = new Set<Waiter>();
  private readonly dying = new Set<Promise<void>>();
  private readonly closing = new AbortController();
  private readonly clock = setInterval(() => this.rebalance(), RETRY_MILLISECONDS).unref();
  private lastFailure = 0;
  private proof: Promise<void> | undefined;

  constructor(private readonly options: PoolOptions) {
    // Not at once, so that a `ready` that follows tests the first spare before it is warmed.
    setImmediate(() => this.rebalance());
  }

  get capacity(): number {
    return this.options.maxLabs;
  }

  /** One lab is left for runs. */
  get clusterCapacity(): number {
    return Math.max(1, this.options.maxLabs - 1);
  }

  /** Takes the owner's hot lab if they have one. Their next run then gets another, and so never meets the cluster. */
  async openCluster(request: ClusterRequest): Promise<LiveCluster> {
    for (;;) {
      const slot = await this.claim(request.owner);
      try {
        const lab = await this.prepare(slot, [], ['python']);
        if (!lab) continue;
        const cluster = new Cluster(lab, this.options.limits, request);
        await cluster.start();
        slot.lent = true;
        void cluster.ended.then(() => this.takeBack(slot));
        return cluster;
      } catch (error) {
        this.remove(slot);
        throw error;
      } finally {
        this.rebalance();
      }
    }
  }

  /** A cancelled run rejects at once, while its lab winds down. */
  run(request: RunRequest): Promise<RunResult> {
    const { signal } = request;
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(signal?.reason as Error);
      signal?.addEventListener('abort', cancel);
      void this.runInLab(request)
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', cancel));
    });
  }

  ready(): Promise<void> {
    this.proof ??= this.prove().catch((error) => {
      this.proof = undefined;
      throw error;
    });
    return this.proof;
  }

  warm(owner: string, inputs?: LabInput[]): void {
    if (this.closing.signal.aborted) return;
    let slot = this.slotOf(owner);
    if (!slot) {
      slot = this.add(ABANDONED_MILLISECONDS);
      if (this.options.spares > 0) slot?.warmUp();
    }
    if (!slot) return;
    slot.owner = owner;
    slot.lastUsed = Date.now();
    if (inputs) slot.prepareFor(inputs);
    this.rebalance();
  }

  owners(): string[] {
    return this.forRuns().flatMap(({ owner }) => owner ?? []);
  }

  status(): LabStatus {
    const status = { starting: 0, spare: 0, idle: 0, busy: 0 };
    for (const { started, claimed, owner } of this.slots) {
      status[!started ? 'starting' : claimed ? 'busy' : owner === undefined ? 'spare' : 'idle']++;
    }
    return status;
  }

  async close(): Promise<void> {
    this.closing.abort(new Error('The labs were closed.'));
    clearInterval(this.clock);
    for (const { reject } of this.waiters) reject(this.closing.signal.reason);
    for (const slot of this.slots) this.remove(slot);
    await Promise.all(this.dying);
  }

  private async runInLab(request: RunRequest): Promise<RunResult> {
    const sources = prepareSources(request.files);
    if (sources.error) {
      const { error, notices } = sources;
      const run = { status: 'error' as const, stdout: '', stderr: '', error, notices, jobs: [] };
      return { run, written: nothingWritten(), timings: { lab: 0, reset: 0, run: 0, copyOut: 0 } };
    }

    const asked = performance.now();
    for (;;) {
      const slot = await this.claim(request.owner, request.signal);
      try {
        const claimed = performance.now();
        const wasStarted = slot.started;
        const lab = await this.prepare(slot, request.inputs, partsFor(sources, request.inputs));
        if (!lab) continue;
        const prepared = performance.now();
        const reset = wasStarted ? prepared - claimed : 0;

        request.signal?.throwIfAborted();
        request.onStart?.();
        const result = await lab.run(sources, request);
        this.closing.signal.throwIfAborted();
        return { ...result, timings: { lab: prepared - asked - reset, reset, ...result.timings } };
      } finally {
        slot.standBy(() => this.rebalance());
        slot.checkWear();
        slot.prepareFor(request.nextInputs ?? request.inputs);
        this.release(slot);
      }
    }
  }

  private async prove(): Promise<void> {
    const slot = await this.claim(undefined);
    try {
      await selfTest(await slot.take());
      slot.started = true;
      if (this.options.spares > 0) slot.warmUp();
    } catch (error) {
      this.fail(slot);
      throw error;
    } finally {
      this.release(slot);
    }
  }

  /** Gives nothing if a used lab turns out to be past cleaning. A new lab that fails is a fault of the platform. */
  private async prepare(slot: Slot, inputs: LabInput[], parts: Part[]): Promise<Lab | undefined> {
    const lab = await slot.take();
    const wasAlive = this.slots.has(slot) && lab.isAlive;
    try {
      if (!this.slots.has(slot)) await lab.destroy();
      await lab.prepare(inputs, parts);
      slot.started = true;
      return lab;
    } catch (error) {
      this.remove(slot);
      if (lab.isNew && !slot.started && wasAlive) throw error;
      return undefined;
    }
  }

  private claim(owner: string | undefined, signal?: AbortSignal): Promise<Slot> {
    this.closing.signal.throwIfAborted();
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      this.waiters.add({ owner, signal, resolve, reject });
      this.rebalance();
    });
  }

  private release(slot: Slot): void {
    slot.claimed = false;
    slot.lastUsed = Date.now();
    this.rebalance();
  }

  /** Serves those who wait, in the order they came, and then sees to the spares. */
  private rebalance(): void {
    if (this.closing.signal.aborted) return;
    for (const waiter of this.waiters) {
      if (waiter.signal?.aborted) {
        this.waiters.delete(waiter);
        waiter.reject(waiter.signal.reason);
        continue;
      }
      const slot = this.slotOf(waiter.owner) ?? this.add(0);
      if (!slot || slot.claimed) continue;
      slot.owner = waiter.owner;
      slot.claimed = true;
      this.waiters.delete(waiter);
      waiter.resolve(slot);
    }

    for (const slot of this.slots) {
      if (slot.idleMilliseconds > EXPIRED_MILLISECONDS) this.remove(slot);
    }
    const slots = [...this.slots];
    const spares = slots.filter(({ owner }) => owner === undefined).length;
    const running = slots.some(({ needsCpu }) => needsCpu);
    if (spares < this.options.spares && !running && Date.now() - this.lastFailure > RETRY_MILLISECONDS) {
      this.add(ABANDONED_MILLISECONDS)?.warmUp();
    }
    for (const slot of this.slots) slot.setGivingWay(running);
  }

  private forRuns(): Slot[] {
    return [...this.slots].filter(({ lent }) => !lent);
  }

  /** The owner's lab, or else the oldest spare. */
  private slotOf(owner: string | undefined): Slot | undefined {
    const slots = this.forRuns();
    return slots.find((slot) => slot.owner === owner) ?? slots.find((slot) => slot.owner === undefined);
  }

  /** Starts a lab, if there is room or a lab that has been idle for this long can make it. */
  private add(idleMilliseconds: number): Slot | undefined {
    // Where there is room for one lab only and a cluster holds it, runs get one more.
    if (this.slots.size >= this.options.maxLabs && this.forRuns().length > 0) {
      const isAwaited = (slot: Slot): boolean => [...this.waiters].some(({ owner }) => owner === slot.owner);
      const [oldest] = [...this.slots]
        .filter((slot) => slot.owner !== undefined && !slot.claimed && !isAwaited(slot))
        .sort((a, b) => a.lastUsed - b.lastUsed);
      if (!oldest || oldest.idleMilliseconds < idleMilliseconds) return undefined;
      this.remove(oldest);
    }
    const slot = new Slot(this.options.image, this.options.limits, (failed) => this.fail(failed));
    this.slots.add(slot);
    return slot;
  }

  private takeBack(slot: Slot): void {
    this.remove(slot);
    this.rebalance();
  }

  private fail(slot: Slot): void {
    if (!this.slots.has(slot)) return;
    if (!slot.started || slot.owner === undefined) this.lastFailure = Date.now();
    this.remove(slot);
    this.rebalance();
  }

  private remove(slot: Slot): void {
    if (!this.slots.delete(slot)) return;
    const death = slot.destroy().finally(() => this.dying.delete(death));
    this.dying.add(death);
  }
}
