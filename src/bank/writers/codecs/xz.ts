import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

interface Liblzma {
  compress(bytes: Buffer, options: { preset: number; check: number }): Promise<Buffer>;
  CHECK_CRC32: number;
}

/** A native library, loaded only for an input that asks for it. The low preset has a dictionary that fits a block. */
export function xz(bytes: Uint8Array): Promise<Uint8Array> {
  const lzma = require('lzma-native') as Liblzma;
  return lzma.compress(Buffer.from(bytes), { preset: 1, check: lzma.CHECK_CRC32 });
}
