import { createHash } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import { type LabOptions, startLabs } from '../../src/engine/index.js';
import type { Disk, FileInput, Labs, RunRequest, RunResult } from '../../src/engine/types.js';

/**
 * One lab for a test file, closed after it. Give `run` the files by name:
 *
 *     const { run } = useLabs();
 *     const result = await run({ 'a.py': 'print(1)' }, { inputs: [fileInput('hdfs', '/in/part-00000', 'x')] });
 */
export function useLabs(options: LabOptions = {}) {
  let labs: Labs;
  beforeAll(async () => {
    labs = await startLabs({ maxLabs: 1, spares: 0, ...options });
  });
  afterAll(() => labs?.close());
  return {
    labs: () => labs,
    run(files: Record<string, string>, request: Partial<RunRequest> = {}) {
      const sources = Object.entries(files).map(([name, content]) => ({ name, content }));
      return labs.run({ owner: 'tester', inputs: [], collect: [], files: sources, ...request });
    },
  };
}

export function fileInput(disk: Disk, path: string, content: string | Uint8Array): FileInput {
  const bytes = Buffer.from(content);
  return { kind: 'file', disk, path, bytes, digest: createHash('sha256').update(bytes).digest('hex') };
}

/** The text of a file that a run wrote, or of the part files in a directory, in name order. */
export function writtenText({ written }: RunResult, path: string, disk: Disk = 'hdfs') {
  return written.entries
    .filter(
      (entry) => entry.disk === disk && `${entry.path}/`.startsWith(`${path}/`) && !/\/[._][^/]*$/.test(entry.path),
    )
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((entry) => Buffer.from(entry.bytes ?? []).toString())
    .join('');
}
