import { isUtf8 } from 'node:buffer';
import { UsageError } from './settings.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Without a byte-order mark, UTF-16 shows in the zero byte that goes with each ASCII character. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 256);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > head.length / 4 && even === 0) return 'utf-16le';
  if (even > head.length / 4 && odd === 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * Decodes a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark. Line ends are kept.
 * A legacy code page cannot be told from another, so it is refused here.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
    throw new UsageError(`Line ${line} of ${name} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

export const isCodePage = (bytes: Uint8Array): boolean => detectEncoding(bytes) === 'utf-8' && !isUtf8(bytes);

export function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  // Unless it streams, Node reads windows-1252 as Latin-1, which loses curly quotes and the euro sign.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Reads a file as Windows-1252, the likeliest code page. Only its ASCII is sure to be right. */
export const guessCodePage = (bytes: Uint8Array): string => decodeCodePage(bytes, 'windows-1252').replace(/^ï»¿/, '');
