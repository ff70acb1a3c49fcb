import { StringDecoder } from 'node:string_decoder';
import { storable } from './messages.js';

export const PRINT_LIMITS = { head: 48_000, tail: 16_000 };

/** One stream of a run. Its start is passed on as it comes; of the rest only the end is kept, and follows last. */
export class Printout {
  private readonly decoder = new StringDecoder('utf8');
  private head = '';
  private tail = '';
  private leftOut = 0;

  constructor(private readonly onText: (text: string) => void) {}

  add(bytes: Buffer): void {
    const text = this.decoder.write(bytes);
    const room = this.tail ? 0 : Math.max(0, PRINT_LIMITS.head - this.head.length);
    const shown = text.slice(0, boundary(text, room));
    this.head += shown;
    if (shown) this.onText(storable(shown));

    const rest = this.tail + text.slice(shown.length);
    const cut = boundary(rest, Math.max(0, rest.length - PRINT_LIMITS.tail));
    this.tail = rest.slice(cut);
    this.leftOut += cut;
  }

  finish(): string {
    const gap = this.leftOut > 0 ? `\n[… ${this.leftOut.toLocaleString('en')} characters left out …]\n` : '';
    const rest = storable(gap + this.tail + this.decoder.end());
    if (rest) this.onText(rest);
    return storable(this.head) + rest;
  }
}

/** The nearest place at or after `index` that is not inside a surrogate pair. */
const boundary = (text: string, index: number): number =>
  index > 0 && /[\uDC00-\uDFFF]/.test(text.charAt(index)) ? index + 1 : index;
