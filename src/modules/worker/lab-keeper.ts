import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { ClusterLabs } from '../../engine/cluster/types.js';
import { startLabs } from '../../judge/index.js';
import { numberSetting } from '../../settings.js';
import { log, messageOf } from '../common/log.js';
import { Metrics } from '../common/metrics.js';

const FIRST_RETRY_MS = 5000;
const LAST_RETRY_MS = 120_000;

/** Brings up this worker's labs, and keeps trying for as long as they fail their self-test. */
@Injectable()
export class LabKeeper {
  labs?: ClusterLabs;
  /** Why the last self-test failed, until one passes. */
  failure: string | null = null;
  private readonly options = {
    maxLabs: numberSetting('SPARRING_MAX_LABS', 0, { min: 1, max: 1000 }) || undefined,
    spares: numberSetting('SPARRING_SPARE_LABS', 1, { min: 0, max: 1000 }),
  };
  private readonly closing = new AbortController();

  constructor(private readonly metrics: Metrics) {}

  /** Resolves to labs that are proven, or to nothing if `close` came first. */
  async open(): Promise<ClusterLabs | undefined> {
    const { signal } = this.closing;
    for (let pause = FIRST_RETRY_MS; !signal.aborted; pause = Math.min(2 * pause, LAST_RETRY_MS)) {
      try {
        this.labs = await startLabs(this.options);
        if (signal.aborted) break;
        await this.labs.ready();
        this.failure = null;
        return this.labs;
      } catch (error) {
        if (signal.aborted) break;
        this.failure = messageOf(error);
        this.metrics.faults.inc({ cause: 'self_test' });
        log.error(`This worker cannot run code; "sparring doctor" may say more. ${this.failure}`);
        await this.closeLabs();
        await sleep(pause, undefined, { signal }).catch(() => undefined);
      }
    }
    await this.closeLabs();
    return undefined;
  }

  close(): Promise<void> {
    this.closing.abort();
    return this.closeLabs();
  }

  private async closeLabs(): Promise<void> {
    const { labs } = this;
    this.labs = undefined;
    await labs?.close();
  }
}
