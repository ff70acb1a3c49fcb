import { snappyUncompress } from 'hyparquet/src/snappy.js';
import { Cursor } from './cursor.js';
import { Damaged, OutputTooLarge } from './errors.js';

/** At best, three bytes stand for 64. */
const BEST_RATIO = 22;

/** One Snappy block with no framing. It starts with the size it unpacks to. */
export function snappy(input: Buffer, limit: number): Buffer {
  const size = Number(new Cursor(input).varint());
  if (size > input.length * BEST_RATIO) throw new Damaged('a Snappy block claims more than it can hold');
  if (size > limit) throw new OutputTooLarge();
  const output = Buffer.allocUnsafe(size);
  snappyUncompress(input, output);
  return output;
}
