import type { Language } from '../../bank/types.js';
import type { SubmittedFile } from '../submissions/submission.entity.js';

export type Starters = Record<Language, string>;

/** A stray Enter, or an editor's own line ends, do not make a starter the learner's work. */
const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/** Whether any of the files holds something that the learner wrote. */
export function holdsWork(files: SubmittedFile[], starters: Starters): boolean {
  const untouched = ['', ...Object.values(starters).map(withoutSpace)];
  return files.some(({ content, encoding }) => {
    const text = encoding === 'base64' ? Buffer.from(content, encoding).toString() : content;
    return !untouched.includes(withoutSpace(text));
  });
}
