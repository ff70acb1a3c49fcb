import type { Compression } from '../types.js';
import { bzip2 } from './bzip2.js';
import { startsWith } from './cursor.js';
import { gzip, zlib } from './deflate.js';
import { firstChunkFits, hasHadoopBlocks, inHadoopBlocks } from './hadoop-blocks.js';
import { lz4 } from './lz4.js';
import type { Decoder } from './output.js';
import { snappy } from './snappy.js';
import { xz } from './xz.js';
import { zstd } from './zstd.js';

/** A codec for a whole text file, or for the values of a SequenceFile. */
export interface HadoopCodec {
  compression: Compression;
  /** Hadoop's classes for it. None means that we can read it and Hadoop cannot. */
  classes: string[];
  extensions: string[];
  matches: (bytes: Buffer) => boolean;
  decode: Decoder;
}

const hasZlibHeader = (bytes: Buffer): boolean => bytes[0] === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(bytes[1]!);

const HADOOP_CODECS: HadoopCodec[] = [
  {
    compression: 'gzip',
    classes: ['GzipCodec'],
    extensions: ['.gz', '.gzip'],
    matches: (bytes) => startsWith(bytes, '\x1f\x8b'),
    decode: gzip,
  },
  {
    compression: 'deflate',
    classes: ['DefaultCodec', 'DeflateCodec'],
    extensions: ['.deflate'],
    matches: hasZlibHeader,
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
    decode: zstd,
  },
  {
    compression: 'xz',
    classes: [],
    extensions: ['.xz'],
    matches: (bytes) => startsWith(bytes, '\xfd7zXZ\0'),
    decode: xz,
  },
  {
    compression: 'snappy',
    classes: ['SnappyCodec'],
    extensions: ['.snappy'],
    matches: (bytes) => hasHadoopBlocks(bytes) && firstChunkFits(bytes, snappy),
    decode: inHadoopBlocks(snappy),
  },
  {
    compression: 'lz4',
    classes: ['Lz4Codec'],
    extensions: ['.lz4'],
    matches: (bytes) => hasHadoopBlocks(bytes) && firstChunkFits(bytes, lz4),
    decode: inHadoopBlocks(lz4),
  },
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
