import pc from 'picocolors';
import type { Inspection } from '../grader/types.js';
import { harmless } from './print-report.js';

const WIDEST_CELL = 40;

const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;

const oneLine = (text: string): string => harmless(text.replaceAll('\n', '\\n').replaceAll('\t', '\\t'));

function cellText(value: unknown, type: string): string {
  if (value === null) return 'NULL';
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return typeof value === 'number' && /^(float|double)$/.test(type) && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function tableLines({ columns, rows }: Inspection): string[] {
  // One column, such as the lines of a text file, has the whole width.
  const fit = (text: string): string =>
    columns.length > 1 && text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text;
  const printed = columns.map(({ name, type }, index) => {
    const texts = [name, type, ...rows.map((row) => cellText(row[index], type))].map((text) => fit(oneLine(text)));
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    const isNumber = /^(\w*int|long|float|double|decimal.*)$/.test(type);
    const isLast = index === columns.length - 1;
    const [title = '', subtitle = '', ...cells] = texts.map((text) =>
      isNumber ? text.padStart(width) : text.padEnd(isLast ? 0 : width),
    );
    const dimmed = cells.map((cell, row) => (rows[row]![index] === null ? pc.dim(cell) : cell));
    return [pc.bold(title), pc.dim(subtitle), pc.dim('─'.repeat(isLast ? Math.min(width, 80) : width)), ...dimmed];
  });
  return (printed[0] ?? []).map((_, line) => printed.map((column) => column[line]).join('  '));
}

/** A summary and a table. `hintAboutMore` follows the count of the rows that are not shown. */
export function inspectionLines(inspection: Inspection, hintAboutMore?: string): string[] {
  const { format, compression, files, rowCount, rows } = inspection;
  const codec = compression === 'none' ? 'not compressed' : compression;
  const summary = [pc.bold(format), codec, count(files, 'file'), count(rowCount, 'row')].join(' · ');
  const rest = rowCount - rows.length;
  const more = rest ? [pc.dim(`… ${count(rest, 'more row')}${hintAboutMore ? `; ${hintAboutMore}` : ''}`)] : [];
  return inspection.columns.length ? [summary, '', ...tableLines(inspection), ...more] : [summary];
}
