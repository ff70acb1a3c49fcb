import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { isMarker, parsePartition } from '../../grader/formats/names.js';
import type { Inspection } from '../../grader/types.js';
import { UsageError } from '../../settings.js';
import { inspectionLines } from '../print-inspection.js';
import { harmless } from '../print-report.js';

const USUAL_ROWS = 20;
const MOST_FILES = 10_000;
const MOST_MIB = 500;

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
      if (files.length > MOST_FILES)
        throw new UsageError(`${root} holds more than ${MOST_FILES.toLocaleString('en-US')} files.`);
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
    .description('Show the format, codec, columns and rows of a data file or a directory of part files')
    .argument('<path>', 'a file or a directory')
    .option('--rows <n>', 'how many rows to show, or "all"', parseRows, USUAL_ROWS)
    .option('--json', 'print one JSON value')
    .action(async (path: string, options: { rows: number | 'all'; json?: boolean }) => {
      const { inspect } = await import('../../grader/index.js');
      const inspection = await inspect(await loadFiles(path), options.rows);
      print(options.json ? jsonLines(inspection) : inspectionLines(inspection, '--rows all shows every one'));
    });
}
