import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareSources } from '../sources/index.js';
import type { Toolchain } from '../toolchain/index.js';
import type { FileInput, LabInput, SourceFile } from '../types.js';
import type { Lab, LabResult } from './lab.js';

const STATUSES = ['COMPLETE', 'CLOSED', 'PENDING', 'CANCELED'];

function input(disk: FileInput['disk'], path: string, rows: number, row: (id: number) => unknown[]): FileInput {
  const lines = Array.from({ length: rows }, (_, index) => `${row(index + 1).join(',')}\n`);
  return { kind: 'file', disk, path, bytes: Buffer.from(lines.join('')), digest: `warm-up ${rows}` };
}

/** Shaped like retail_db, and large enough that the JIT compiler takes notice of the loops over it. */
export function warmUpInputs(orders: number): LabInput[] {
  const dateOf = (id: number): string => new Date(Date.UTC(2013, 6, id % 300)).toISOString().slice(0, 10);
  return [
    input('hdfs', '/warm/orders/part-00000', orders, (id) => [
      id,
      `${dateOf(id)} 00:00:00.0`,
      id % 999,
      STATUSES[id % 4],
    ]),
    input('hdfs', '/warm/items/part-00000', orders * 2, (id) => [
      id,
      id >> 1,
      (id % 23) + 1,
      1,
      (id % 9973) / 100,
      9.99,
    ]),
    input('local', '/data/products/part-00000', 1000, (id) => [id, id % 50, `Product ${id}`, '', 9.99, 'image']),
  ];
}

/** In name order. A Scala script is kept as `.sc`, or it would be compiled into the lab itself. */
export function warmUpPrograms({ guest }: Toolchain): SourceFile[] {
  const folder = join(guest, 'warm-up');
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => ({ name: name.replace(/\.sc$/, '.scala'), content: readFileSync(join(folder, name)) }));
}

/** Runs code of our own, which must work. */
export async function rehearse(lab: Lab, inputs: LabInput[], files: SourceFile[]): Promise<LabResult> {
  await lab.prepare(inputs, ['python']);
  const result = await lab.run(prepareSources(files), { collect: [], trusted: true });
  const { error, stderr } = result.run;
  if (error) throw new Error(`A lab failed its own ${error.file ?? 'test'}: ${error.message}\n${stderr}`.trim());
  return result;
}

/** Proves the sandbox, HDFS, Spark, Python's driver and workers, and the way out for files. */
export async function selfTest(lab: Lab): Promise<void> {
  const content = 'sc.textFile("/numbers").map(lambda n: int(n) * 6).coalesce(1).saveAsTextFile("products")';
  const numbers = input('hdfs', '/numbers', 1, () => [7]);
  const { written } = await rehearse(lab, [numbers], [{ name: 'self_test.py', content }]);
  const bytes = written.entries.find(({ path }) => path === '/user/learner/products/part-00000')?.bytes;
  const found = Buffer.from(bytes ?? []).toString();
  if (found !== '42\n') throw new Error(`A lab failed its self-test: Spark wrote ${JSON.stringify(found)} for 42.`);
}
