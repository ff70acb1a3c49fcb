import { createHash } from 'node:crypto';
import type { Language } from '../../../bank/types.js';
import { UsageError } from '../../../settings.js';
import type { DraftVersion } from '../../drafts/draft.schemas.js';
import { holdsWork, type Starters } from '../../drafts/starters.js';
import { checkFile } from '../../submissions/files.js';
import type { SubmittedFile } from '../../submissions/submission.entity.js';

const isRun = ({ run }: SubmittedFile): boolean => run !== false;

/** An empty editor tab beside the answer must not cost the task. */
const withoutBlanks = (files: SubmittedFile[]): SubmittedFile[] =>
  files.filter((file) => !isRun(file) || file.content.trim() !== '');

function flawOf(file: SubmittedFile): string | null {
  try {
    checkFile(file);
    return null;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

/** The files that a lab takes, and what is wrong with the others. One that only cannot be run is attached. */
function sift(draft: SubmittedFile[]): { files: SubmittedFile[]; flaws: string[] } {
  const files: SubmittedFile[] = [];
  const flaws: string[] = [];
  for (const file of withoutBlanks(draft)) {
    const isRepeated = files.some(({ name }) => name === file.name);
    const flaw = isRepeated ? `Two files are named ${file.name}, so rename the second.` : flawOf(file);
    const attached = { ...file, run: false };
    if (flaw) flaws.push(flaw);
    if (!flaw) files.push(file);
    else if (!isRepeated && !flawOf(attached)) files.push(attached);
  }
  return { files, flaws };
}

/** Whether the learner wrote any of what would be run. */
export const isAnswer = (files: SubmittedFile[], starters: Starters): boolean =>
  holdsWork(files.filter(isRun), starters);

/** What is graded when nothing is submitted: all that can run of the last saved draft that is an answer. */
export function answerAmong(
  drafts: DraftVersion[],
  starters: Starters,
): { language: Language; files: SubmittedFile[] } | undefined {
  return drafts
    .map(({ language, files }) => ({ language, files: sift(files).files }))
    .find(({ files }) => isAnswer(files, starters));
}

/** The last saved draft that the learner wrote in, whether or not it can be run. */
export const latestWork = (drafts: DraftVersion[], starters: Starters): DraftVersion | undefined =>
  drafts.find(({ files }) => holdsWork(files, starters));

export function whyNoAnswer(files: SubmittedFile[]): string {
  return withoutBlanks(files).some(isRun)
    ? 'The starter code is unchanged, so it is not an answer.'
    : 'There is nothing to run: every file is empty or only attached.';
}

/** Why the last saved draft would not be graded as it stands, or null when it would. */
export function warningOf([draft]: DraftVersion[], starters: Starters): string | null {
  if (!draft) return null;
  const { files, flaws } = sift(draft.files);
  const isGraded = isAnswer(files, starters);
  if (flaws.length === 0) return isGraded ? null : whyNoAnswer(files);
  return [...flaws, isGraded ? 'The rest of the draft can be graded.' : 'Until then this is not an answer.'].join(' ');
}

export function digestOf(files: SubmittedFile[]): string {
  const essence = withoutBlanks(files).map(({ name, content, run = true }) => [name, content, run]);
  return createHash('sha256').update(JSON.stringify(essence)).digest('hex');
}
