import { dataOf, http, refresh } from '../api/client.js';
import type { ExamTaskSummary } from '../api/types.js';
import type { Draft } from '../workspace/draft.js';
import { openDraft } from '../workspace/drafts.js';

export const refreshExam = (): Promise<void> => refresh('/api/v1/exams/{id}');

export const placeOf = (id: string, { number }: ExamTaskSummary): string => `${id}.${number}`;

export const draftOf = (id: string, task: ExamTaskSummary): Draft =>
  openDraft(placeOf(id, task), {
    savedAt: task.draftSavedAt,
    save: (files) =>
      dataOf(
        http.PUT('/api/v1/exams/{id}/tasks/{n}/draft', { params: { path: { id, n: task.number } }, body: { files } }),
      ),
  });

export const TASK_STATES = {
  empty: 'Not started',
  draft: 'Draft saved',
  submitted: 'Submitted',
  changed: 'Changed since you submitted',
};

export function stateOf({ submissionId, unsubmittedChanges, draftSavedAt }: ExamTaskSummary): keyof typeof TASK_STATES {
  if (submissionId) return unsubmittedChanges ? 'changed' : 'submitted';
  return draftSavedAt ? 'draft' : 'empty';
}
