import type { ProblemContent, SourceFile } from '../api/types.js';
import { EXTENSIONS, isNotebook, isRunnable, type Language, languageOf } from '../editor/languages.js';
import { fileSize } from '../format.js';

export const MAX_FILES = 20;
const MAX_FILE_BYTES = 1024 * 1024;
/** Of its outputs only those that fit are saved. */
const MAX_NOTEBOOK_BYTES = 32 * MAX_FILE_BYTES;

export const starterFiles = ({ starters }: ProblemContent, language: Language): SourceFile[] => [
  { name: `solution${EXTENSIONS[language]}`, content: starters[language] },
];

/** The language of the first file that has one. */
export const mainLanguage = (files: SourceFile[], fallback: Language = 'python'): Language =>
  files.map(({ name }) => languageOf(name)).find(Boolean) ?? fallback;

const essenceOf = (files: SourceFile[]): string =>
  JSON.stringify(files.map(({ name, content, run = true, encoding = 'utf8' }) => [name, content, run, encoding]));

export const areSame = (some: SourceFile[], others: SourceFile[]): boolean => essenceOf(some) === essenceOf(others);

/** Puts `file` in the place of the one of the same name, or else last. */
export const withFile = (files: SourceFile[], file: SourceFile): SourceFile[] =>
  files.some(({ name }) => name === file.name)
    ? files.map((each) => (each.name === file.name ? file : each))
    : [...files, file];

/** A name that none of the files has: `solution.py`, else `solution-2.py` and so on. */
export function freeName(files: SourceFile[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; files.some((file) => file.name === name); copy++)
    name = wanted.replace(/(\.[^.]*)?$/, `-${copy}$1`);
  return name;
}

export const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export function asText(bytes: Uint8Array): string | undefined {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Text opens in the editor. Anything else is sent byte for byte, and the server makes of it what it can. */
export async function readUpload(upload: File): Promise<SourceFile> {
  const { name, size } = upload;
  const tooLarge = (limit: number) => new Error(`${name} has ${fileSize(size)}; the limit is ${fileSize(limit)}.`);
  const limit = isNotebook(name) ? MAX_NOTEBOOK_BYTES : MAX_FILE_BYTES;
  if (size > limit) throw tooLarge(limit);
  const bytes = new Uint8Array(await upload.arrayBuffer());
  const text = asText(bytes);
  const run = isRunnable(name);
  if (text !== undefined && isNotebook(name)) {
    const { fitUpload } = await import('../notebook/opened.js');
    return { name, run, content: fitUpload(name, text, MAX_FILE_BYTES) };
  }
  if (size > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
  if (text !== undefined) return { name, run, content: text };
  return {
    name,
    run,
    encoding: 'base64',
    content: toBase64(bytes),
  };
}
