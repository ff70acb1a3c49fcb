import { Budget, parsePartition, readDataFile } from './formats/index.js';
import { isExactNumber, widen } from './formats/json.js';
import { isNested } from './formats/reader.js';
import type { DataFile, JsonCell, StoredColumn } from './formats/types.js';
import { jsonSafe } from './formats/values.js';
import type { Inspection } from './types.js';

interface Part {
  file: DataFile;
  columns: StoredColumn[];
  rowCount: number;
  /** The first rows, ready to show. */
  rows: unknown[][];
}

const LINE_COLUMN: StoredColumn = { name: 'value', type: 'string' };

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

/** Numbers that parsing would round or refuse become strings first. */
function parseRawJson(json: string): unknown {
  const protect = (token: string): string => (token[0] === '"' || isExactNumber(token) ? token : `"${token}"`);
  return JSON.parse(json.replace(STRING_OR_NUMBER, protect));
}

function showJsonCell(cell: JsonCell): unknown {
  if (typeof cell !== 'object' || cell === null) return jsonSafe(cell ?? null);
  return /^[[{]/.test(cell.json) ? parseRawJson(cell.json) : cell.json;
}

function toPart(file: DataFile, wanted: number): Part {
  if (file.format === 'empty') return { file, columns: [], rowCount: 0, rows: [] };
  if (file.format === 'text') {
    const rows = file.lines.slice(0, wanted).map((line) => [line]);
    return { file, columns: [LINE_COLUMN], rowCount: file.lines.length, rows };
  }
  const nested = file.columns.map(isNested);
  const show = (cell: JsonCell, index: number): unknown =>
    nested[index] && typeof cell === 'string' ? JSON.parse(cell) : showJsonCell(cell);
  const rows = file.rows.slice(0, wanted).map((row) => row.map(show));
  return { file, columns: file.columns, rowCount: file.rows.length, rows };
}

/** The `column=value` directories above a file become its last columns. */
function addPartitions(part: Part): Part {
  const partitions = part.file.name
    .split('/')
    .slice(0, -1)
    .flatMap((directory) => parsePartition(directory) ?? []);
  if (!partitions.length || !part.columns.length) return part;
  const values = partitions.map(({ value }) => value);
  return {
    ...part,
    columns: [...part.columns, ...partitions.map(({ column }) => ({ name: column, type: 'string' }))],
    rows: part.rows.map((row) => [...part.columns.map((_, index) => row[index]), ...values]),
  };
}

/** Columns are matched by name, since a JSON part lacks a key whose values there are all null. */
function mergeParts(parts: Part[]): Pick<Inspection, 'columns' | 'rows'> {
  const columns = new Map<string, { name: string; type: string }>();
  const keysOfParts = parts.map((part) => {
    const seen = new Map<string, number>();
    return part.columns.map(({ name, type }) => {
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const key = `${seen.get(name)} ${name}`;
      columns.set(key, { name, type: widen(columns.get(key)?.type ?? type, type) });
      return key;
    });
  });
  const rows = parts.flatMap((part, index) => {
    if (!part.rows.length) return [];
    const positions = new Map(keysOfParts[index]!.map((key, position) => [key, position]));
    const sources = [...columns.keys()].map((key) => positions.get(key) ?? -1);
    return part.rows.map((row) => sources.map((source) => (source < 0 ? null : (row[source] ?? null))));
  });
  return { columns: [...columns.values()], rows };
}

/** Parts that differ are all named, as in `gzip, none`. */
function nameAll(values: (string | undefined)[], fallback: string): string {
  return [...new Set(values.filter(Boolean))].sort().join(', ') || fallback;
}

/** Reads data files in name order. A name is a path from the directory being inspected. */
export async function inspectFiles(
  files: { name: string; bytes: Uint8Array }[],
  rows: number | 'all',
): Promise<Inspection> {
  const budget = new Budget();
  const parts: Part[] = [];
  let wanted = rows === 'all' ? Infinity : rows;
  for (const { name, bytes } of files.toSorted((left, right) => (left.name < right.name ? -1 : 1))) {
    const part = addPartitions(toPart(await readDataFile(name, bytes, budget), wanted));
    wanted -= part.rows.length;
    parts.push(part);
  }
  const formats = parts.map(({ file }) => (file.format === 'empty' ? undefined : file.format));
  const compressions = parts.map(({ file }) => file.compression);
  return {
    format: nameAll(formats, 'text'),
    compression: nameAll(compressions, 'none'),
    files: files.length,
    rowCount: parts.reduce((sum, part) => sum + part.rowCount, 0),
    ...mergeParts(parts),
  };
}
