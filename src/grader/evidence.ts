import { ForeignLayout } from './codecs/foreign.js';
import { FOREIGN_LAYOUT_HINT } from './diagnoses/formats.js';
import { Budget, readDataFile, UnreadableFile } from './formats/index.js';
import type { DataFile } from './formats/types.js';
import type { Located } from './located.js';
import { failed, type Ruling } from './ruling.js';
import { type Content, type FilledFile, formatOf, readContent } from './reading/content.js';
import type { Table } from './table.js';
import type { Compression, Format, OutputRequirement } from './types.js';
import { isDelimited } from './values/answer.js';

/** One output to grade, in a form that is quick to hand to another thread. */
export interface OutputTask {
  requirement: OutputRequirement;
  located: Located;
  expected: Table;
  pitfalls: { hint: string; rows: Table }[];
}

/** What is known about a data file, even one that could not be read to its end. */
export interface FileFacts {
  name: string;
  /** Left out for an empty file, which fits any format. */
  format?: Format;
  compression?: Compression;
  misnamed?: string;
  endsEarly?: boolean;
  brokenJson?: { number: number; text: string };
  /** The column names and types, for formats that store them once for the file. */
  schema?: string;
}

/** All that the checks of one output look at. */
export interface Evidence extends OutputTask {
  files: FileFacts[];
  /** Why a file could not be read. */
  unreadable?: Ruling;
  /** Left out when the files cannot be read as one set of rows. */
  content?: Content;
}

export type Check = (evidence: Evidence) => Ruling;

function factsOf(file: DataFile, task: OutputTask): FileFacts {
  const { name, compression, misnamed, endsEarly } = file;
  if (file.format === 'empty') return { name, compression, misnamed };
  const facts = { name, compression, misnamed, endsEarly, format: formatOf(file, task) };
  if (file.format === 'text') {
    const number = file.brokenJsonLine;
    return number ? { ...facts, brokenJson: { number, text: file.lines[number - 1] ?? '' } } : facts;
  }
  if (file.format === 'json' || file.format === 'sequence') return facts;
  return { ...facts, schema: file.columns.map((column) => column.name.toLowerCase()).join(', ') };
}

/** Python's `"\n".join([]) + "\n"` is no more text than it is JSON. */
const isBlankText = (file: DataFile): boolean => file.format === 'text' && file.lines.every((line) => line === '');

export async function gatherEvidence(task: OutputTask): Promise<Evidence> {
  const budget = new Budget();
  const files: FileFacts[] = [];
  const filled: FilledFile[] = [];
  for (const { name, bytes } of task.located.parts) {
    if (!bytes) return { ...task, files, unreadable: failed(`${name} is too large to be copied out for grading.`) };
    try {
      const read = await readDataFile(name, bytes, budget);
      const file: DataFile =
        task.requirement.format === 'json' && isBlankText(read) ? { ...read, format: 'empty' } : read;
      files.push(factsOf(file, task));
      if (file.format !== 'empty') filled.push(file);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      files.push({ name, format: error.format, compression: error.compression });
      const hint = error.cause instanceof ForeignLayout ? FOREIGN_LAYOUT_HINT : undefined;
      return { ...task, files, unreadable: failed(error.message, hint) };
    }
  }
  const [format = task.requirement.format, other] = new Set(files.flatMap((file) => file.format ?? []));
  const brokenJson = task.requirement.format === 'json' && files.some((file) => file.brokenJson);
  if (other || brokenJson) return { ...task, files };
  const content = readContent(task, filled, format);
  // The task describes no layout for another format, so such files are judged only if they read cleanly.
  const misread = format !== task.requirement.format && isMisread(content);
  return { ...task, files, content: misread ? undefined : content };
}

function isMisread({ format, sheet, columns, alignment, matching }: Content): boolean {
  if (sheet.length === 0) return Boolean(sheet.illegible);
  return alignment.size < columns.length || (isDelimited(format) && matching.extra.length === sheet.length);
}
