import { createHash } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import { type LabOptions, startLabs } from '../../src/engine/index.js';
import type { Disk, FileInput, Labs, RunRequest, RunResult } from '../../src/engine/types.js';

const startOne = (options: LabOptions) => startLabs({ maxLabs: 1, spares: 0, limits: { runSeconds: 280 }, ...options });

/** Lives as long as this process, which runs many test files. A sandbox ends with the process that started it. */
let hot: Promise<Labs> | undefined;

/**
 * The lab that test files share, or with options a new one for this file alone. Give `run` the files by name:
 *
 *     const { run } = useLabs();
 *     const result = await run({ 'a.py': 'print(1)' }, { inputs: [fileInput('hdfs', '/in/part-00000', 'x')] });
 */
export function useLabs(options?: LabOptions) {
  let labs: Labs;
  beforeAll(async () => {
    labs = await (options ? startOne(options) : (hot ??= startOne({})));
  });
  afterAll(() => options && labs?.close());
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
