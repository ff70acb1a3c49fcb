import { Cursor } from '../../codecs/cursor.js';
import { rawDeflate } from '../../codecs/deflate.js';
import { Damaged } from '../../codecs/errors.js';
import { lz4 } from '../../codecs/lz4.js';
import { lzo } from '../../codecs/lzo.js';
import { type Decoder, Output } from '../../codecs/output.js';
import { snappy } from '../../codecs/snappy.js';
import { zstd } from '../../codecs/zstd.js';
import {
  appendRows,
  type Codec,
  type Reading,
  type Table,
  type TableReader,
  UNCOMPRESSED,
  type Value,
} from '../reader.js';
import { dateCell, hybridDateCell } from '../times.js';
import { compileColumns } from './columns.js';
import { Message } from './protobuf.js';
import { readStripe } from './stripe.js';

const MAGIC = 'ORC';
const POSTSCRIPT = { footerLength: 1, compression: 2, magic: 8000 };
const FOOTER = { stripes: 3, types: 4, rows: 6, calendar: 11 };
const GREGORIAN_CALENDAR = 2;

/** Each chunk has a header of three bytes: its length, and whether it was left as it was. */
function inChunks(decode: Decoder): Decoder {
  return async (input, limit) => {
    const output = new Output(limit);
    for (const cursor = new Cursor(input); cursor.remaining;) {
      const header = cursor.uintLE(3);
      const chunk = cursor.take(header >> 1);
      output.write(header & 1 ? chunk : await decode(chunk, limit - output.length));
    }
    return output.bytes;
  };
}

/** In the order of ORC's own numbers. */
const CODECS: Codec[] = [
  UNCOMPRESSED,
  { compression: 'zlib', decode: inChunks(rawDeflate) },
  { compression: 'snappy', decode: inChunks(snappy) },
  { compression: 'lzo', decode: inChunks(lzo) },
  { compression: 'lz4', decode: inChunks(lz4) },
  { compression: 'zstd', decode: inChunks(zstd) },
];

/** The last byte is the length of the postscript, which says how to read the rest. */
function readPostscript(bytes: Buffer): { postscript: Message; start: number } {
  const start = bytes.length - 1 - bytes.at(-1)!;
  try {
    const postscript = new Message(bytes.subarray(start, -1));
    // Hive 0.11 wrote no magic here.
    const [magic = MAGIC] = postscript.strings(POSTSCRIPT.magic);
    const footerLength = postscript.number(POSTSCRIPT.footerLength);
    if (magic === MAGIC && footerLength > 0 && footerLength < start) return { postscript, start };
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
  }
  throw new Damaged('it ends too early, without its footer');
}

async function read(bytes: Buffer, reading: Reading): Promise<Table> {
  const { budget } = reading;
  const { postscript, start } = readPostscript(bytes);
  const codec = CODECS[postscript.number(POSTSCRIPT.compression)];
  if (!codec) throw new Damaged('its codec is not zlib, Snappy, LZO, LZ4 or Zstandard');
  reading.compression = codec.compression;
  const unpack = (packed: Buffer): Promise<Buffer> => budget.unpack(codec.decode, packed);

  const footer = new Message(await unpack(bytes.subarray(start - postscript.number(POSTSCRIPT.footerLength), start)));
  const spellDay = footer.number(FOOTER.calendar) === GREGORIAN_CALENDAR ? dateCell : hybridDateCell;
  const columns = compileColumns(footer.messages(FOOTER.types), spellDay);
  const rows: Value[][] = [];
  for (const information of footer.messages(FOOTER.stripes)) {
    const stripe = await readStripe(bytes, information, unpack, budget);
    budget.spendRows(stripe.rows);
    const values = columns.map((column) => column.read(stripe, stripe.rows));
    appendRows(rows, values, stripe.rows);
  }
  if (rows.length !== footer.number(FOOTER.rows)) throw new Damaged('its stripes do not hold the rows it says');
  return { columns, rows };
}

export const orc: TableReader = { format: 'orc', label: 'ORC', magic: MAGIC, read };
