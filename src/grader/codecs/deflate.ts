import { gunzipSync, inflateRawSync, inflateSync, type ZlibOptions } from 'node:zlib';
import { cutShort, OutputTooLarge } from './errors.js';
import type { Decoder } from './output.js';

function bounded(inflate: (input: Buffer, options: ZlibOptions) => Buffer): Decoder {
  return (input, limit) => {
    // A SequenceFile may compress each record by itself, and zlib allocates a whole chunk for each call.
    const chunkSize = Math.min(1 << 20, 64 + 4 * input.length);
    try {
      return inflate(input, { maxOutputLength: Math.max(limit, 1), chunkSize });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') throw new OutputTooLarge();
      throw code === 'Z_BUF_ERROR' ? cutShort() : error;
    }
  };
}

/** Reads every member, when several were joined. */
export const gzip = bounded(gunzipSync);

/** Deflate with zlib's header and checksum, as Hadoop writes it. */
export const zlib = bounded(inflateSync);

/** Deflate alone, as Avro and ORC write it. */
export const rawDeflate = bounded(inflateRawSync);
