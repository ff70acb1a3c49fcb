import { Budget, readDataFile, UnreadableFile } from '../formats/index.js';
import type { DataFile } from '../formats/types.js';
import { splitLoosely, splitPlainly } from '../reading/quoting.js';
import type { Cell, InputFiles } from '../types.js';

/** A larger input would make a failing verdict wait. */
const MOST_BYTES = 32 * 2 ** 20;

/** An input as the learner's code found it. */
export interface InputTable {
  place: string;
  /** A column's cells are left out when they were not worth reading. */
  columns: { name: string; type: string; cells?: Cell[] }[];
}

function rowsOf(file: DataFile, { columns, delimiter, header }: InputFiles): Cell[][] {
  if (file.format === 'empty') return [];
  if (file.format === 'text') {
    const split = (line: string): string[] => (line.includes('"') ? splitLoosely : splitPlainly)(line, delimiter);
    return file.lines.slice(Number(header)).map((line) => (columns.length === 1 ? [line] : split(line)));
  }
  if (file.format === 'sequence') return file.rows.map(([, value]) => splitPlainly(String(value), delimiter));
  const positions = (columns.length > 0 ? columns : file.columns).map(({ name }) =>
    file.columns.findIndex((column) => column.name === name),
  );
  return file.rows.map((row) => positions.map((at) => (typeof row[at] === 'object' ? null : (row[at] ?? null))));
}

async function readRows(input: InputFiles): Promise<Cell[][] | undefined> {
  const mayHoldClues =
    input.columns.length === 0 || input.columns.some(({ type }) => /string|date|time|long/.test(type));
  if (!mayHoldClues || input.files.reduce((sum, { bytes }) => sum + bytes.length, 0) > MOST_BYTES) return undefined;
  const budget = new Budget();
  try {
    const parts = [];
    for (const { name, bytes } of input.files) parts.push(rowsOf(await readDataFile(name, bytes, budget), input));
    return parts.flat();
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

export async function readInput(input: InputFiles): Promise<InputTable> {
  const rows = await readRows(input);
  const unnamed = (rows?.[0] ?? []).map((_, at) => ({ name: `field ${at + 1} of ${input.place}`, type: 'string' }));
  const columns = (input.columns.length > 0 ? input.columns : unnamed).map((column, at) => ({
    ...column,
    cells: rows?.map((row) => row[at] ?? null),
  }));
  return { place: input.place, columns };
}
