import type { Integer } from '../codecs/cursor.js';
import { Damaged } from '../codecs/errors.js';
import type { Value } from './reader.js';

export const longCell = (value: Integer): number | string =>
  typeof value === 'number' || Number.isSafeInteger(Number(value)) ? Number(value) : String(value);

/** The shortest decimal that names this 32-bit float: 59.98, not 59.97999954223633. */
export function floatCell(value: number): number {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 2 ** 24) {
    for (let scale = 1; ; scale *= 10) {
      const rounded = Math.round(size * scale) / scale;
      if (Math.fround(rounded) === size) return value < 0 ? -rounded : rounded;
    }
  }
  for (let digits = 1; digits <= 9 && size > 0; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

/** Spark stops at 38 digits and Arrow at 76. */
const MOST_DIGITS = 76;

export function decimalCell(unscaled: Integer, scale: number): string {
  if (!(Math.abs(scale) <= MOST_DIGITS)) throw new Damaged(`it holds a decimal with a scale of ${scale}`);
  if (scale <= 0) return unscaled ? `${unscaled}${'0'.repeat(-scale)}` : '0';
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Big-endian two's complement, which is how Avro and Parquet store a decimal's digits. */
export function signedInteger(bytes: Uint8Array): Integer {
  if (bytes.length > 32) throw new Damaged(`it holds a decimal of ${bytes.length} bytes`);
  const buffer = asBuffer(bytes);
  if (bytes.length <= 6) return bytes.length && buffer.readIntBE(0, bytes.length);
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x${buffer.toString('hex')}`));
}

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

const BYTE_SPELLINGS = Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x20 && byte < 0x7f && byte !== 0x5c
    ? String.fromCharCode(byte)
    : `\\x${byte.toString(16).toUpperCase().padStart(2, '0')}`,
);

/** Printable ASCII stands for itself, so a string that an old writer stored as bytes can still be read. */
export function binaryCell(bytes: Uint8Array): string {
  const output = Buffer.allocUnsafe(4 * bytes.length);
  let length = 0;
  for (const byte of bytes) {
    const spelling = BYTE_SPELLINGS[byte]!;
    for (let index = 0; index < spelling.length; index++) output[length++] = spelling.charCodeAt(index);
  }
  return output.toString('latin1', 0, length);
}

/** JSON has no NaN or infinity, so they are spelt as Spark spells them. */
export function jsonSafe<T>(value: T): T | string {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

export const toJson = (value: Value): string => JSON.stringify(value, (_, inner: Value) => jsonSafe(inner));

export function mapValue(entries: [Value, Value][]): Value {
  return Object.fromEntries(entries.map(([key, value]) => [typeof key === 'string' ? key : toJson(key), value]));
}
