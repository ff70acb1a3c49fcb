import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import pc from 'picocolors';
import { isMarker, parsePartition } from '../../grader/formats/names.js';
import type { Inspection } from '../../grader/types.js';
import { UsageError } from '../../settings.js';
import { harmless } from '../print-report.js';

const USUAL_ROWS = 20;
const MOST_FILES = 10_000;
const MOST_MIB = 500;
const WIDEST_CELL = 40;

function parseRows(text: string): number | 'all' {
  if (/^\d+$/.test(text)) return Number(text);
  if (text.toLowerCase() === 'all') return 'all';
  throw new InvalidArgumentError('Give a whole number, or "all".');
}

/** The path itself, or the data files in it and in its `column=value` directories, as Spark would find them. */
async function findFiles(root: string): Promise<{ name: string; path: string }[]> {
  const files: { name: string; path: string }[] = [];
  const otherDirectories: string[] = [];
  let bytes = 0;
  async function visit(path: string, name: string): Promise<void> {
    const entry = await stat(path);
    if (entry.isFile()) {
      files.push({ name: name || basename(path), path });
      bytes += entry.size;
      if (files.length > MOST_FILES) throw new UsageError(`${root} holds more than ${count(MOST_FILES, 'file')}.`);
      if (bytes > MOST_MIB * 2 ** 20) throw new UsageError(`${root} holds more than ${MOST_MIB} MiB.`);
    } else if (!entry.isDirectory()) {
      throw new UsageError(`${path} is neither a file nor a directory.`);
    } else if (name && !parsePartition(basename(name))) {
      otherDirectories.push(path);
    } else {
      for (const child of await readdir(path)) if (!isMarker(child)) await visit(join(path, child), join(name, child));
    }
  }
  await visit(root, '');
  const [other] = otherDirectories;
  if (!files.length)
    throw new UsageError(
      `${root} holds no data files.${other ? ` Try one of its directories, such as ${other}.` : ''}`,
    );
  if (other) console.error(harmless(`Skipped ${otherDirectories.join(', ')}: not named column=value.`));
  return files;
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read by this user',
  ELOOP: 'is a link that leads back to itself',
  ENAMETOOLONG: 'is too long a name',
};

async function loadFiles(root: string): Promise<{ name: string; bytes: Uint8Array }[]> {
  try {
    const files = [];
    for (const { name, path } of await findFiles(root)) files.push({ name, bytes: await readFile(path) });
    return files;
  } catch (error) {
    const { code = '', path = root } = error as NodeJS.ErrnoException;
    throw REASONS[code] ? new UsageError(`${path} ${REASONS[code]}.`) : error;
  }
}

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

function describe(inspection: Inspection): string[] {
  const { format, compression, files, rowCount, rows } = inspection;
  const codec = compression === 'none' ? 'not compressed' : compression;
  const summary = [pc.bold(format), codec, count(files, 'file'), count(rowCount, 'row')].join(' · ');
  const rest = rowCount - rows.length;
  const more = rest ? [pc.dim(`… ${count(rest, 'more row')}; --rows all shows every one`)] : [];
  return inspection.columns.length ? [summary, '', ...tableLines(inspection), ...more] : [summary];
}

/** One row a line, where the usual indentation would give each cell its own. */
function jsonLines({ rows, ...rest }: Inspection): string[] {
  const listed = rows.map((row, index) => `    ${JSON.stringify(row)}${index < rows.length - 1 ? ',' : ''}`);
  return [`${JSON.stringify(rest, null, 2).slice(0, -2)},`, '  "rows": [', ...listed, '  ]', '}'];
}

function print(lines: string[]): void {
  const BATCH = 1000;
  for (let start = 0; start < lines.length; start += BATCH) {
    process.stdout.write(`${lines.slice(start, start + BATCH).join('\n')}\n`);
  }
}

export function define(command: Command): void {
  command
    .description('show the format, codec, columns and rows of a data file or a directory of part files')
    .argument('<path>', 'a file or a directory')
    .option('--rows <n>', 'how many rows to show, or "all"', parseRows, USUAL_ROWS)
    .option('--json', 'print one JSON value')
    .action(async (path: string, options: { rows: number | 'all'; json?: boolean }) => {
      const { inspect } = await import('../../grader/index.js');
      const inspection = await inspect(await loadFiles(path), options.rows);
      print(options.json ? jsonLines(inspection) : describe(inspection));
    });
}
