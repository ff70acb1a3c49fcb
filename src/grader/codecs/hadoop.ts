import type { Compression } from '../types.js';
import { bzip2 } from './bzip2/index.js';
import { startsWith } from './cursor.js';
import { gzip, hasGzipHeader, hasZlibHeader, zlib } from './deflate.js';
import { firstChunkFits, hasDataAfterEmptyStream, hasHadoopBlocks, inHadoopBlocks } from './hadoop-blocks.js';
import { lz4 } from './lz4.js';
import type { Decoder } from './output.js';
import { snappy } from './snappy.js';
import { xz } from './xz.js';
import { startsWithSkippableFrame, zstd } from './zstd.js';

/** A codec for a whole text file, or for the values of a SequenceFile. */
export interface HadoopCodec {
  compression: Compression;
  /** Hadoop's classes for it. None means that we can read it and Hadoop cannot. */
  classes: string[];
  extensions: string[];
  matches: (bytes: Buffer) => boolean;
  /** A sign too weak to go by, unless the file's name agrees. */
  resembles?: (bytes: Buffer) => boolean;
  decode: Decoder;
  /** Whether Hadoop would stop reading before the end of the data. */
  stopsEarly?: (bytes: Buffer) => boolean;
}

const framed = (decode: typeof snappy): Omit<HadoopCodec, 'compression' | 'classes' | 'extensions'> => ({
  matches: (bytes) => hasHadoopBlocks(bytes) && firstChunkFits(bytes, decode),
  // Empty or damaged, Snappy and LZ4 look alike.
  resembles: hasHadoopBlocks,
  decode: inHadoopBlocks(decode),
  stopsEarly: (bytes) => hasDataAfterEmptyStream(bytes, decode),
});

const HADOOP_CODECS: HadoopCodec[] = [
  {
    compression: 'gzip',
    classes: ['GzipCodec'],
    extensions: ['.gz', '.gzip'],
    matches: hasGzipHeader,
    decode: gzip,
  },
  {
    compression: 'deflate',
    classes: ['DefaultCodec', 'DeflateCodec'],
    extensions: ['.deflate'],
    matches: (bytes) => bytes[0] === 0x78 && hasZlibHeader(bytes),
    resembles: hasZlibHeader,
    decode: zlib,
  },
  {
    compression: 'bzip2',
    classes: ['BZip2Codec'],
    extensions: ['.bz2'],
    matches: (bytes) => startsWith(bytes, 'BZh'),
    decode: bzip2,
  },
  {
    compression: 'zstd',
    classes: ['ZStandardCodec'],
    extensions: ['.zst', '.zstd'],
    matches: (bytes) => startsWith(bytes, '\x28\xb5\x2f\xfd'),
    resembles: startsWithSkippableFrame,
    decode: zstd,
  },
  {
    compression: 'xz',
    classes: [],
    extensions: ['.xz'],
    matches: (bytes) => startsWith(bytes, '\xfd7zXZ\0'),
    decode: xz,
  },
  { compression: 'snappy', classes: ['SnappyCodec'], extensions: ['.snappy'], ...framed(snappy) },
  { compression: 'lz4', classes: ['Lz4Codec'], extensions: ['.lz4'], ...framed(lz4) },
];

export function codecOfName(name: string): HadoopCodec | undefined {
  return HADOOP_CODECS.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)));
}

export function codecOfClass(className: string): HadoopCodec | undefined {
  return HADOOP_CODECS.find(({ classes }) => classes.some((name) => className.endsWith(`.${name}`)));
}

export function codecOfContent(bytes: Buffer): HadoopCodec | undefined {
  return HADOOP_CODECS.find(({ matches }) => matches(bytes));
}
