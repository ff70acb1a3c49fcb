import type { Cell, Row } from '../../grader/types.js';
import { findTable } from '../data/tables.js';
import { digestOf } from '../digest.js';
import { mistakeIn } from '../errors.js';
import { inputsBehind, originOf } from '../problem/dependencies.js';
import { tableFolder } from '../problem/places.js';
import type { Column, Input, InputPreview, PlacedInput } from '../types.js';
import { spell } from '../writers/cells.js';
import { writeParts } from '../writers/index.js';
import type { BuiltInput, Job } from './job.js';
import type { Workspace } from './workspace.js';

const PREVIEW_ROWS = 10;

interface Rows {
  columns: Column[];
  rows: Row[];
}

function sparkColumns({ columns, rows }: Rows): { name: string; type: string }[] {
  return columns.map(({ name, type }, at) => {
    if (type !== 'decimal') return { name, type: type === 'long' ? 'bigint' : type };
    return { name, type: `decimal(38,${scaleOf(rows, at)})` };
  });
}

/** DuckDB writes every value of a decimal column with the same number of decimals. */
function scaleOf(rows: Row[], at: number): number {
  return String(rows.find((row) => row[at] !== null)?.[at]).split('.')[1]?.length ?? 0;
}

/** Hive's text tables know no quoting, and spell null as `\N`. */
function hiveLine(row: Row, columns: Column[], input: Input): string {
  const fields = row.map((cell, at) => (cell === null ? '\\N' : spell(cell, columns[at]!.type)));
  const clash = fields.find((field) => field.includes(input.delimiter) || /[\r\n]/.test(field));
  if (clash === undefined) return fields.join(input.delimiter);
  throw mistakeIn(
    originOf(input),
    `A Hive text table cannot hold ${JSON.stringify(clash)}, which has the delimiter or a line break in it. ` +
      'Leave delimiter out, or use format: orc.',
  );
}

function writable({ columns, rows }: Rows, input: Input): Parameters<typeof writeParts>[0] {
  if (input.format === 'text' && input.place.kind === 'hive') {
    return { columns: [{ name: 'line', type: 'string' }], rows: rows.map((row) => [hiveLine(row, columns, input)]) };
  }
  const sized = (column: Column, at: number) => ({ ...column, precision: 38, scale: scaleOf(rows, at) });
  return { columns: columns.map((column, at) => (column.type === 'decimal' ? sized(column, at) : column)), rows };
}

async function placeFiles(table: Rows, input: Input, disk: 'hdfs' | 'local', path: string): Promise<PlacedInput[]> {
  const prefix = ('table' in input.source && findTable(input.source.table)?.partPrefix) || 'part-';
  return (await writeParts(writable(table, input), input)).map(({ name, bytes }) => ({
    kind: 'file',
    disk,
    path: input.asFile ? path : `${path}/${name.replace('part-', prefix)}`,
    bytes,
    digest: digestOf(bytes),
  }));
}

async function place(table: Rows, input: Input): Promise<PlacedInput[]> {
  const { kind, path } = input.place;
  if (kind === 'hdfs' || kind === 'local') return placeFiles(table, input, kind, path);
  const columns = sparkColumns(table);
  if (kind === 'jdbc') {
    const line = (row: Row): string =>
      row.map((cell) => (typeof cell === 'string' ? `"${cell.replaceAll('"', '""')}"` : cell)).join();
    const csv = Buffer.from(table.rows.map((row) => `${line(row)}\n`).join(''));
    return [{ kind, table: path, columns, csv, digest: digestOf(JSON.stringify(columns), csv) }];
  }
  const location = tableFolder(path);
  const format = input.format as Extract<PlacedInput, { kind: 'hive' }>['format'];
  const files = await placeFiles(table, input, 'hdfs', location);
  return [...files, { kind, table: path, columns, format, delimiter: input.delimiter, location }];
}

async function preview(table: Rows, input: Input): Promise<InputPreview> {
  const { place, format, compression, delimiter, header } = input;
  const { columns } = table;
  const rows = table.rows.slice(0, PREVIEW_ROWS);
  const shown = { place, format, compression, delimiter, header, columns, rowCount: table.rows.length, rows };
  if (!input.described) return { ...shown, described: false, delimiter: '', header: false, columns: [], rows: [] };
  if ((format !== 'text' && format !== 'json') || place.kind === 'hive' || place.kind === 'jdbc') return shown;

  const [part] = await writeParts(writable({ columns, rows }, input), { ...input, compression: 'none', files: 1 });
  const lines = new TextDecoder().decode(part?.bytes).split('\n').slice(0, -1);
  if (format === 'json' || columns.length === 1) return { ...shown, lines };
  const needsQuotes = (cell: Cell): boolean =>
    typeof cell === 'string' && (cell.includes(delimiter) || /["\r\n]|^ | $/.test(cell));
  return { ...shown, lines, quoted: table.rows.some((row) => row.some(needsQuotes)) };
}

/** Writes the files of an input that the workspace holds. */
export async function placeInput(
  workspace: Workspace,
  input: Input,
  arrange = (rows: Row[]) => rows,
): Promise<BuiltInput> {
  workspace.database.resetBytesRead();
  const relation = workspace.relationOf(input);
  const table = { columns: relation.columns, rows: arrange(await workspace.database.read(relation, originOf(input))) };
  const unnamed = table.columns.find(({ name }) => !/^[a-z_]\w*$/i.test(name));
  if (unnamed) throw mistakeIn(originOf(input), `Name the column ${unnamed.name} with AS, in letters, digits and _.`);
  try {
    const warnings = workspace.warnings.get(input) ?? [];
    return { placed: await place(table, input), preview: await preview(table, input), warnings };
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
    throw mistakeIn(originOf(input), `A value cannot be written as ${input.format}: ${error.message}`);
  }
}

export async function buildInput(workspace: Workspace, { problem, given }: Job<'input'>): Promise<BuiltInput> {
  const input = problem.inputs[given.index]!;
  await workspace.load(inputsBehind(problem, input), []);
  return placeInput(workspace, input);
}
