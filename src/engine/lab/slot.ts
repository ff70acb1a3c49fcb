import type { LabInput, Limits } from '../types.js';
import { type Image, Lab } from './lab.js';
import { rehearse, warmUpInputs, warmUpPrograms } from './warm-up.js';

const WARM_UP = { orders: 20_000, rounds: 2 };

/** Longer than it takes to grade a usual output, and shorter than any edit. */
const GRADING_MILLISECONDS = 400;

/** A place in the pool: a lab, whose it is, and the upkeep that it does between runs. */
export class Slot {
  /** Set before the lab runs anyone's code, and never changed. */
  owner: string | undefined;
  /** A run has the lab, or has it next. */
  claimed = false;
  /** It holds a cluster, and stays claimed until it ends. */
  lent = false;
  started = false;
  lastUsed = Date.now();
  readonly lab: Promise<Lab>;
  private upkeep: Promise<void>;
  private warming = false;
  private giveWay = false;
  private nextInputs: LabInput[] | undefined;
  private endStandBy: (() => void) | undefined;

  constructor(
    private readonly image: Image,
    limits: Limits,
    private readonly onFailure: (slot: Slot, error: unknown) => void,
  ) {
    this.lab = Lab.start(image, limits);
    this.upkeep = this.lab.then(
      () => undefined,
      (error) => onFailure(this, error),
    );
  }

  /** How long its owner has left it alone. A spare is never idle. */
  get idleMilliseconds(): number {
    return this.owner === undefined || this.claimed ? 0 : Math.max(0, Date.now() - this.lastUsed);
  }

  /** Whether a learner is waiting: for a run in this lab, or for the verdict on its last one. */
  get needsCpu(): boolean {
    return (this.claimed && !this.lent) || this.endStandBy !== undefined;
  }

  /** Puts upkeep off while the last run is graded, as the two would compete for the CPU. The next run ends the wait. */
  standBy(onEnd: () => void): void {
    const ended = new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.endStandBy?.(), GRADING_MILLISECONDS).unref();
      this.endStandBy = () => {
        this.endStandBy = undefined;
        clearTimeout(timer);
        resolve();
        onEnd();
      };
    });
    this.later(() => ended);
  }

  /** Waits for the upkeep in hand, of which warming stops at the end of its current program. */
  async take(): Promise<Lab> {
    this.endStandBy?.();
    await this.upkeep;
    return this.lab;
  }

  /** Runs programs like the learners' own, so that their first run meets compiled code. */
  warmUp(): void {
    this.later(async (lab) => {
      const inputs = warmUpInputs(WARM_UP.orders);
      const programs = Array.from({ length: WARM_UP.rounds }, () => warmUpPrograms(this.image.toolchain)).flat();
      this.warming = true;
      try {
        for (const program of programs) {
          if (this.claimed) return;
          this.setGivingWay(this.giveWay);
          await rehearse(lab, inputs, [program]);
          this.started = true;
        }
      } finally {
        this.warming = false;
        lab.setPaused(false);
      }
      if (!this.claimed) await lab.prepare(this.nextInputs ?? []);
    });
  }

  /** Cleans the lab and loads the inputs that its next run is likely to need. */
  prepareFor(inputs: LabInput[]): void {
    this.nextInputs = inputs;
    this.later(async (lab) => {
      if (this.claimed || this.nextInputs !== inputs) return;
      await lab.prepare(inputs);
      this.started = true;
    });
  }

  /** While real runs need the CPU, a lab that is only warming up is paused. */
  setGivingWay(giveWay: boolean): void {
    this.giveWay = giveWay;
    this.lab.then(
      (lab) => lab.setPaused(this.giveWay && this.warming && !this.claimed),
      () => undefined,
    );
  }

  /** Fails the slot if its lab should not serve another run. */
  checkWear(): void {
    this.later(async (lab) => {
      if (await lab.isWornOut()) throw new Error('The lab is worn out.');
    });
  }

  async destroy(): Promise<void> {
    await (await this.lab.catch(() => undefined))?.destroy();
  }

  private later(work: (lab: Lab) => Promise<void>): void {
    this.upkeep = this.upkeep.then(async () => work(await this.lab)).catch((error) => this.onFailure(this, error));
  }
}
