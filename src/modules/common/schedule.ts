import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { log, messageOf } from './log.js';

/** Work that repeats for as long as the process serves. */
@Injectable()
export class Schedule implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly loops: Promise<void>[] = [];

  /** Runs `work` now, and again this long after each time it ends. A failure is logged, and the next turn tries again. */
  every(name: string, milliseconds: number, work: () => Promise<unknown>): void {
    this.loops.push(this.repeat(name, milliseconds, work));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private async repeat(name: string, milliseconds: number, work: () => Promise<unknown>): Promise<void> {
    const signal = AbortSignal.any([this.stopping.signal]);
    let lastFailure: string | undefined;
    while (!signal.aborted) {
      try {
        await work();
        lastFailure = undefined;
      } catch (error) {
        // An outage is worth one line, not one a second.
        if (messageOf(error) !== lastFailure) log.warn({ err: error }, `Could not ${name}`);
        lastFailure = messageOf(error);
      }
      await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
    }
  }
}
