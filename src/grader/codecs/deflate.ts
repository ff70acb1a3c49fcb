import { gunzipSync, inflateRawSync, inflateSync, type Zlib, type ZlibOptions } from 'node:zlib';
import { cutShort, Damaged, OutputTooLarge } from './errors.js';
import { Output } from './output.js';

type Inflate = (input: Buffer, options: ZlibOptions) => Buffer;

const LARGEST_CHUNK = 2 ** 20;
const LATER_CHUNK = 2 ** 14;

/** zlib stops at the end of a stream without a word, so what it has left unread is returned too. */
function inflateFirst(inflate: Inflate, input: Buffer, limit: number, chunk = LARGEST_CHUNK): [Buffer, Buffer] {
  // A SequenceFile may compress each record by itself, and zlib allocates a whole chunk for each call.
  const options = { maxOutputLength: Math.max(limit, 1), chunkSize: Math.min(chunk, 64 + 4 * input.length) };
  try {
    const { buffer, engine } = inflate(input, { ...options, info: true }) as unknown as {
      buffer: Buffer;
      engine: Zlib;
    };
    return [buffer, input.subarray(engine.bytesWritten)];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw new OutputTooLarge();
    throw code === 'Z_BUF_ERROR' ? cutShort() : error;
  }
}

/** Reads every stream, when several were joined. Zeros at the end are padding, and hide nothing. */
function joined(inflate: Inflate, startsStream: (bytes: Buffer) => boolean) {
  return (input: Buffer, limit: number): Buffer => {
    let [unpacked, rest] = inflateFirst(inflate, input, limit);
    if (!rest.length) return unpacked;
    const output = new Output(limit);
    output.write(unpacked);
    while (rest.some(Boolean)) {
      if (!startsStream(rest)) throw new Damaged('other bytes follow its compressed data');
      [unpacked, rest] = inflateFirst(inflate, rest, limit - output.length, LATER_CHUNK);
      output.write(unpacked);
    }
    return output.bytes;
  };
}

export const hasGzipHeader = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The method 8 with a window of any size and no dictionary, and check bits that make a multiple of 31. */
export const hasZlibHeader = (bytes: Buffer): boolean =>
  bytes.length >= 2 && (bytes.readUInt16BE() & 0x8f20) === 0x0800 && bytes.readUInt16BE() % 31 === 0;

export const gzip = joined(gunzipSync, hasGzipHeader);

/** Deflate with zlib's header and checksum, as Hadoop writes it. */
export const zlib = joined(inflateSync, hasZlibHeader);

/** Deflate alone, as Avro and ORC write it. Avro's Python library leaves a piece of a checksum after it. */
export const rawDeflate = (input: Buffer, limit: number): Buffer => inflateFirst(inflateRawSync, input, limit)[0];
