import { Cursor } from './cursor.js';
import { cutShort, Damaged } from './errors.js';
import { type Decoder, Output } from './output.js';

/** Reads every stream, when several were joined. */
export const bzip2: Decoder = async (input, limit) => {
  const { default: bunzip } = await import('seek-bzip');
  const cursor = new Cursor(input);
  const output = new Output(limit);
  if (!endsWithTrailer(input)) throw cutShort();
  const source = {
    readByte: () => cursor.byte(),
    read: (into: Buffer, offset: number, length: number) => cursor.take(length).copy(into, offset),
    eof: () => !cursor.remaining,
  };
  try {
    bunzip.decode(source, output, true);
  } catch (error) {
    throw error instanceof TypeError ? new Damaged('its bzip2 data is damaged') : error;
  }
  return output.bytes;
};

const END_OF_STREAM = 0x177245385090n;

/** The library takes a file cut between two blocks for a whole one. The mark is followed by a checksum and padding. */
function endsWithTrailer(input: Buffer): boolean {
  const tail = BigInt(`0x0${input.subarray(-11).toString('hex')}`);
  return [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].some((pad) => BigInt.asUintN(48, tail >> (32n + pad)) === END_OF_STREAM);
}
