import type { Row } from '../../grader/types.js';
import { inSlices, int32BE, SYNC_MARKER } from './bytes.js';
import { spell } from './cells.js';
import { delimitedLine, HADOOP_CODECS } from './text.js';
import type { Codec, Compressor, Writer } from './types.js';

const TEXT_CLASS = 'org.apache.hadoop.io.Text';
const RECORDS_A_BLOCK = 5000;
const SYNC = Buffer.concat([int32BE(-1), SYNC_MARKER]);

type Pair = [key: Buffer, value: Buffer];

function vInt(value: number): Buffer {
  if (value < 128) return Buffer.of(value);
  const digits = int32BE(value).subarray(Math.clz32(value) >> 3);
  return Buffer.of(-112 - digits.length, ...digits);
}

const withLength = (bytes: Uint8Array): Buffer => Buffer.concat([vInt(bytes.length), bytes]);
const hadoopText = (text: string): Buffer => withLength(Buffer.from(text));

const plainRecords = (pairs: Pair[]): Buffer[] =>
  pairs.flatMap(([key, value]) => [int32BE(key.length + value.length), int32BE(key.length), key, value]);

function compressedBlock(pairs: Pair[], compress: Compressor): Buffer[] {
  const sides = [pairs.map(([key]) => key), pairs.map(([, value]) => value)];
  const buffers = sides.flatMap((fields) => [fields.map(({ length }) => vInt(length)), fields]);
  return [vInt(pairs.length), ...buffers.map((parts) => withLength(compress(Buffer.concat(parts))))];
}

const codec = (name: keyof typeof HADOOP_CODECS, className?: string) => ({
  ...HADOOP_CODECS[name],
  suffix: '',
  className,
});

/** The key is the first column and the value the whole line, both as Text. */
export const sequence: Writer<Codec & { className?: string }> = {
  codecs: {
    none: codec('none'),
    gzip: codec('gzip', 'GzipCodec'),
    deflate: codec('deflate', 'DefaultCodec'),
    bzip2: codec('bzip2', 'BZip2Codec'),
    snappy: codec('snappy', 'SnappyCodec'),
    lz4: codec('lz4', 'Lz4Codec'),
  },
  write(columns, rows, { compress, className }, { delimiter }) {
    const toPair = (row: Row): Pair => [
      hadoopText(row[0] === null ? '' : spell(row[0]!, columns[0]!.type)),
      hadoopText(delimitedLine(columns, row, delimiter)),
    ];
    const blocks = inSlices(rows.map(toPair), RECORDS_A_BLOCK).flatMap((pairs) => [
      SYNC,
      ...(className ? compressedBlock(pairs, compress) : plainRecords(pairs)),
    ]);
    const compression = className
      ? [Buffer.of(1, 1), hadoopText(`org.apache.hadoop.io.compress.${className}`)]
      : [Buffer.of(0, 0)];
    const header = [Buffer.from('SEQ\x06'), hadoopText(TEXT_CLASS), hadoopText(TEXT_CLASS), ...compression, int32BE(0)];
    return Buffer.concat([...header, SYNC_MARKER, ...blocks]);
  },
};
