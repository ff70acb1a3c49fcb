import { Cursor, type Integer } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import type { Budget } from '../budget.js';
import { Message } from './protobuf.js';
import { readIntegers } from './run-lengths.js';

/** The other kinds of stream are indexes, which a full read does not need. */
const STREAM_KINDS = { 0: 'present', 1: 'data', 2: 'length', 3: 'dictionary', 5: 'secondary' } as const;
type StreamKind = (typeof STREAM_KINDS)[keyof typeof STREAM_KINDS];

const STRIPE = { offset: 1, indexLength: 2, dataLength: 3, footerLength: 4, rows: 5 };
const FOOTER = { streams: 1, encodings: 2, timeZone: 3 };
const STREAM = { kind: 1, column: 2, length: 3 };
const ENCODING = { kind: 1, dictionarySize: 2 };

/** One column's share of a stripe. */
export class ColumnStreams {
  readonly streams: Partial<Record<StreamKind, Cursor>> = {};
  /** Left out when the values are stored directly. */
  readonly dictionarySize?: number;
  private readonly version: 1 | 2;

  constructor(encoding: Message) {
    // The kinds are direct, dictionary, and the same two again with version 2 of the run-length encoding.
    const kind = encoding.number(ENCODING.kind);
    this.version = kind < 2 ? 1 : 2;
    if (kind % 2) this.dictionarySize = encoding.number(ENCODING.dictionarySize);
  }

  /** A writer leaves out a stream that would be empty. */
  stream(kind: StreamKind): Cursor {
    return this.streams[kind] ?? new Cursor(Buffer.alloc(0));
  }

  signed(kind: StreamKind, count: number): Integer[] {
    return readIntegers(this.stream(kind), count, true, this.version);
  }

  /** A writer may put a negative number here all the same, as its 64 bits. */
  unsigned(kind: StreamKind, count: number): number[] {
    const toNumber = (value: Integer): number => (typeof value === 'number' ? value : Number(BigInt.asIntN(64, value)));
    return readIntegers(this.stream(kind), count, false, this.version).map(toNumber);
  }
}

export interface Stripe {
  rows: number;
  /** By column number, which counts every node of the schema. */
  columns: ColumnStreams[];
  timeZone: string;
  budget: Budget;
}

export async function readStripe(
  file: Buffer,
  information: Message,
  unpack: (packed: Buffer) => Promise<Buffer>,
  budget: Budget,
): Promise<Stripe> {
  const cursor = new Cursor(file, information.number(STRIPE.offset));
  const body = new Cursor(cursor.take(information.number(STRIPE.indexLength) + information.number(STRIPE.dataLength)));
  const footer = new Message(await unpack(cursor.take(information.number(STRIPE.footerLength))));
  const columns = footer.messages(FOOTER.encodings).map((encoding) => new ColumnStreams(encoding));
  for (const stream of footer.messages(FOOTER.streams)) {
    const packed = body.take(stream.number(STREAM.length));
    const kind = (STREAM_KINDS as Partial<Record<number, StreamKind>>)[stream.number(STREAM.kind)];
    if (!kind) continue;
    const column = columns[stream.number(STREAM.column)];
    if (!column) throw new Damaged('a stream belongs to no column');
    column.streams[kind] = new Cursor(await unpack(packed));
  }
  return {
    rows: information.number(STRIPE.rows),
    columns,
    timeZone: footer.strings(FOOTER.timeZone)[0] || 'UTC',
    budget,
  };
}
