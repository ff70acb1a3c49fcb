import { crc32 } from 'node:zlib';
import { appendVarint, build, inSlices, int32BE } from '../bytes.js';

const CRC32_FLAGS = Buffer.of(0, 1);
const STORED_CHUNK = 1 << 16;

/** Twelve bytes long with its checksum, naming one filter: LZMA2 with a dictionary of 64 KiB. */
const BLOCK_HEADER = Buffer.of(2, 0, 0x21, 1, 8, 0, 0, 0);

const checksum = (bytes: Uint8Array): Buffer => int32BE(crc32(bytes)).reverse();
const sealed = (bytes: Uint8Array): Buffer => Buffer.concat([bytes, checksum(bytes)]);
const padded = (bytes: Uint8Array): Buffer => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

/**
 * A true xz stream whose chunks are stored, not shrunk. `@napi-rs/lzma` can take its place once Node 20 is dropped:
 * it compresses from 1.5, which needs Node 22, and its earlier versions only store as well.
 */
export function xz(input: Uint8Array): Uint8Array {
  const chunks = inSlices(input, STORED_CHUNK).flatMap((chunk) => [
    Buffer.of(1),
    int32BE(chunk.length - 1).subarray(2),
    chunk,
  ]);
  const block = Buffer.concat([sealed(BLOCK_HEADER), ...chunks, Buffer.of(0)]);
  const records = build((bytes) =>
    [0, 1, block.length + 4, input.length].forEach((value) => appendVarint(bytes, value)),
  );
  const index = sealed(padded(records));
  const footer = Buffer.concat([int32BE(index.length / 4 - 1).reverse(), CRC32_FLAGS]);
  return Buffer.concat([
    Buffer.from('\xfd7zXZ\0', 'latin1'),
    sealed(CRC32_FLAGS),
    padded(block),
    checksum(input),
    index,
    checksum(footer),
    footer,
    Buffer.from('YZ'),
  ]);
}
