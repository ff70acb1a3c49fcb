import { Damaged, OutputTooLarge } from './errors.js';

/** Unpacks `input`, and throws `OutputTooLarge` before it holds more than `limit` bytes. */
export type Decoder = (input: Buffer, limit: number) => Buffer | Promise<Buffer>;

/** A call into `Buffer.copy` costs more than a loop over this many bytes. */
const SHORT_COPY = 64;

/** Where a decoder puts its bytes. It grows with what is really written, never with what a file claims. */
export class Output {
  length = 0;
  private buffer = Buffer.allocUnsafe(256);

  constructor(private readonly limit: number) {}

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  write(source: Uint8Array, start = 0, count = source.length): void {
    this.reserve(count);
    if (count > SHORT_COPY) this.buffer.set(source.subarray(start, start + count), this.length);
    else for (let index = 0; index < count; index++) this.buffer[this.length + index] = source[start + index]!;
    this.length += count;
  }

  /** Copies from `distance` bytes back. The copy may run into itself, which is how a run is stored. */
  repeat(distance: number, count: number): void {
    if (distance < 1 || distance > this.length) throw new Damaged('its compressed data points outside itself');
    this.reserve(count);
    const { buffer, length } = this;
    for (let index = length; index < length + count; index++) buffer[index] = buffer[index - distance]!;
    this.length += count;
  }

  private reserve(count: number): void {
    const needed = this.length + count;
    if (needed > this.limit) throw new OutputTooLarge();
    if (needed <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.min(this.limit, Math.max(needed, 2 * this.buffer.length)));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
