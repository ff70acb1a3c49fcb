import type { Row } from '../../../grader/types.js';
import type { Column, Input } from '../../types.js';
import { type Author, readColumns } from './columns.js';
import { dataText } from './decode.js';
import type { Stated } from './notations/types.js';
import { readRecords } from './rows.js';

/** The rows of an author's own file. Without `columns` each line is a row, so dirty data stays as dirty as it is. */
export function readUpload(
  bytes: Uint8Array,
  { upload, ...stated }: { upload: string } & Stated,
  { columns, delimiter }: Input,
): { columns: Column[]; rows: Row[]; warnings: string[] } {
  const text = dataText(bytes, upload, stated.encoding);
  if (!columns) {
    const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
    return { columns: [{ name: 'line', type: 'string' }], rows: lines.map((line) => [line]), warnings: [] };
  }
  const warnings: string[] = [];
  const author: Author = { stated, spell: (key, style) => `${key}: ${style}`, warn: (note) => warnings.push(note) };
  const rows = readColumns(readRecords(text, upload, { columns, delimiter }, author), columns, author);
  return { columns, rows, warnings };
}
