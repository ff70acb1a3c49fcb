import type { Cursor } from '../cursor.js';

/** Reads bits, highest first. It takes a byte from the cursor only when it needs one. */
export class Bits {
  private held = 0;
  private heldCount = 0;

  constructor(private readonly cursor: Cursor) {}

  /** At most 24 at a time. */
  read(count: number): number {
    for (; this.heldCount < count; this.heldCount += 8) this.held = (this.held << 8) | this.cursor.byte();
    this.heldCount -= count;
    return (this.held >>> this.heldCount) & ((1 << count) - 1);
  }

  int32(): number {
    return (this.read(16) << 16) | this.read(16);
  }
}
