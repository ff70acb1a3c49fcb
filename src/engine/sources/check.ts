import { extname } from 'node:path';
import { UsageError } from '../../settings.js';
import { decodeText, isCodePage } from '../../text.js';
import type { SourceFile } from '../types.js';
import { readCodePage } from './code-page.js';
import type { Source } from './script.js';
import type { Language } from './types.js';

const MEBIBYTE = 1024 * 1024;

export const SOURCE_LIMITS = { files: 20, fileBytes: MEBIBYTE, totalBytes: 2 * MEBIBYTE, nameLength: 100 } as const;

const KINDS = new Map<string, Language | 'notebook'>([
  ['.py', 'python'],
  ['.scala', 'scala'],
  ['.sql', 'sql'],
  ['.hql', 'sql'],
  ['.sh', 'shell'],
  ['.ipynb', 'notebook'],
]);

const RUNNABLE_EXTENSIONS = [...KINDS.keys()];

export const kindOf = (name: string): Language | 'notebook' | undefined => KINDS.get(extname(name).toLowerCase());

function decoded({ name, content }: SourceFile): string {
  if (typeof content === 'string') return content;
  return isCodePage(content)
    ? readCodePage(content, { name, kind: kindOf(name) ?? 'shell' })
    : decodeText(content, name);
}

/** The text of a source file, with no byte-order mark and with Unix line ends. */
export function sourceText(file: SourceFile): string {
  return decoded(file)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}

export const sourceOf = (file: SourceFile): Source => ({
  name: file.name,
  kind: kindOf(file.name) ?? 'shell',
  text: sourceText(file),
});

const sizeOf = ({ content }: SourceFile): number => Buffer.byteLength(content);

const count = (value: number): string => value.toLocaleString('en');

function checkName(name: string): void {
  const shown = JSON.stringify(name.slice(0, SOURCE_LIMITS.nameLength));
  if (name === '') throw new UsageError('A file has no name.');
  if (/[/\\]/.test(name)) throw new UsageError(`The file name ${shown} has a path in it. Give the name alone.`);
  if (Buffer.byteLength(name) > SOURCE_LIMITS.nameLength) {
    throw new UsageError(`The file name ${shown} is too long; the limit is ${SOURCE_LIMITS.nameLength} bytes.`);
  }
  const odd = /^[ .-]|[^\p{L}\p{M}\p{N} ._+()-]| $/u.exec(name);
  if (odd) {
    throw new UsageError(
      `The file name ${shown} cannot have ${JSON.stringify(odd[0])} at position ${odd.index + 1}. ` +
        'Use letters, digits, spaces and . _ - + ( ), and start with a letter or a digit.',
    );
  }
}

export function checkSourceFile(file: SourceFile): void {
  checkName(file.name);
  if (sizeOf(file) > SOURCE_LIMITS.fileBytes) {
    throw new UsageError(
      `${file.name} is too large: it has ${count(sizeOf(file))} bytes, and the limit is ${count(SOURCE_LIMITS.fileBytes)}.`,
    );
  }
  if (file.run === false) return;
  if (!kindOf(file.name)) {
    throw new UsageError(
      `${file.name} cannot be run: its extension is not one of ${RUNNABLE_EXTENSIONS.join(', ')}. ` +
        'Rename it, or attach it without running it.',
    );
  }
  if (sourceText(file).trim() === '') throw new UsageError(`${file.name} is empty.`);
}

/** Throws a `UsageError` that names the cause when these files cannot be taken. */
export function checkSourceFiles(files: readonly SourceFile[]): void {
  if (files.length === 0) throw new UsageError('There are no files. Send at least one.');
  if (files.length > SOURCE_LIMITS.files) {
    throw new UsageError(`There are too many files: ${count(files.length)}, and the limit is ${SOURCE_LIMITS.files}.`);
  }
  files.forEach(checkSourceFile);
  const repeated = files.find(({ name }, index) => files.findIndex((other) => other.name === name) < index);
  if (repeated) throw new UsageError(`Two files are named ${repeated.name}. They share one folder, so rename one.`);
  const total = files.reduce((sum, file) => sum + sizeOf(file), 0);
  if (total > SOURCE_LIMITS.totalBytes) {
    throw new UsageError(
      `The files are too large together: ${count(total)} bytes, and the limit is ${count(SOURCE_LIMITS.totalBytes)}.`,
    );
  }
  if (files.every((file) => file.run === false)) {
    throw new UsageError('There is nothing to run: every file is only attached.');
  }
}
