import { printedObjectHint, sequenceDelimiterHint } from '../diagnoses/layout.js';
import type { TableFile } from '../formats/types.js';
import { failed } from '../ruling.js';
import { cellAt, sampleOf, shareOf } from '../table.js';
import type { Cell, Row } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { delimiterLabel, quoted } from '../words.js';
import { isPlausible, LineReader } from './line-reader.js';
import type { Sheet } from './sheet.js';
import { findDelimiter, isPrinted } from './text-layout.js';
import { readTextSheet } from './text-sheet.js';

const SAMPLE_RECORDS = 40;

const text = (cell: Cell | undefined): string => String(cell ?? '');

/** Where a record has its fields: joined in one half, and perhaps in the other half too. */
interface Shape {
  half: 'key' | 'value';
  both?: boolean;
}

interface Layout extends Shape {
  delimiter: string;
}

const halfOf = ([key, value]: Row, { half }: Shape): string => text(half === 'key' ? key : value);

const lineOf = (row: Row, layout: Layout): string =>
  layout.both ? text(row[0]) + layout.delimiter + text(row[1]) : halfOf(row, layout);

/** The likeliest first. */
function shapesOf(sample: Row[]): Shape[] {
  const isAbsent = (index: number): boolean => sample.every((row) => text(row[index]) === '');
  const both: Shape = { half: 'value', both: true };
  if (isAbsent(0)) return [{ half: 'value' }, both];
  return isAbsent(1) ? [{ half: 'key' }, both] : [both, { half: 'value' }, { half: 'key', both: true }];
}

/** 1 when the records have the right number of fields, and 2 when those look right too. */
function scoreOf(sample: Row[], columns: AnswerColumn[], layout: Layout): number {
  const reader = new LineReader(columns, layout.delimiter);
  const lines = sample.map((row) => lineOf(row, layout));
  // A value with one field too many has as many as a whole row, but none in its place.
  const isWhole = (fields: string[]): boolean =>
    fields.length === columns.length && (layout.both || columns.some((column, at) => isPlausible(column, fields[at]!)));
  const rightWidth = shareOf(lines, (line) => isWhole(reader.split(line)));
  return rightWidth + shareOf(lines, (line) => Boolean(reader.recognise(line)));
}

function withOwnDelimiter(sample: Row[], columns: AnswerColumn[], asked: string, shape: Shape): Layout {
  const complete = (openings: string[], delimiter: string): string[] =>
    sample.map((row, at) => lineOf(row.with(shape.half === 'key' ? 0 : 1, openings[at]!), { ...shape, delimiter }));
  const halves = sample.map((row) => halfOf(row, shape));
  return { ...shape, delimiter: findDelimiter(halves, columns, asked, complete) };
}

/** The delimiter asked for wins a tie, unless nothing fits and the records plainly have another. */
function findLayout(sample: Row[], columns: AnswerColumn[], asked: string): Layout & { score: number } {
  const shapes = shapesOf(sample);
  const others = shapes.map((shape) => withOwnDelimiter(sample, columns, asked, shape));
  const layouts = [...shapes.map((shape) => ({ ...shape, delimiter: asked })), ...others];
  const scores = layouts.map((layout) => scoreOf(sample, columns, layout));
  const score = Math.max(...scores);
  return { ...(score > 0 ? layouts[scores.indexOf(score)]! : others[0]!), score };
}

function hasPrintedValues(sample: Row[], columns: AnswerColumn[]): boolean {
  const isAskedFor = columns.some(({ cells }) => isPrinted(text(cellAt(cells, 0))));
  return !isAskedFor && shareOf(sample, ([, value]) => isPrinted(text(value))) > 0.5;
}

/** A record is its key and then its value, or one of them alone when that holds every field. */
export function readSequenceSheet(files: TableFile[], columns: AnswerColumn[], asked: string): Sheet {
  const fromEachFile = sampleOf(files, SAMPLE_RECORDS).flatMap(({ rows }) => sampleOf(rows, SAMPLE_RECORDS));
  const sample = sampleOf(fromEachFile, SAMPLE_RECORDS);
  const layout = findLayout(sample, columns, asked);
  const [example = []] = sample;
  const opening = (shape: Shape): string =>
    `${files.find(({ rows }) => rows.length > 0)?.name} has ${shape.half}s such as ${quoted(halfOf(example, shape))}`;
  const task = `the task asks for fields separated by ${delimiterLabel(asked)}`;
  if (layout.score < 1.5 && hasPrintedValues(sample, columns)) {
    const layoutFault = failed(`${opening({ half: 'value' })}; ${task}.`, printedObjectHint(text(example[1]), asked));
    return { length: 0, fields: [], spans: [], layoutFault, illegible: true };
  }

  const { delimiter } = layout;
  const lines = files.map(({ name, rows }) => ({ name, lines: rows.map((row) => lineOf(row, layout)) }));
  const sheet = readTextSheet(lines, columns, { delimiter, header: false });
  const layoutFault =
    delimiter === asked
      ? sheet.layoutFault
      : failed(`${opening(layout)}, separated by ${delimiterLabel(delimiter)}; ${task}.`, sequenceDelimiterHint(asked));
  return { ...sheet, layoutFault, spans: sheet.spans.map(({ firstLine: _, ...span }) => span) };
}
