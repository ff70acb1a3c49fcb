import { createHash } from 'node:crypto';

/** SHA-256 of several parts, each preceded by its length so that no two lists run together. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest('hex');
}
