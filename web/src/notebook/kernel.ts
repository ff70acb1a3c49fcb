import { dataOf, http } from '../api/client.js';
import { isPassing } from '../api/errors.js';
import type { CellRun } from '../api/types.js';
import type { DirectoryEntry } from '../editor/completion.js';
import type { CellLanguage } from './cells.js';

/** How often the output of a running cell is fetched. Its end is told at once. */
const POLL_SECONDS = 1;
const RETRY_MS = 2000;

export interface Kernel {
  /** Resolves when the cell has ended. */
  run: (language: CellLanguage, code: string, onProgress: (cell: CellRun) => void) => Promise<CellRun>;
  interrupt: () => Promise<unknown>;
  restart: () => Promise<unknown>;
}

/** The cell goes on whether or not the server can be reached, so only a refusal ends the wait. */
async function lookAt(id: string): Promise<CellRun> {
  for (;;) {
    try {
      const params = { path: { id }, query: { wait: POLL_SECONDS } };
      return await dataOf(http.GET('/api/v1/cluster/cells/{id}', { params }));
    } catch (error) {
      if (!isPassing(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** The one on the learner's cluster. */
export const kernel: Kernel = {
  async run(language, code, onProgress) {
    const { id } = await dataOf(http.POST('/api/v1/cluster/cells', { body: { language, code } }));
    for (;;) {
      const cell = await lookAt(id);
      if (cell.state !== 'queued' && cell.state !== 'running') return cell;
      onProgress(cell);
    }
  },
  interrupt: () => http.POST('/api/v1/cluster/kernel/interrupt'),
  restart: () => http.POST('/api/v1/cluster/kernel/restart'),
};

/** A directory of the HDFS that cells see. */
export async function listDirectory(path: string): Promise<DirectoryEntry[]> {
  const { items } = await dataOf(http.GET('/api/v1/cluster/files', { params: { query: { disk: 'hdfs', path } } }));
  return items.map(({ name, kind }) => ({ name, isDirectory: kind === 'directory' }));
}
