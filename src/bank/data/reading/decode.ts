import { gunzipSync } from 'node:zlib';
import { UsageError } from '../../../settings.js';
import { decodeCodePage, decodeText } from '../../../text.js';

export const MAX_TEXT_MIB = 64;

const BINARY_SIGNATURES: [RegExp, string][] = [
  [/^PAR1/, 'a Parquet file'],
  [/^Obj\p{Cc}/u, 'an Avro file'],
  [/^ORC[^\w\s,;|]/, 'an ORC file'],
  [/^SEQ\p{Cc}/u, 'a SequenceFile'],
  [/^PK\p{Cc}/u, 'a zip archive or a workbook'],
  [/^BZh\d1AY/, 'compressed with bzip2'],
];

function unzipped(bytes: Uint8Array, name: string): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_TEXT_MIB * 2 ** 20 });
  } catch (error) {
    if (error instanceof RangeError) throw new UsageError(`${name} unpacks to more than ${MAX_TEXT_MIB} MiB.`);
    throw new UsageError(`${name} is a damaged or incomplete gzip file (${(error as Error).message}).`);
  }
}

function decoded(bytes: Uint8Array, name: string, encoding: string | undefined): string {
  try {
    return decodeText(bytes, name);
  } catch (error) {
    if (!encoding) {
      throw new UsageError(`${(error as Error).message} Or name its encoding, such as windows-1252.`);
    }
    return decodeCodePage(bytes, encoding);
  }
}

/** The text of a data file, gzipped or not, with LF line ends. `encoding` is for a file that is not Unicode. */
export function dataText(saved: Uint8Array, name: string, encoding?: string): string {
  const bytes = unzipped(saved, name);
  const start = Buffer.from(bytes.subarray(0, 8)).toString('latin1');
  const kind = BINARY_SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind) throw new UsageError(`${name} is ${kind}. Give delimited text, plain or gzipped.`);
  const text = decoded(bytes, name, encoding);
  if (text.includes('\0')) throw new UsageError(`${name} is not text. Give delimited text, plain or gzipped.`);
  // Joining files leaves byte-order marks inside, and DOS tools end a file with Ctrl-Z.
  const clean = text.replace(/\r\n?/g, '\n').replaceAll('\n\uFEFF', '\n');
  return clean.endsWith('\x1a') ? clean.slice(0, -1) : clean;
}
