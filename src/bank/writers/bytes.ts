import { createHash } from 'node:crypto';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';

export type Bytes = InstanceType<typeof ByteWriter>;

export function build(fill: (bytes: Bytes) => void): Uint8Array {
  const bytes = new ByteWriter();
  fill(bytes);
  return bytes.getBytes();
}

export function int32BE(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value | 0);
  return bytes;
}

/** Seven bits a byte, lowest first. */
export function appendVarint(bytes: Bytes, value: bigint | number): void {
  if (value < 2 ** 31) bytes.appendVarInt(Number(value));
  else bytes.appendVarBigInt(BigInt(value));
}

export function appendSignedVarint(bytes: Bytes, value: bigint | number): void {
  if (typeof value === 'number' && Math.abs(value) < 2 ** 52)
    appendVarint(bytes, value < 0 ? -2 * value - 1 : 2 * value);
  else appendVarint(bytes, value < 0 ? -2n * BigInt(value) - 1n : 2n * BigInt(value));
}

/** Hadoop and Avro draw theirs at random. A fixed one keeps the bytes of an input the same. */
export const SYNC_MARKER = createHash('sha256').update('sync marker').digest().subarray(0, 16);

export function inSlices<T extends { length: number; slice(start: number, end: number): T }>(
  all: T,
  size: number,
): T[] {
  return Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    all.slice(index * size, (index + 1) * size),
  );
}
