import { Cursor } from './cursor.js';
import { cutShort, Damaged } from './errors.js';
import { type Decoder, Output } from './output.js';

const HEADER_LENGTH = 12;
const FOOTER_LENGTH = 12;

/** A footer gives the size of the index before it, and the index the sizes of the blocks before that. */
function startOfStream(input: Buffer, end: number): number {
  if (end < HEADER_LENGTH + FOOTER_LENGTH || input.toString('latin1', end - 2, end) !== 'YZ') throw cutShort();
  let start = end - FOOTER_LENGTH - 4 * (input.readUInt32LE(end - 8) + 1);
  const index = new Cursor(input, start + 1);
  for (let blocks = Number(index.varint()); blocks > 0; blocks--) {
    start -= 4 * Math.ceil(Number(index.varint()) / 4);
    index.varint();
  }
  if (start < HEADER_LENGTH) throw new Damaged('its xz index is damaged');
  return start - HEADER_LENGTH;
}

/** The library stops after one stream. Zeros may follow each. */
function splitStreams(input: Buffer): Buffer[] {
  const streams: Buffer[] = [];
  for (let end = input.length; end > 0;) {
    while (input[end - 1] === 0) end--;
    const start = startOfStream(input, end);
    streams.push(input.subarray(start, end));
    end = start;
  }
  return streams.reverse();
}

/** Reads every stream, when several were joined. */
export const xz: Decoder = async (input, limit) => {
  const { default: library } = await import('xz-decompress');
  const output = new Output(limit);
  for (const stream of splitStreams(input)) {
    for await (const chunk of new library.XzReadableStream(new Blob([stream]).stream())) output.write(chunk);
  }
  return output.bytes;
};
