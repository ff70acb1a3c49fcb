import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText, guessCodePage, isCodePage } from '../../text.js';
import { closest, mistakeIn } from '../errors.js';
import type { ProblemFiles } from '../types.js';

const MAX_FILES = 60;
const MAX_TOTAL_MIB = 8;
const MAX_TEXT_KIB = 128;
const MAX_DEPTH = 4;

const LITTER = /^\.|~$|^(node_modules|__pycache__|Thumbs\.db|desktop\.ini)$|:Zone\.Identifier$/;

function checkSize(count: number, bytes: number, file: string): void {
  if (count > MAX_FILES) throw mistakeIn({ file }, `A problem may have at most ${MAX_FILES} files.`);
  if (bytes > MAX_TOTAL_MIB * 2 ** 20) {
    throw mistakeIn({ file }, `A problem's files may come to at most ${MAX_TOTAL_MIB} MiB. Gzip a large input.`);
  }
}

export function checkFiles(files: ProblemFiles): void {
  let bytes = 0;
  for (const [file, content] of files) {
    const parts = file.split('/');
    if (parts.length > MAX_DEPTH || parts.some((part) => /^\.{0,2}$|[\\\p{Cc}]/u.test(part) || part.length > 100)) {
      const rule = `a relative path of at most ${MAX_DEPTH} parts of 100 characters, joined by /`;
      throw mistakeIn({ file: JSON.stringify(file.slice(0, 120)) }, `A file's name must be ${rule}.`);
    }
    bytes += content.length;
    checkSize(files.size, bytes, file);
  }
}

export async function readFolder(folder: string): Promise<ProblemFiles> {
  const files = new Map<string, Uint8Array>();
  let bytes = 0;
  async function visit(parts: string[]): Promise<void> {
    const [file, path] = [parts.join('/'), join(folder, ...parts)];
    if (parts.length > MAX_DEPTH) throw mistakeIn({ file }, `A path may have at most ${MAX_DEPTH} parts.`);
    const entry = await stat(path);
    if (entry.isDirectory()) {
      for (const name of (await readdir(path)).sort()) if (!LITTER.test(name)) await visit([...parts, name]);
    } else if (entry.isFile()) {
      bytes += entry.size;
      checkSize(files.size + 1, bytes, file);
      files.set(file, await readFile(path));
    }
  }
  await visit([]).catch((error: NodeJS.ErrnoException) => {
    throw error.path ? mistakeIn({ file: error.path }, `It cannot be read (${error.code}).`) : error;
  });
  return files;
}

/** The name under which a file is there. Windows and macOS let an author get the letter case wrong unnoticed. */
export function nameIn(files: ProblemFiles, written: string): string | undefined {
  const wanted = written.replaceAll('\\', '/').replace(/^\.\//, '');
  return files.has(wanted) ? wanted : [...files.keys()].find((name) => name.toLowerCase() === wanted.toLowerCase());
}

export function missingFile(files: ProblemFiles, written: string): string {
  const likely = closest(written, files.keys());
  return `The problem's folder has no ${written}.${likely ? ` Did you mean ${likely}?` : ''}`;
}

/** A file in a legacy code page is read by a guess if `mayGuess` says that this does its text no harm. */
export function textOf(files: ProblemFiles, file: string, mayGuess?: (text: string) => boolean): string {
  const bytes = files.get(file)!;
  if (bytes.length > MAX_TEXT_KIB * 1024) throw mistakeIn({ file }, `It is over the limit of ${MAX_TEXT_KIB} KiB.`);
  let text: string;
  try {
    const guess = isCodePage(bytes) && guessCodePage(bytes);
    text = guess && mayGuess?.(guess) ? guess : decodeText(bytes, file);
  } catch (error) {
    throw mistakeIn({ file }, (error as Error).message);
  }
  if (text.includes('\0')) throw mistakeIn({ file }, 'It holds a NUL character, so it is not text.');
  return text.replace(/\r\n?/g, '\n');
}
