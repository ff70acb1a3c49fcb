import type { DataFile, EmptyFile, JsonFile, TableFile } from '../formats/types.js';
import { compare, type Written } from '../matching/compare.js';
import type { Matching } from '../matching/match-rows.js';
import type { Located, Part } from '../located.js';
import { indexes, mapColumn, someCell, type Table } from '../table.js';
import type { Cell, Format, OutputRequirement } from '../types.js';
import { type Answer, type AnswerColumn, answerOf, isDelimited } from '../values/answer.js';
import { sameName } from '../words.js';
import { align, alignByPosition, type Alignment } from './alignment.js';
import { dataColumns, throughTable, withTableNames } from './hive-columns.js';
import { readNamedSheet } from './named-sheet.js';
import { readSequenceSheet } from './sequence-sheet.js';
import type { Field, Sheet } from './sheet.js';
import { wrongType } from './stored-types.js';
import { readTextSheet } from './text-sheet.js';

export type FilledFile = Exclude<DataFile, EmptyFile>;

/** What the files of an output hold, set beside the answer. */
export interface Content {
  /** The format that the files really have. */
  format: Format;
  answer: Answer;
  /** The answer's columns that belong inside the files, which are all but those that directories give. */
  columns: AnswerColumn[];
  /** The files as they are. */
  stored: Sheet;
  /** The same, as a query sees them when the output is a table. */
  sheet: Sheet;
  alignment: Alignment;
  written: Written;
  matching: Matching;
}

interface Source {
  requirement: OutputRequirement;
  located: Located;
  expected: Table;
}

/** Lines of JSON are also lines of text, and a task may ask for text whose values are JSON. */
export function formatOf(file: FilledFile, { requirement, expected }: Omit<Source, 'located'>): Format {
  if (file.format !== 'json' || requirement.format !== 'text') return file.format;
  return someCell(expected.columns[0] ?? [], (cell) => typeof cell === 'string' && cell.startsWith('{'))
    ? 'text'
    : 'json';
}

/** The answer's column that each level of `column=value` directories gives, even if the level is misnamed. */
function directoryColumns({ requirement, located }: Source, answer: Answer): (AnswerColumn | undefined)[] {
  const named = (name = ''): AnswerColumn | undefined => answer.fields.find((field) => sameName(field.name, name));
  const levels = located.parts[0]?.partitions.map(({ column }) => column) ?? requirement.partitionBy;
  return levels.map((name, level) => named(name) ?? named(requirement.partitionBy[level]));
}

function directoryCells(sheet: Sheet, parts: Part[], level: number): Cell[] {
  const values = new Map(parts.map(({ name, partitions }) => [name, partitions[level]?.value ?? null]));
  const cells = new Array<Cell>(sheet.length);
  for (const { name, start, end } of sheet.spans) cells.fill(values.get(name) ?? null, start, end);
  return cells;
}

function readSheet(
  { requirement, located }: Source,
  files: FilledFile[],
  format: Format,
  columns: AnswerColumn[],
): Sheet {
  const { table } = located;
  const names = (table ? dataColumns(table) : columns).map(({ name }) => name);
  if (!isDelimited(format)) {
    const renamed = (file: FilledFile): FilledFile =>
      requirement.place.kind === 'hive' && file.format === 'orc' ? withTableNames(file, names) : file;
    return readNamedSheet(files.map(renamed) as (JsonFile | TableFile)[], columns.length);
  }
  const delimiter = table?.delimiter || requirement.delimiter;
  if (format === 'sequence') return readSequenceSheet(files as TableFile[], columns, delimiter);
  return readTextSheet(files as JsonFile[], columns, { delimiter, header: requirement.header || !!table?.header });
}

/** A content's answer and files, before their columns are paired. */
type Unaligned = Pick<Content, 'format' | 'answer' | 'columns' | 'stored' | 'sheet'> & {
  directories: Map<AnswerColumn | undefined, Cell[]>;
};

