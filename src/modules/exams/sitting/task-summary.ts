import type { Starters } from '../../drafts/starters.js';
import type { ExamTask } from '../exam.entity.js';
import type { TaskSummary } from '../exam.schemas.js';
import { answerAmong, digestOf, latestWork, warningOf } from './drafts.js';

function hasUnsubmittedChanges({ shelf, submittedAt, submittedDigest }: ExamTask, starters: Starters): boolean {
  const draft = latestWork(shelf.drafts, starters);
  if (!draft || !submittedAt) return false;
  return new Date(draft.updatedAt) > submittedAt && digestOf(draft.files) !== submittedDigest;
}

export function summaryOf(task: ExamTask, starters: Starters): TaskSummary {
  const { number, problemSlug, version, flagged, submissionId, submittedAt, shelf } = task;
  return {
    number,
    problem: problemSlug,
    title: version.title,
    flagged,
    draftSavedAt: shelf.drafts[0]?.updatedAt ?? null,
    draftWarning: warningOf(shelf.drafts, starters),
    gradedDraft: answerAmong(shelf.drafts, starters)?.language ?? null,
    submissionId,
    submittedAt: submittedAt?.toISOString() ?? null,
    unsubmittedChanges: hasUnsubmittedChanges(task, starters),
  };
}
