import { Cursor } from '../cursor.js';
import { type Decoder, Output } from '../output.js';
import { Bits } from './bits.js';
import { readBlock } from './block.js';
import { damaged } from './symbols.js';

const MAGIC = 'BZh';
const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const BYTES_A_LEVEL = 100_000;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

function checksumOf(bytes: Buffer): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ bytes[at]!]!;
  return ~crc;
}

function readStream(cursor: Cursor, output: Output): void {
  const header = cursor.text(MAGIC.length + 1);
  if (!/^BZh[1-9]$/.test(header)) throw damaged();
  const bits = new Bits(cursor);
  for (let combined = 0; ;) {
    const mark = bits.read(24) * 2 ** 24 + bits.read(24);
    const checksum = bits.int32();
    if (mark === END_MARK && checksum === combined) return;
    if (mark !== BLOCK_MARK) throw damaged();
    const start = output.length;
    readBlock(bits, Number(header.at(-1)) * BYTES_A_LEVEL, output);
    if (checksumOf(output.bytes.subarray(start)) !== checksum) throw damaged();
    combined = ((combined << 1) | (combined >>> 31)) ^ checksum;
  }
}

/** Reads every stream, when several were joined. Like Hadoop, passes over whatever lies between and after them. */
export const bzip2: Decoder = (input, limit) => {
  const cursor = new Cursor(input);
  const output = new Output(limit);
  do readStream(cursor, output);
  while ((cursor.offset = input.indexOf(MAGIC, cursor.offset)) >= 0);
  return output.bytes;
};
