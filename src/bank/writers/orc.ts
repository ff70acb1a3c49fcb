// One stripe with no index, in the simplest encodings: direct values and version 1 literal runs.
import type { Cell, ColumnType } from '../../grader/types.js';
import { appendSignedVarint, appendVarint, build, type Bytes, inSlices } from './bytes.js';
import { epochDays, splitTimestamp, unscaled } from './cells.js';
import { lz4, none, rawDeflate, snappy, zstd } from './codecs/index.js';
import * as messages from './orc-messages.js';
import type { Codec, Column, Compressor, Writer } from './types.js';

const MAGIC = 'ORC';
const CHUNK = 256 * 1024;
const START_OF_2015 = 1_420_070_400;
const STRUCT_KIND = 12;
const GREGORIAN_CALENDAR = 2;
const DIRECT_ENCODING = 0;
const VERSIONS = { version: [0, 11], writerVersion: 6 };
const STREAM = { present: 0, data: 1, length: 2, secondary: 5 };

type Append<T> = (bytes: Bytes, value: T) => void;

const each = <T>(values: T[], append: Append<T>): Uint8Array =>
  build((bytes) => values.forEach((value) => append(bytes, value)));

const literals = <T>(values: T[], append: Append<T>): Uint8Array =>
  each(inSlices(values, 128), (bytes, run) => {
    bytes.appendUint8(256 - run.length);
    for (const value of run) append(bytes, value);
  });

const signed = (values: (number | bigint)[]): Uint8Array => literals(values, appendSignedVarint);

const booleans = (values: Cell[]): Uint8Array =>
  literals(inSlices(values, 8), (bytes, bits) =>
    bytes.appendUint8(bits.reduce<number>((byte, bit, index) => byte | (bit ? 128 >> index : 0), 0)),
  );

type Streams = Partial<Record<keyof typeof STREAM, Uint8Array>>;

function strings(cells: Cell[]): Streams {
  const lengths = cells.map((cell) => Buffer.byteLength(String(cell)));
  return { data: Buffer.from(cells.join('')), length: literals(lengths, appendVarint) };
}

/** Java rounds the seconds of a time before 1970 towards zero, and its reader expects that. */
function timestamps(cells: Cell[]): Streams {
  const times = cells.map(splitTimestamp);
  const seconds = times.map((time) => time.seconds + Number(time.seconds < 0 && time.micros > 999) - START_OF_2015);
  // The low three bits say that three zeros were dropped from the nanoseconds.
  const nanos = times.map(({ micros }) => micros && micros * 8 + 2);
  return { data: signed(seconds), secondary: literals(nanos, appendVarint) };
}

function decimals(cells: Cell[], { scale }: Column): Streams {
  const data = each(cells, (bytes, cell) => appendSignedVarint(bytes, unscaled(cell, scale)));
  return { data, secondary: signed(cells.map(() => scale)) };
}

const TYPES: Record<ColumnType, [kind: number, encode: (cells: NonNullable<Cell>[], column: Column) => Streams]> = {
  boolean: [0, (cells) => ({ data: booleans(cells) })],
  int: [3, (cells) => ({ data: signed(cells.map(Number)) })],
  long: [4, (cells) => ({ data: signed(cells.map(BigInt)) })],
  float: [5, (cells) => ({ data: each(cells, (bytes, cell) => bytes.appendFloat32(Number(cell))) })],
  double: [6, (cells) => ({ data: each(cells, (bytes, cell) => bytes.appendFloat64(Number(cell))) })],
  string: [7, strings],
  timestamp: [9, timestamps],
  decimal: [14, decimals],
  date: [15, (cells) => ({ data: signed(cells.map(epochDays)) })],
};

/** A chunk that the codec does not shrink is left as it was, and marked so. */
function inChunks(compress: Compressor): Compressor {
  return (input) =>
    each(inSlices(input, CHUNK), (bytes, chunk) => {
      const packed = compress(chunk);
      const stored = packed.length < chunk.length ? packed : chunk;
      const header = 2 * stored.length + Number(stored === chunk);
      bytes.appendBytes(Uint8Array.of(header, header >> 8, header >> 16));
      bytes.appendBytes(stored);
    });
}

function writeStripe(columns: Column[], rows: Cell[][], compress: Compressor): { data: Buffer; footer: Uint8Array } {
  const streams = columns.flatMap((column, index) => {
    const present = rows.map((row) => row[index] !== null);
    const cells = rows.map((row) => row[index]!).filter((cell) => cell !== null);
    const own: Streams = { present: booleans(present), ...TYPES[column.type][1](cells, column) };
    return Object.entries(own).map(([kind, bytes]) => ({
      kind: STREAM[kind as keyof Streams],
      column: index + 1,
      bytes: compress(bytes),
    }));
  });
  const footer = messages.stripeFooter({
    streams: streams.map(({ kind, column, bytes }) => messages.stream({ kind, column, length: bytes.length })),
    encodings: Array.from({ length: columns.length + 1 }, () => messages.encoding({ kind: DIRECT_ENCODING })),
    timeZone: 'UTC',
  });
  return { data: Buffer.concat(streams.map(({ bytes }) => bytes)), footer: compress(footer) };
}

function typeNodes(columns: Column[]): Uint8Array[] {
  const root = messages.type({
    kind: STRUCT_KIND,
    children: columns.map((_, index) => index + 1),
    fieldNames: columns.map(({ name }) => name),
  });
  const leaves = columns.map(({ type, precision, scale }) =>
    messages.type({ kind: TYPES[type][0], ...(type === 'decimal' && { precision, scale }) }),
  );
  return [root, ...leaves];
}

export const orc: Writer<Codec & { kind: number }> = {
  codecs: {
    none: { kind: 0, compress: none, suffix: '.orc' },
    zlib: { kind: 1, compress: inChunks(rawDeflate), suffix: '.zlib.orc' },
    snappy: { kind: 2, compress: inChunks(snappy), suffix: '.snappy.orc' },
    // npm has no LZO encoder without a native build, so every chunk is left as it was.
    lzo: { kind: 3, compress: inChunks(none), suffix: '.lzo.orc' },
    lz4: { kind: 4, compress: inChunks(lz4), suffix: '.lz4.orc' },
    zstd: { kind: 5, compress: inChunks(zstd), suffix: '.zstd.orc' },
  },
  write(columns, rows, { kind, compress }) {
    const stripes = rows.length ? [writeStripe(columns, rows, compress)] : [];
    const body = Buffer.concat([Buffer.from(MAGIC), ...stripes.flatMap(({ data, footer }) => [data, footer])]);
    const counts = [rows.length, ...columns.map((_, index) => rows.filter((row) => row[index] !== null).length)];
    const footer = compress(
      messages.footer({
        headerLength: MAGIC.length,
        contentLength: body.length,
        stripes: stripes.map(({ data, footer }) =>
          messages.stripe({
            offset: MAGIC.length,
            dataLength: data.length,
            footerLength: footer.length,
            rows: rows.length,
          }),
        ),
        types: typeNodes(columns),
        rows: rows.length,
        statistics: counts.map((count) => messages.statistics({ count, hasNull: Number(count < rows.length) })),
        calendar: GREGORIAN_CALENDAR,
      }),
    );
    const postscript = messages.postscript({
      footerLength: footer.length,
      compression: kind,
      chunkSize: CHUNK,
      ...VERSIONS,
      magic: MAGIC,
    });
    return Buffer.concat([body, footer, postscript, Uint8Array.of(postscript.length)]);
  },
};
