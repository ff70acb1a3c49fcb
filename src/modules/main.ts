// What `nest start` runs: the same as `sparring serve`.
import { runUntilStopped } from './run-until-stopped.js';

await runUntilStopped({ api: true, worker: true });
