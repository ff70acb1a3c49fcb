import { asText, toBase64 } from '../workspace/files.js';

/** A problem's folder as the API carries it: base64 by path. A file that is not edited keeps its very bytes. */
export type Folder = Record<string, string>;

/** By path. Null is a file that was removed. */
export type Changes = Record<string, string | null>;

const MAX_TEXT_BYTES = 128 * 1024;

export const bytesOf = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));

export const sizeOf = (base64: string): number => Math.floor((base64.replace(/=+$/, '').length * 3) / 4);

/** The name under which a file is there. As on the server, letter case and a leading `./` do not matter. */
export function nameIn(folder: Folder, written: string): string | undefined {
  const wanted = written.replaceAll('\\', '/').replace(/^\.\//, '');
  if (Object.hasOwn(folder, wanted)) return wanted;
  return Object.keys(folder).find((name) => name.toLowerCase() === wanted.toLowerCase());
}

/** Undefined for a file that is too large to edit, or neither UTF-8 nor UTF-16. */
export function textOf(folder: Folder, path: string): string | undefined {
  const content = folder[path] ?? '';
  return sizeOf(content) > MAX_TEXT_BYTES ? undefined : asText(bytesOf(content))?.replace(/\r\n?/g, '\n');
}

export const encodeText = (text: string): string => toBase64(new TextEncoder().encode(text));

export function withChanges(folder: Folder, changes: Changes): Folder {
  const entries = Object.entries({ ...folder, ...changes });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== null));
}

export function changesBetween(before: Folder, after: Folder): Changes {
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  return Object.fromEntries(changed.map((path) => [path, after[path] ?? null]));
}

/** Unpacks to a folder named after the slug, which is what the `sparring` command takes. */
export async function zipOf(slug: string, folder: Folder): Promise<Blob> {
  const { zipSync } = await import('fflate');
  const files = Object.entries(folder).map(([path, content]) => [`${slug}/${path}`, bytesOf(content)] as const);
  return new Blob([zipSync(Object.fromEntries(files)).slice()], { type: 'application/zip' });
}
