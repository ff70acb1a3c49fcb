import pc from 'picocolors';
import type { HiveTable } from '../engine/types.js';
import type { Scratch, WrittenPath } from '../judge/types.js';
import { inspectionLines } from './print-inspection.js';
import { harmless, runLines } from './print-report.js';

const SHOWN_ROWS = 5;

function pathLines({ disk, path, size, content, unreadable = '' }: WrittenPath): string[] {
  const where = pc.dim(`${disk === 'hdfs' ? 'in HDFS' : 'on the local disk'}, ${size.toLocaleString('en')} bytes`);
  const body = content
    ? inspectionLines({ ...content, rows: content.rows.slice(0, SHOWN_ROWS) })
    : [harmless(unreadable)];
  return [`${pc.bold(harmless(path))} ${where}`, ...body, ''];
}

function tableLines({ name, type, format, location, columns, partitionBy }: HiveTable): string[] {
  const storage = type === 'view' ? 'view' : `${type} table, ${format}, in ${location}`;
  const partitions = partitionBy.length > 0 ? `; partitioned by ${partitionBy.join(', ')}` : '';
  const layout = columns.map((column) => `${column.name} ${column.type}`).join(', ') + partitions;
  return [`${pc.bold(harmless(name))} ${pc.dim(harmless(storage))}`, harmless(layout), ''];
}

/** What the run printed is left out, since it was shown as it came. */
export function printScratch({ run, files, tables }: Scratch): void {
  const written = [...tables.flatMap(tableLines), ...files.flatMap(pathLines)];
  const ending = runLines({ ...run, stdout: '', stderr: '' });
  console.log(['', ...ending, ...(written.length > 0 ? written : [pc.dim('The run wrote no files.')])].join('\n'));
}
