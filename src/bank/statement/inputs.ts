import type { Cell } from '../../grader/types.js';
import type { Column, Input, InputPreview, Problem } from '../types.js';
import { code, codeBlock, paragraphs, sentences, table } from './markdown.js';
import { counted, delimiterName, FORMAT_NAMES, placeName } from './wording.js';

export const SHOWN_ROWS = 3;
const SHOWN_CHARACTERS = 400;

export const JDBC_HOST = 'jdbc:mysql://localhost';

/** No more of an input than its statement shows, which is what a personal edition keeps. */
export const asStated = ({ rows, lines, ...preview }: InputPreview): InputPreview => ({
  ...preview,
  rows: rows.slice(0, SHOWN_ROWS),
  ...(lines && { lines: lines.slice(0, SHOWN_ROWS + Number(preview.header)) }),
});

const clipped = (text: string): string =>
  text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;

const shownCell = (cell: Cell): string => (cell === null ? '*null*' : code(clipped(String(cell))));

const isPlainLines = ({ format, columns, lines }: InputPreview): boolean =>
  format === 'text' && lines !== undefined && columns.length === 1 && columns[0]?.type === 'string';

const describeColumn = ({ name, type, nested }: Column): string => `${code(name)} ${nested ? code(nested) : type}`;

function describeFiles(input: Input, preview: InputPreview): string {
  const { format, compression, delimiter, header, files, asFile } = input;
  const size = counted(preview.rowCount, isPlainLines(preview) ? 'line' : 'row');
  const container = asFile ? 'One file' : `A directory of ${counted(files, 'file')}`;
  const codec = compression === 'none' ? '' : `, compressed with ${compression}`;
  if (!input.described) {
    return `${asFile ? 'One file' : 'A directory'} of ${FORMAT_NAMES[format]}${codec}. Look at it to find its layout.`;
  }
  const headerLine = header ? `${files > 1 ? 'each file has' : 'there is'} a header line` : 'there is no header';
  return sentences(
    `${container}: ${size} ${isPlainLines(preview) ? 'of' : 'as'} ${FORMAT_NAMES[format]}${codec}.`,
    format === 'text' &&
      !isPlainLines(preview) &&
      `Fields are separated by ${delimiterName(delimiter)}, and ${headerLine}.`,
    preview.quoted && 'Some fields are in double quotes, inside which a quote is doubled.',
    format === 'sequence' &&
      `Keys and values are Text. The key is the first column, and the value is the whole row, separated by ${delimiterName(delimiter)}.`,
  );
}

function describeStorage(input: Input, preview: InputPreview): string {
  const rows = counted(preview.rowCount, 'row');
  if (input.place.kind === 'jdbc') return `${rows}, at ${code(JDBC_HOST)}. Any user and password will do.`;
  if (input.place.kind === 'hive') return `${rows}, stored as ${FORMAT_NAMES[input.format]}.`;
  return describeFiles(input, preview);
}

function sample({ lines, header, format, columns, rows }: InputPreview): string | false {
  if (rows.length === 0) return false;
  if (lines)
    return codeBlock(lines.slice(0, SHOWN_ROWS + Number(header)).map(clipped), format === 'json' ? 'json' : 'text');
  return table(
    columns.map(({ name }) => code(name)),
    rows.slice(0, SHOWN_ROWS).map((row) => row.map(shownCell)),
  );
}

export function renderInput(input: Input, preview: InputPreview, { outputs }: Problem): string {
  const { kind, path } = input.place;
  const isOutputToo = outputs.some(({ place }) => place.kind === kind && `${path}/`.startsWith(`${place.path}/`));
  return paragraphs(
    `### ${placeName(input.place)}`,
    sentences(
      isOutputToo && 'This is already there when your code starts.',
      describeStorage(input, preview),
      input.note,
    ),
    input.described && !isPlainLines(preview) && `Columns: ${preview.columns.map(describeColumn).join(', ')}.`,
    sample(preview),
  );
}
