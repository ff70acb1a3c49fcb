import { isUtf8 } from 'node:buffer';
import { brotliDecompressSync } from 'node:zlib';
import type { Compression } from '../types.js';
import { rawDeflate } from './deflate.js';
import { Damaged } from './errors.js';
import { lz4 } from './lz4.js';
import { snappy } from './snappy.js';

/** A way to pack a file that Hadoop cannot read, even where it has the same codec and the same extension. */
interface Layout {
  name: string;
  compression?: Compression;
}

export class ForeignLayout extends Damaged {
  readonly compression?: Compression;

  constructor({ name, compression }: Layout) {
    super(`it is ${name}, a layout that Hadoop does not read`);
    this.compression = compression;
  }
}

const MARKED: (Layout & { magic: string; offset?: number })[] = [
  { magic: '\x04\x22\x4d\x18', name: 'LZ4 in the frame format of the lz4 command', compression: 'lz4' },
  { magic: '\x02\x21\x4c\x18', name: 'LZ4 in the legacy frame format of the lz4 command', compression: 'lz4' },
  { magic: 'LZ4Block', name: "LZ4 in lz4-java's stream format", compression: 'lz4' },
  { magic: '\xff\x06\0\0sNaPpY', name: "framed Snappy, in Snappy's own stream format", compression: 'snappy' },
  { magic: '\x82SNAPPY\0', name: "Snappy in snappy-java's stream format", compression: 'snappy' },
  { magic: 'PK\x03\x04', name: 'a ZIP archive' },
  { magic: '7z\xbc\xaf\x27\x1c', name: 'a 7-Zip archive' },
  { magic: 'ustar\0', offset: 257, name: 'a tar archive' },
  { magic: 'ustar  \0', offset: 257, name: 'a tar archive' },
  { magic: '\x89LZO\0', name: 'LZO in the format of the lzop command', compression: 'lzo' },
  { magic: '\x5d\0\0', name: 'LZMA in the format of the lzma command' },
  { magic: '\x1f\x9d', name: 'in the format of the compress command' },
];

interface BareLayout extends Layout {
  decode: (input: Buffer, limit: number) => Buffer;
}

const LARGEST_GUESS = 64 * 2 ** 20;

/** These have no mark, and show only by unpacking. The more a layout checks itself, the earlier it stands. */
const BARE: BareLayout[] = [
  { name: 'raw Snappy with no framing', compression: 'snappy', decode: snappy },
  { name: 'raw LZ4 with no framing', compression: 'lz4', decode: lz4 },
  {
    name: "raw LZ4 as Python's lz4.block writes it",
    compression: 'lz4',
    decode: (input, limit) => lz4(input.subarray(4), Math.min(input.readUInt32LE(), limit)),
  },
  { name: 'raw deflate with no zlib header', compression: 'deflate', decode: rawDeflate },
  { name: 'Brotli', decode: (input, limit) => brotliDecompressSync(input, { maxOutputLength: limit }) },
];

export function refuseMarkedLayout(bytes: Buffer): void {
  const found = MARKED.find(
    ({ magic, offset = 0 }) => bytes.toString('latin1', offset, offset + magic.length) === magic,
  );
  if (found) throw new ForeignLayout(found);
}

function unpacksToText(bytes: Buffer, { decode }: BareLayout): boolean {
  try {
    const unpacked = decode(bytes, LARGEST_GUESS);
    // No codec grows its input by more than a few bytes, so less than this means that it stopped early.
    return unpacked.length > Math.max(0, 0.9 * bytes.length - 8) && isUtf8(unpacked) && !unpacked.includes(0);
  } catch {
    return false;
  }
}

/** Only for a file that is wrong anyway, since a short one may unpack by chance. */
export function refuseBareLayout(bytes: Buffer, only?: Compression): void {
  const found = BARE.find((layout) => (!only || layout.compression === only) && unpacksToText(bytes, layout));
  if (found) throw new ForeignLayout(found);
}
