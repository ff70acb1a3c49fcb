import type { JsonCell, JsonFile, TableFile } from '../formats/types.js';
import type { Cell } from '../types.js';
import type { Field, Sheet, Span } from './sheet.js';

type StoredType = Field['types'][number];

const JSON_TYPES = {
  string: { type: 'a string', family: 'string' },
  number: { type: 'a number', family: 'double' },
  boolean: { type: 'a boolean', family: 'boolean' },
  nested: { type: 'an array or object' },
} satisfies Record<string, StoredType>;

/** JSON has no way to write these but as strings, so they say nothing about a column's type. */
const NON_FINITE = new Set(['NaN', 'Infinity', '-Infinity']);

function jsonTypeOf(cell: JsonCell): StoredType | undefined {
  if (cell === undefined || cell === null) return undefined;
  if (typeof cell === 'object') return /^[[{]/.test(cell.json) ? JSON_TYPES.nested : JSON_TYPES.number;
  if (typeof cell === 'string') return NON_FINITE.has(cell) ? undefined : JSON_TYPES.string;
  return typeof cell === 'number' ? JSON_TYPES.number : JSON_TYPES.boolean;
}

function addType(field: Field, stored: StoredType | undefined): void {
  if (stored && !field.types.some(({ type }) => type === stored.type)) field.types.push(stored);
}

function appendColumn(field: Field, file: JsonFile | TableFile, index: number): void {
  if (file.format !== 'json') {
    addType(field, file.columns[index]);
    for (const row of file.rows) field.cells.push(row[index] ?? null);
    return;
  }
  let last: StoredType | undefined;
  for (const row of file.rows) {
    const cell = row[index] ?? null;
    const type = jsonTypeOf(cell);
    if (type !== last) addType(field, (last = type));
    field.cells.push(cell !== null && typeof cell === 'object' ? cell.json : cell);
  }
}

function padTo(cells: Cell[], length: number): void {
  while (cells.length < length) cells.push(null);
}

/** Keys that differ only in letter case are one column, unless a line has both. */
function withOneSpelling(file: JsonFile): JsonFile {
  const names = file.columns.map(({ name }) => name.toLowerCase());
  if (new Set(names).size === names.length) return file;
  const spellings = new Map<string, number[]>();
  names.forEach((name, index) => spellings.set(name, [...(spellings.get(name) ?? []), index]));
  const groups = [...spellings.values()];
  const given = (row: JsonCell[], group: number[]): JsonCell[] =>
    group.map((index) => row[index]).filter((cell) => cell !== undefined);
  if (file.rows.some((row) => groups.some((group) => given(row, group).length > 1))) return file;
  return {
    ...file,
    columns: groups.flatMap(([first = 0]) => file.columns[first] ?? []),
    rows: file.rows.map((row) => groups.map((group) => given(row, group)[0])),
  };
}

/** After a blank line, the number of a row is no longer that of its line. */
const hasRowOnEachLine = (file: JsonFile | TableFile): boolean =>
  file.format === 'json' && file.lines.findLastIndex((line) => line.trim() !== '') < file.rows.length;

/** Files with thousands of different keys are wrong whatever they hold, and each field costs an array. */
const MOST_FIELDS = 200;

/** Joins files whose columns have names. A column that a file lacks is null in that file's rows. */
export function readNamedSheet(files: (JsonFile | TableFile)[], askedWidth: number): Sheet {
  const fields = new Map<string, Field>();
  let length = 0;
  const spans = files.map((stored): Span => {
    const file = stored.format === 'json' ? withOneSpelling(stored) : stored;
    const start = length;
    const seen = new Set<string>();
    file.columns.forEach(({ name }, index) => {
      const key = seen.has(name.toLowerCase()) ? `${index} ${name}` : name.toLowerCase();
      seen.add(key);
      if (!fields.has(key) && fields.size < askedWidth + MOST_FIELDS) fields.set(key, { name, types: [], cells: [] });
      const field = fields.get(key);
      if (!field) return;
      padTo(field.cells, start);
      appendColumn(field, file, index);
    });
    length += file.rows.length;
    return { name: file.name, start, end: length, firstLine: hasRowOnEachLine(file) ? 1 : undefined };
  });
  for (const { cells } of fields.values()) padTo(cells, length);
  return { length, fields: [...fields.values()], spans };
}
