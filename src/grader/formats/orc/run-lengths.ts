import { type Cursor, type Integer, narrow, unzigzag } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';

export function readBytes(cursor: Cursor, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let filled = 0; filled < count;) {
    const header = cursor.byte();
    const length = header < 128 ? header + 3 : 256 - header;
    if (header < 128) bytes.fill(cursor.byte(), filled, filled + length);
    else bytes.set(cursor.take(length).subarray(0, count - filled), filled);
    filled += length;
  }
  return bytes;
}

export function readBooleans(cursor: Cursor, count: number): boolean[] {
  const bytes = readBytes(cursor, Math.ceil(count / 8));
  const booleans: boolean[] = [];
  for (let index = 0; index < count; index++) booleans.push((bytes[index >> 3]! & (128 >> (index & 7))) !== 0);
  return booleans;
}

/** Wraps at 64 bits, as the writer's arithmetic did. */
function add(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left + right)) return left + right;
  return narrow(BigInt.asIntN(64, BigInt(left) + BigInt(right)));
}

/** Reads one run onto the end of `values`. */
type RunReader = (cursor: Cursor, signed: boolean, values: Integer[]) => void;

const readVarint = (cursor: Cursor, signed: boolean): Integer => (signed ? cursor.signedVarint() : cursor.varint());

const readRunV1: RunReader = (cursor, signed, values) => {
  const header = cursor.byte();
  if (header >= 128) {
    for (let left = 256 - header; left > 0; left--) values.push(readVarint(cursor, signed));
    return;
  }
  const step = (cursor.byte() << 24) >> 24;
  const base = readVarint(cursor, signed);
  for (let index = 0; index < header + 3; index++) values.push(add(base, index * step));
};

/** The bit widths that version 2 can name in five bits. */
const WIDTHS = [...Array.from({ length: 24 }, (_, index) => index + 1), 26, 28, 30, 32, 40, 48, 56, 64];

/** Big-endian bit fields, padded to a whole byte at the end. */
function unpack(cursor: Cursor, count: number, width: number): Integer[] {
  const values: Integer[] = [];
  if (width > 32) {
    const length = width / 8;
    while (values.length < count) {
      const at = cursor.skip(length);
      const [high, low] = [cursor.bytes.readUIntBE(at, length - 4), cursor.bytes.readUInt32BE(at + length - 4)];
      values.push(high < 2 ** 21 ? high * 2 ** 32 + low : (BigInt(high) << 32n) | BigInt(low));
    }
    return values;
  }
  let byte = 0;
  let bitsLeft = 0;
  while (values.length < count) {
    let value = 0;
    for (let needed = width; needed > 0;) {
      if (bitsLeft === 0) {
        byte = cursor.byte();
        bitsLeft = 8;
      }
      const taken = Math.min(needed, bitsLeft);
      bitsLeft -= taken;
      needed -= taken;
      value = (value << taken) | ((byte >> bitsLeft) & ((1 << taken) - 1));
    }
    values.push(value >>> 0);
  }
  return values;
}

/** Small values over a base, with the high bits of a few outliers in a list of patches. */
function readPatched(cursor: Cursor, count: number, width: number): Integer[] {
  const [third, fourth] = [cursor.byte(), cursor.byte()];
  const baseBytes = cursor.take((third >> 5) + 1);
  const magnitude = BigInt.asUintN(8 * baseBytes.length - 1, BigInt(`0x${baseBytes.toString('hex')}`));
  const base = narrow(baseBytes[0]! & 128 ? -magnitude : magnitude);
  const patchWidth = WIDTHS[third & 31]!;
  const entryWidth = WIDTHS.find((candidate) => candidate >= patchWidth + (fourth >> 5) + 1) ?? 64;
  const values = unpack(cursor, count, width);
  let position = 0;
  for (const entry of unpack(cursor, fourth & 31, entryWidth).map(BigInt)) {
    position += Number(entry >> BigInt(patchWidth));
    if (position >= count) throw new Damaged('a run of numbers is damaged');
    values[position] = narrow(BigInt(values[position]!) | (BigInt.asUintN(patchWidth, entry) << BigInt(width)));
  }
  return values.map((value) => add(base, value));
}

const RUN = { shortRepeat: 0, direct: 1, patchedBase: 2, delta: 3 };

const readRunV2: RunReader = (cursor, signed, values) => {
  const header = cursor.byte();
  const kind = header >> 6;
  if (kind === RUN.shortRepeat) {
    const stored = unpack(cursor, 1, 8 * (((header >> 3) & 7) + 1))[0]!;
    for (let left = (header & 7) + 3; left > 0; left--) values.push(signed ? unzigzag(stored) : stored);
    return;
  }
  const widthCode = (header >> 1) & 31;
  const width = WIDTHS[widthCode]!;
  const count = ((header & 1) << 8) + cursor.byte() + 1;
  if (kind === RUN.direct) {
    for (const stored of unpack(cursor, count, width)) values.push(signed ? unzigzag(stored) : stored);
  } else if (kind === RUN.patchedBase) {
    values.push(...readPatched(cursor, count, width));
  } else {
    let value = readVarint(cursor, signed);
    const step = cursor.signedVarint();
    // Later steps are stored without a sign, and go the way of the first. No width means that all are the same.
    const later = widthCode ? unpack(cursor, count - 2, width) : [];
    values.push(value);
    for (let index = 1; index < count; index++) {
      const size = index > 1 ? later[index - 2] : undefined;
      value = add(value, size === undefined ? step : step < 0 ? -size : size);
      values.push(value);
    }
  }
};

export function readIntegers(cursor: Cursor, count: number, signed: boolean, version: 1 | 2): Integer[] {
  const readRun = version === 1 ? readRunV1 : readRunV2;
  const values: Integer[] = [];
  while (values.length < count) readRun(cursor, signed, values);
  values.length = count;
  return values;
}
