import { isUtf8 } from 'node:buffer';
import { UsageError } from '../../settings.js';
import { decodeText } from '../../text.js';
import { startsWith } from '../codecs/cursor.js';
import { Damaged } from '../codecs/errors.js';
import { refuseMarkedLayout } from '../codecs/foreign.js';
import { codecOfContent, codecOfName, type HadoopCodec } from '../codecs/hadoop.js';
import type { Budget } from './budget.js';

/** No binary format or codec passes this, so text that starts with `ORC` or `x^` is still text. */
export const isPlainText = (bytes: Buffer): boolean => !bytes.includes(0) && isUtf8(bytes);

export function findTextCodec(name: string, bytes: Buffer): HadoopCodec | undefined {
  const found = codecOfContent(bytes);
  if (found) return found;
  refuseMarkedLayout(bytes);
  const named = codecOfName(name);
  return named?.resembles?.(bytes) ? named : undefined;
}

/** Hadoop chooses a text file's codec by its extension alone. */
export function describeMisnaming(name: string, found: HadoopCodec | undefined): string | undefined {
  const named = codecOfName(name);
  if (found && !found.classes.length) {
    return `${name} is compressed with ${found.compression}, which Hadoop cannot read in a text file.`;
  }
  if (found && found !== named) {
    return `${name} is compressed with ${found.compression} but its name does not end in ${found.extensions[0]}, so Hadoop could not read it back.`;
  }
  if (!found && named?.classes.length) {
    return `${name} is not compressed but is named like a ${named.compression} file, so Hadoop could not read it back.`;
  }
  return undefined;
}

/** Finding the line of a bad byte splits the whole text, which a file of line ends alone would make fatal. */
const LARGEST_NOT_UTF8 = 64 * 2 ** 20;

function decode(name: string, bytes: Buffer): string {
  if (isPlainText(bytes)) return bytes.toString('utf8', startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0);
  if (bytes.length > LARGEST_NOT_UTF8 && !isUtf8(bytes)) throw new Damaged('it is not UTF-8');
  try {
    return decodeText(bytes, name);
  } catch (error) {
    if (!(error instanceof UsageError) || !bytes.includes(0)) throw error;
    throw new Damaged('it is neither text nor Avro, Parquet, ORC or a SequenceFile');
  }
}

/** Like Hadoop, ends a line at LF, CRLF or CR, and makes no line of what follows the last line end. */
export function readLines(name: string, bytes: Buffer, budget: Budget): string[] {
  const text = decode(name, bytes);
  const find = (character: string, from: number): number => {
    const index = text.indexOf(character, from);
    return index < 0 ? text.length : index;
  };
  const lines: string[] = [];
  let [feed, carriageReturn] = [-1, -1];
  for (let start = 0; start < text.length;) {
    if (feed < start) feed = find('\n', start);
    if (carriageReturn < start) carriageReturn = find('\r', start);
    const end = Math.min(feed, carriageReturn);
    budget.spendRows(1);
    budget.checkLine(lines.length + 1, end - start);
    lines.push(text.slice(start, end));
    start = feed === end + 1 ? end + 2 : end + 1;
  }
  return lines;
}
