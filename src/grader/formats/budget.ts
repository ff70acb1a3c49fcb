import { OutputTooLarge } from '../codecs/errors.js';
import type { Decoder } from '../codecs/output.js';

const MIB = 2 ** 20;

const LIMITS = {
  /** Just under the longest string that V8 can hold. */
  bytes: 500 * MIB,
  rows: 5_000_000,
  values: 40_000_000,
  lineLength: 4 * MIB,
};

/** How deep a type or a value may nest. */
export const DEEPEST = 64;

/** The message is a clause about the file: "it has more than 5,000,000 rows". */
export class OverLimit extends Error {}

export const tooDeep = (): OverLimit => new OverLimit(`it nests more than ${DEEPEST} levels deep`);

/** A schema, footer or page header, which is parsed whole before anything in it can be counted. */
export const LARGEST_METADATA = 16 * MIB;

export const metadataTooLarge = (): OverLimit => new OverLimit(`its metadata is over ${size(LARGEST_METADATA)}`);

const count = (amount: number): string => amount.toLocaleString('en-US');
const size = (bytes: number): string => (bytes % MIB ? `${count(bytes)} bytes` : `${bytes / MIB} MiB`);

/** What the files of one output may cost together. Readers pay before they allocate, so a bomb stops early. */
export class Budget {
  private readonly limits: typeof LIMITS;
  private readonly spent = { bytes: 0, rows: 0, values: 0, text: 0 };

  constructor(limits: Partial<typeof LIMITS> = {}) {
    this.limits = { ...LIMITS, ...limits };
  }

  async unpack(decode: Decoder, input: Buffer): Promise<Buffer> {
    try {
      const output = await decode(input, this.limits.bytes - this.spent.bytes);
      this.spendBytes(output.length);
      return output;
    } catch (error) {
      throw error instanceof OutputTooLarge ? this.tooManyBytes() : error;
    }
  }

  spendBytes(amount: number): void {
    if (!this.afford('bytes', amount, this.limits.bytes)) throw this.tooManyBytes();
  }

  /** A dictionary lets a small file repeat a long string, so the strings in the rows are counted as well. */
  spendText(length: number): void {
    if (!this.afford('text', length, this.limits.bytes)) throw this.tooManyBytes();
  }

  spendRows(amount: number): void {
    const { rows } = this.limits;
    if (!this.afford('rows', amount, rows)) throw new OverLimit(`it takes the data past ${count(rows)} rows`);
  }

  spendValues(amount: number): void {
    const { values } = this.limits;
    if (!this.afford('values', amount, values)) throw new OverLimit(`it takes the data past ${count(values)} values`);
  }

  checkLine(number: number, length: number): void {
    const { lineLength } = this.limits;
    if (length > lineLength) throw new OverLimit(`line ${number} is longer than ${count(lineLength)} characters`);
  }

  /** A negative amount comes from a damaged file, and must not earn credit. */
  private afford(kind: keyof Budget['spent'], amount: number, limit: number): boolean {
    if (!(amount >= 0)) throw new RangeError('a count is negative');
    return (this.spent[kind] += amount) <= limit;
  }

  private tooManyBytes(): OverLimit {
    return new OverLimit(`it takes the unpacked data past ${size(this.limits.bytes)}`);
  }
}
