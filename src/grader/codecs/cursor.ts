import { cutShort, Damaged } from './errors.js';

/** A whole number, which is a bigint only when a number could not hold it. */
export type Integer = number | bigint;

export function narrow(value: bigint): Integer {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

export function unzigzag(value: Integer): Integer {
  if (typeof value === 'bigint') return narrow((value >> 1n) ^ -(value & 1n));
  return value % 2 ? -(value + 1) / 2 : value / 2;
}

/** Enough for the 128 bits of an ORC decimal. */
const LONGEST_VARINT = 19;

/** Reads bytes in order and refuses to pass their end, so no length in a file has to be trusted. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public offset = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Returns the offset of the first byte skipped. */
  skip(length: number): number {
    if (!(length >= 0)) throw new Damaged('it holds a negative length');
    if (length > this.remaining) throw cutShort();
    this.offset += length;
    return this.offset - length;
  }

  byte(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw cutShort();
    return byte;
  }

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  text(length: number): string {
    return this.bytes.toString('utf8', this.skip(length), this.offset);
  }

  int32BE(): number {
    return this.bytes.readInt32BE(this.skip(4));
  }

  uintLE(length: number): number {
    return length ? this.bytes.readUIntLE(this.skip(length), length) : 0;
  }

  floatLE(): number {
    return this.bytes.readFloatLE(this.skip(4));
  }

  doubleLE(): number {
    return this.bytes.readDoubleLE(this.skip(8));
  }

  /** Seven bits a byte, lowest first. */
  varint(): Integer {
    let value = 0;
    for (let scale = 1; scale < 2 ** 49; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    let large = BigInt(value);
    for (let index = 7; index < LONGEST_VARINT; index++) {
      const byte = this.byte();
      large |= BigInt(byte & 127) << BigInt(7 * index);
      if (byte < 128) return narrow(large);
    }
    throw new Damaged('it holds a number that never ends');
  }

  signedVarint(): Integer {
    return unzigzag(this.varint());
  }
}

export function startsWith(bytes: Buffer, magic: string): boolean {
  return bytes.toString('latin1', 0, magic.length) === magic;
}
