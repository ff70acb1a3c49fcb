import { Injectable } from '@nestjs/common';
import { UsageError } from '../../../settings.js';
import { CellRecords } from '../../clusters/cell-records.js';
import type { ClusterCell } from '../../clusters/cell.entity.js';
import { log } from '../../common/log.js';
import type { Held } from './furnisher.js';

const PROGRESS_MS = 500;
const FAULT = 'Sparring had a fault of its own and lost track of this cell. Run it again.';

/** Runs the cells of this worker's clusters: those of each one at a time, in the order they were sent. */
@Injectable()
export class CellRunner {
  private readonly turns = new WeakMap<Held, Promise<void>>();

  constructor(private readonly cells: CellRecords) {}

  /** Resolves once the cells that wait are this lab's to run. */
  async takeOn(held: Held): Promise<void> {
    await this.cells.takeOn(held.tenure.fence);
    const turn = (this.turns.get(held) ?? Promise.resolve()).then(() => this.runAll(held));
    this.turns.set(held, turn);
  }

  private async runAll(held: Held): Promise<void> {
    const { fence } = held.tenure;
    try {
      for (let cell; (cell = await this.cells.startNext(fence));) await this.run(held, cell);
    } catch (err) {
      // That is how a cluster that has stopped says why.
      const why = err instanceof UsageError ? err.message : FAULT;
      if (why === FAULT) log.warn({ err, clusterId: fence.id }, 'Could not run a cell');
      // If this fails too, the cells end when the cluster stops.
      await this.cells.fault({ clusterId: fence.id, epoch: fence.epoch }, why).catch(() => undefined);
    }
  }

  private async run({ live }: Held, { id, language, code }: ClusterCell): Promise<void> {
    const running = live.runCell({ language, code });
    const progress = setInterval(() => {
      const outputs = running.newOutputs();
      if (outputs) this.cells.showProgress(id, outputs).catch(() => undefined);
    }, PROGRESS_MS);
    const { isLost, ...result } = await running.ended;
    clearInterval(progress);
    await this.cells.end({ id }, { ...result, state: isLost ? 'faulted' : 'done' });
  }
}
