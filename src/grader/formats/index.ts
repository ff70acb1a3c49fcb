import { UsageError } from '../../settings.js';
import { startsWith } from '../codecs/cursor.js';
import { Damaged } from '../codecs/errors.js';
import { ForeignLayout, refuseBareLayout, refuseMarkedLayout } from '../codecs/foreign.js';
import { codecOfContent, codecOfName } from '../codecs/hadoop.js';
import type { Compression, Format, Row } from '../types.js';
import { avro } from './avro/index.js';
import { type Budget, OverLimit } from './budget.js';
import { readJsonLines } from './json.js';
import { orc } from './orc/index.js';
import { parquet } from './parquet/index.js';
import { isNested, type Reading, type Table, type TableReader, toColumn } from './reader.js';
import { sequence } from './sequence.js';
import { describeMisnaming, findTextCodec, isPlainText, readLines } from './text.js';
import type { DataFile } from './types.js';
import { asBuffer, toJson } from './values.js';

export { Budget } from './budget.js';
export { isMarker, parsePartition } from './names.js';

const TABLE_READERS: TableReader[] = [avro, parquet, orc, sequence];

/** A file that is damaged or over a limit. It says as much about itself as was learnt before that showed. */
export class UnreadableFile extends UsageError {
  constructor(
    message: string,
    readonly format: Format | undefined,
    readonly compression: Compression | undefined,
    readonly overLimit: boolean,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

const findReader = (bytes: Buffer): TableReader | undefined =>
  TABLE_READERS.find(({ magic }) => startsWith(bytes, magic));

/** Tells format and codec by content, and reads every row. Throws nothing but `UnreadableFile`. */
export async function readDataFile(name: string, content: Uint8Array, budget: Budget): Promise<DataFile> {
  const bytes = asBuffer(content);
  if (!bytes.length) return { name, format: 'empty' };
  const isPlain = isPlainText(bytes);
  const reader = isPlain ? undefined : findReader(bytes);
  const reading: Reading = { budget };
  try {
    if (!reader) return await readTextOrNameLayout(name, bytes, isPlain, reading);
    const table = await reader.read(bytes, reading);
    const { compression } = reading;
    return {
      name,
      format: reader.format,
      compression,
      columns: table.columns.map(toColumn),
      rows: toRows(table, budget),
    };
  } catch (error) {
    if (error instanceof ForeignLayout) {
      throw new UnreadableFile(explain(error, name), undefined, error.compression, false, error);
    }
    const message = explain(error, name, reader?.label ?? (reading.compression === 'none' ? '' : reading.compression));
    throw new UnreadableFile(message, reader?.format, reading.compression, error instanceof OverLimit, error);
  }
}

/** A raw stream has no mark, so it first shows as text that is damaged, or that lacks the codec of its name. */
async function readTextOrNameLayout(
  name: string,
  stored: Buffer,
  isPlain: boolean,
  reading: Reading,
): Promise<DataFile> {
  const file = await readText(name, stored, isPlain, reading).catch((error: unknown) => {
    if (!isPlain && !(error instanceof OverLimit || error instanceof ForeignLayout)) refuseBareLayout(stored);
    throw error;
  });
  if (file.misnamed && file.compression === 'none') refuseBareLayout(stored, codecOfName(name)?.compression);
  return file;
}

async function readText(name: string, stored: Buffer, isPlain: boolean, reading: Reading): Promise<DataFile> {
  const { budget } = reading;
  const codec = isPlain ? undefined : findTextCodec(name, stored);
  // An empty Snappy or LZ4 stream whose name does not say which.
  if (!codec && stored.equals(Buffer.alloc(4))) return { name, format: 'empty' };
  reading.compression = codec?.compression ?? 'none';
  const bytes = await budget.unpack(codec?.decode ?? ((input) => input), stored);
  if (codec && !isPlainText(bytes)) refuseWrapped(bytes);
  const misnamed = describeMisnaming(name, codec);
  const identity = { name, compression: reading.compression, misnamed, endsEarly: codec?.stopsEarly?.(stored) };
  const lines = readLines(name, bytes, budget);
  if (!lines.length) return { ...identity, format: 'empty' };
  const json = readJsonLines(lines, budget);
  return 'rows' in json
    ? { ...identity, format: 'json', lines, ...json }
    : { ...identity, format: 'text', lines, ...json };
}

function refuseWrapped(unpacked: Buffer): void {
  const inner = findReader(unpacked);
  if (inner) throw new Damaged(`it is a whole ${inner.label} file compressed from outside, which Spark cannot read`);
  if (codecOfContent(unpacked)) throw new Damaged('it is compressed twice');
  refuseMarkedLayout(unpacked);
}

/** Turns nested values into JSON text, in place. */
function toRows({ columns, rows }: Table, budget: Budget): Row[] {
  columns.forEach((column, index) => {
    const nested = isNested(column);
    if (!nested && column.family && column.family !== 'string') return;
    for (const row of rows) {
      const value = row[index]!;
      const cell = nested && value !== null ? (row[index] = toJson(value)) : value;
      if (typeof cell === 'string') budget.spendText(cell.length);
    }
  });
  return rows as Row[];
}

function explain(error: unknown, name: string, kind?: string): string {
  const { message } = error as Error;
  if (error instanceof UsageError) return message;
  if (error instanceof OverLimit) return `${name} is too large to read: ${message}.`;
  // A library that trips over a missing field has nothing to say to a person.
  const detail = error instanceof TypeError ? '' : ` (${message.replace(/\s+/g, ' ').slice(0, 120)})`;
  const cause = error instanceof Damaged ? message : `it is damaged${detail}`;
  return `${name} cannot be read${kind ? ` as ${kind}` : ''}: ${cause}.`;
}
