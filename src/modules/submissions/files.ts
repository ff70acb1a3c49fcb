import { z } from 'zod';
import type { SourceFile } from '../../engine/types.js';
import { checkSourceFile, checkSourceFiles, SOURCE_LIMITS } from '../../judge/index.js';
import { UsageError } from '../../settings.js';
import type { SubmittedFile } from './submission.entity.js';

const fileSchema = z
  .strictObject({
    name: z.string().max(1000),
    content: z.string(),
    run: z.boolean().optional().describe('False places the file in the home folder without running it.'),
    encoding: z.enum(['utf8', 'base64']).optional().describe('How `content` is written. Left out: `utf8`.'),
  })
  .meta({ id: 'SourceFile' }) satisfies z.ZodType<SubmittedFile>;

/** The shape alone, which suits a draft. `checkFiles` says whether they can be run. */
export const filesSchema = z.array(fileSchema).max(SOURCE_LIMITS.files, `must be ${SOURCE_LIMITS.files} files at most`);

export function isBase64(text: string): boolean {
  return Buffer.from(text, 'base64').toString('base64') === text.replace(/\r?\n/g, '');
}

export const toSourceFiles = (files: SubmittedFile[]): SourceFile[] =>
  files.map(({ name, content, run, encoding }) => {
    if (encoding !== 'base64') return { name, content, run };
    if (!isBase64(content)) throw new UsageError(`The content of ${JSON.stringify(name)} is not base64.`);
    return { name, content: Buffer.from(content, 'base64'), run };
  });

/** Throws a `UsageError`, which a route answers with 400, when the files cannot be run. */
export function checkFiles(files: SubmittedFile[]): void {
  checkSourceFiles(toSourceFiles(files));
}

/** The same for one file, whatever is beside it. */
export function checkFile(file: SubmittedFile): void {
  toSourceFiles([file]).forEach(checkSourceFile);
}

/** A draft may be empty or misnamed, but no larger than what could be submitted. */
export function checkDraftSize(files: SubmittedFile[]): void {
  const bytes = files.reduce((sum, { content, encoding }) => sum + Buffer.byteLength(content, encoding), 0);
  if (bytes > SOURCE_LIMITS.totalBytes) {
    throw new UsageError(`The draft is too large: ${bytes} bytes, and the limit is ${SOURCE_LIMITS.totalBytes}.`);
  }
}