function judged({ directories, ...content }: Unaligned, alignment: Alignment): Content {
  const { answer, sheet } = content;
  const columns = answer.fields.map((column) => {
    const cells = directories.get(column) ?? alignment.get(column)?.cells ?? (sheet.length === 0 ? [] : undefined);
    return cells && mapColumn(cells, column.rule.read);
  });
  const written = { length: sheet.length, columns };
  return { ...content, alignment, written, matching: compare(answer, written) };
}

const byName = (content: Unaligned): Content => judged(content, align(content.columns, content.sheet.fields));

const isMostlyRight = ({ matching, sheet }: Content): boolean => matching.extra.length <= sheet.length / 2;

/** Each guess is a whole comparison, so only this many cells are spent on them. */
const MOST_GUESSED_CELLS = 10_000_000;

/** With a field too many or too few, and columns whose values look alike, only whole rows show which one it is. */
function byOmission(content: Unaligned): Content {
  const { columns, sheet } = content;
  const width = Math.max(columns.length, sheet.fields.length);
  let best = byName(content);
  if (Math.abs(columns.length - sheet.fields.length) > 1 || width ** 2 * sheet.length > MOST_GUESSED_CELLS) return best;
  for (const omitted of indexes(width)) {
    if (best.matching.extra.length === 0) break;
    const without = <T>(items: T[]): T[] => (items.length === width ? items.toSpliced(omitted, 1) : items);
    const guess = judged(content, alignByPosition(without(columns), without(sheet.fields)));
    if (isMostlyRight(guess) && guess.matching.extra.length < best.matching.extra.length) best = guess;
  }
  return best;
}

/** Fields with no names are taken in the order asked for, unless another order explains them far better. */
function byPosition(content: Unaligned): Content {
  const { columns, sheet } = content;
  const asAsked = judged(content, alignByPosition(columns, sheet.fields));
  if (isMostlyRight(asAsked)) return asAsked;
  const alignment = align(columns, sheet.fields);
  if (columns.every((column) => alignment.get(column) === asAsked.alignment.get(column))) return asAsked;
  const reordered = judged(content, alignment);
  return isMostlyRight(reordered) ? reordered : asAsked;
}

/** JSON leaves out a key whose value is null, so a column of nulls cannot be told from a missing one but by the rows. */
function withOmittedKeys(content: Unaligned): Content {
  const { columns, sheet } = content;
  const absent = columns.filter(({ name }) => !sheet.fields.some((field) => sameName(field.name ?? '', name)));
  const asNulls = (omitted: AnswerColumn[]): Content => {
    const cells = new Array<Cell>(omitted.length > 0 ? sheet.length : 0).fill(null);
    const fields = [...sheet.fields, ...omitted.map(({ name }): Field => ({ name, types: [], cells }))];
    return byName({ ...content, sheet: { ...sheet, fields } });
  };
  const blank = absent.filter(({ rule, cells }) => !someCell(cells, (cell) => !rule.matches(cell, null)));
  const allOmitted = asNulls(absent);
  return allOmitted.matching.extra.length === 0 || blank.length === absent.length ? allOmitted : asNulls(blank);
}

export function readContent(source: Source, files: FilledFile[], format: Format): Content {
  const { requirement, located, expected } = source;
  const answer = answerOf(requirement, expected, format);
  const levels = directoryColumns(source, answer);
  const columns = answer.fields.filter((column) => !levels.includes(column));
  const stored = readSheet(source, files, format, columns);
  const sheet = located.table ? throughTable(stored, located.table, isDelimited(format)) : stored;
  const directories = new Map(levels.map((column, level) => [column, directoryCells(sheet, located.parts, level)]));
  const content = { format, answer, columns, stored, sheet, directories };
  if (format === 'json') return withOmittedKeys(content);
  if (sheet.fields.length === 0 || sheet.fields.some(({ name }) => name !== undefined)) return byName(content);
  return sheet.fields.length === columns.length ? byPosition(content) : byOmission(content);
}

export const isMistyped = ({ alignment, format }: Content, column: AnswerColumn): boolean =>
  wrongType(column.type, alignment.get(column)?.types ?? [], format) !== undefined;
