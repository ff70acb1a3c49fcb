import type { Row } from '../../../grader/types.js';
import type { Column, Input } from '../../types.js';
import { dataText } from './decode.js';
import { readRows } from './rows.js';

/** The rows of an author's own file. Without `columns` each line is a row, so dirty data stays as dirty as it is. */
export function readUpload(
  bytes: Uint8Array,
  { upload, encoding }: { upload: string; encoding?: string },
  { columns, delimiter }: Input,
): { columns: Column[]; rows: Row[] } {
  const text = dataText(bytes, upload, encoding);
  if (columns) return { columns, rows: readRows(text, upload, { columns, delimiter }) };
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  return { columns: [{ name: 'line', type: 'string' }], rows: lines.map((line) => [line]) };
}
