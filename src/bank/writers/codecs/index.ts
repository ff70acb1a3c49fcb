import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { compress, init } from '@bokuweb/zstd-wasm';
import { inSlices, int32BE } from '../bytes.js';
import type { Compressor } from '../types.js';

export { snappyCompress as snappy } from 'hyparquet-writer/src/snappy.js';
export { bzip2 } from './bzip2.js';
export { lz4 } from './lz4.js';
export { xz } from './xz.js';

export const none: Compressor = (bytes) => bytes;
export const gzip: Compressor = (bytes) => gzipSync(bytes);
export const zlib: Compressor = (bytes) => deflateSync(bytes);
export const rawDeflate: Compressor = (bytes) => deflateRawSync(bytes);

let zstdLoading: Promise<void> | undefined;

/** Must have ended before `zstd` is called. */
export const loadZstd = (): Promise<void> => (zstdLoading ??= init());
export const zstd: Compressor = (bytes) => compress(bytes);

/** Hadoop's readers refuse a block that does not fit their buffer of 256 KiB, packed or not. */
const HADOOP_BLOCK = 200 * 1024;

export function inHadoopBlocks(compressBlock: Compressor): Compressor {
  return (bytes) => {
    const blocks = inSlices(bytes, HADOOP_BLOCK).flatMap((block) => {
      const packed = compressBlock(block);
      return [int32BE(block.length), int32BE(packed.length), packed];
    });
    return blocks.length ? Buffer.concat(blocks) : int32BE(0);
  };
}
