import type { Starters } from '../../drafts/starters.js';
import type { ExamTask } from '../exam.entity.js';
import type { TaskSummary } from '../exam.schemas.js';
import { answerAmong, digestOf, latestWork, warningOf } from './drafts.js';

export type TaskRow = Pick<TaskSummary, 'number' | 'problem' | 'title' | 'flagged' | 'submissionId'> &
  Pick<ExamTask, 'problemVersionId' | 'shelf' | 'submittedAt' | 'submittedDigest'>;

function hasUnsubmittedChanges({ shelf, submittedAt, submittedDigest }: TaskRow, starters: Starters): boolean {
  const draft = latestWork(shelf.drafts, starters);
  if (!draft || !submittedAt) return false;
  return new Date(draft.updatedAt) > submittedAt && digestOf(draft.files) !== submittedDigest;
}

export function summaryOf(row: TaskRow, starters: Starters): TaskSummary {
  const { number, problem, title, flagged, submissionId, submittedAt, shelf } = row;
  return {
    number,
    problem,
    title,
    flagged,
    draftSavedAt: shelf.drafts[0]?.updatedAt ?? null,
    draftWarning: warningOf(shelf.drafts, starters),
    gradedDraft: answerAmong(shelf.drafts, starters)?.language ?? null,
    submissionId,
    submittedAt: submittedAt?.toISOString() ?? null,
    unsubmittedChanges: hasUnsubmittedChanges(row, starters),
  };
}
