import { setMaxListeners } from 'node:events';
import { Injectable } from '@nestjs/common';

/** Tells long waits and event streams that the process is on its way out, so that they let go of their connection. */
@Injectable()
export class Lifecycle {
  private readonly controller = new AbortController();
  /** Set from the first stop signal on, while running work is still allowed to finish. */
  draining = false;

  constructor() {
    setMaxListeners(0, this.controller.signal);
  }

  get closing(): AbortSignal {
    return this.controller.signal;
  }

  close(): void {
    this.controller.abort();
  }
}
