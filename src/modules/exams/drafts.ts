import { createHash } from 'node:crypto';
import { UsageError } from '../../settings.js';
import type { SubmittedFile } from '../queue/submission.entity.js';
import { checkFiles } from '../submissions/files.js';

/** An empty editor tab beside the answer must not cost the task. */
export const withoutBlanks = (draft: SubmittedFile[]): SubmittedFile[] =>
  draft.filter(({ content, run }) => run === false || content.trim() !== '');

/** Why a draft cannot be graded, or null when it can. */
export function flawOf(draft: SubmittedFile[]): string | null {
  try {
    checkFiles(withoutBlanks(draft));
    return null;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

export function digestOf(files: SubmittedFile[]): string {
  const essence = withoutBlanks(files).map(({ name, content, run = true }) => [name, content, run]);
  return createHash('sha256').update(JSON.stringify(essence)).digest('hex');
}
