import { writeParts } from '../../../src/bank/writers/index.js';
import { grade } from '../../../src/grader/index.js';
import type {
  CheckName,
  CheckResult,
  Code,
  ColumnRequirement,
  Disk,
  Entry,
  OutputRequirement,
  PitfallRows,
  Row,
  Snapshot,
} from '../../../src/grader/types.js';

export const OUT = '/user/learner/result';

/** File contents by name. A list is the lines of a text file. */
export type Files = Record<string, string | string[] | Uint8Array>;

/** Columns from `id int, price double`, with further demands by column name. */
export function columns(text: string, demands: Record<string, Partial<ColumnRequirement>> = {}) {
  return text.split(', ').map((column) => {
    const [name, type] = column.split(' ');
    return { name, type, ...demands[name] } as ColumnRequirement;
  });
}

export const orderBy = (...keys: string[]) =>
  keys.map((key) => ({ column: key.split(' ')[0], descending: key.endsWith(' desc') }));

export function task(wanted: string | ColumnRequirement[], more: Partial<OutputRequirement> = {}): OutputRequirement {
  return {
    place: { kind: 'hdfs', path: OUT },
    format: 'text',
    delimiter: ',',
    header: false,
    partitionBy: [],
    columns: typeof wanted === 'string' ? columns(wanted) : wanted,
    orderBy: [],
    orderWithin: 'output',
    ...more,
  };
}

export function entries(files: Files, folder = OUT, disk: Disk = 'hdfs'): Entry[] {
  return Object.entries(files).map(([name, content]) => {
    const bytes = Buffer.from(Array.isArray(content) ? content.map((line) => `${line}\n`).join('') : content);
    return { disk, path: name ? `${folder}/${name}` : folder, kind: 'file', size: bytes.length, bytes };
  });
}

/** Rows as files of any format. */
export async function stored(wanted: string | ColumnRequirement[], rows: Row[], layout: object = {}): Promise<Files> {
  const parts = await writeParts(
    { columns: task(wanted).columns, rows },
    { format: 'text', compression: 'none', delimiter: ',', header: false, files: 1, ...layout },
  );
  return Object.fromEntries(parts.map(({ name, bytes }) => [name, bytes]));
}

export const inDirectory = (directory: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${directory}/${name}`, content]));

/** The results by check, and the names of the checks that failed and that were skipped. */
export function summary(checks: CheckResult[]) {
  const named = (status: string) => checks.filter((result) => result.status === status).map(({ check }) => check);
  const byName = Object.fromEntries(checks.map((result) => [result.check, result])) as Record<CheckName, CheckResult>;
  return { ...byName, checks, failed: named('failed'), skipped: named('skipped') };
}

/** Grades one output. A list of lines stands for a single part file. */
export async function judge(
  requirement: OutputRequirement,
  rows: Row[],
  files: Files | string[],
  { pitfalls = [], code, ...snapshot }: Partial<Snapshot> & { pitfalls?: PitfallRows[]; code?: Code } = {},
) {
  const written = entries(Array.isArray(files) ? { 'part-00000': files } : files);
  const key = { outputs: [{ requirement, rows, pitfalls }], paths: [], configuration: {} };
  const left = { tables: [], ...snapshot, entries: [...written, ...(snapshot.entries ?? [])] };
  return summary(await grade(key, left, code && { code: () => code }));
}
