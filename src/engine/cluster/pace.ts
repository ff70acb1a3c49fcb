import { setTimeout as sleep } from 'node:timers/promises';

/** A whole table goes by at once. Output without end slows to what costs the other learners nothing. */
const OUTPUT = { burstBytes: 4_000_000, bytesPerSecond: 100_000 };

/** The rate of output that a cluster's terminals share. */
export class Pace {
  private spare = OUTPUT.burstBytes;
  private at = performance.now();

  async take(bytes: number): Promise<void> {
    const now = performance.now();
    this.spare = Math.min(OUTPUT.burstBytes, this.spare + ((now - this.at) / 1000) * OUTPUT.bytesPerSecond) - bytes;
    this.at = now;
    if (this.spare < 0) await sleep((-this.spare / OUTPUT.bytesPerSecond) * 1000);
  }
}
