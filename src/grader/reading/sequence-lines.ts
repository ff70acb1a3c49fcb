import type { TableFile } from '../formats/types.js';
import { sampleOf, shareOf } from '../table.js';
import type { Cell, Row } from '../types.js';
import type { AnswerColumn } from '../values/answer.js';
import { LineReader } from './line-reader.js';
import type { Lines } from './text-sheet.js';

const text = (cell: Cell | undefined): string => String(cell ?? '');

/** A record is its key and then its value, or one of them alone when that holds every field. */
export function sequenceLines(files: TableFile[], columns: AnswerColumn[], delimiter: string): Lines[] {
  const sample = sampleOf(
    sampleOf(files, 40).flatMap(({ rows }) => sampleOf(rows, 40)),
    40,
  );
  const isAbsent = (index: number): boolean => sample.every((row) => text(row[index]) === '');
  const both = ([key, value]: Row): string => text(key) + delimiter + text(value);
  const valueAlone = ([, value]: Row): string => text(value);
  const keyAlone = ([key]: Row): string => text(key);
  const usual = isAbsent(0) ? [valueAlone, both] : isAbsent(1) ? [keyAlone, both] : [both, valueAlone];

  const reader = new LineReader(columns, delimiter);
  const scores = usual.map((lineOf) => {
    const lines = sample.map(lineOf);
    const rightWidth = shareOf(lines, (line) => reader.split(line).length === columns.length);
    return rightWidth + shareOf(lines, (line) => Boolean(reader.recognise(line)));
  });
  const lineOf = usual[scores.indexOf(Math.max(...scores))] ?? both;
  return files.map(({ name, rows }) => ({ name, lines: rows.map(lineOf) }));
}
